declare module '@electerm/electerm-themes' {
  /** Each is a list of `key=value` lines. */
  const themes: string[];
  export default themes;
}
