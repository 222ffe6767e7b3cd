/** What each desktop calls itself in `XDG_CURRENT_DESKTOP`, which may list several, as in `Budgie:GNOME`. */
const DESKTOPS = {
  gnome: /gnome/i,
  budgie: /budgie/i,
  unity: /unity/i,
  pantheon: /pantheon/i,
  cinnamon: /cinnamon/i,
  mate: /\bmate\b/i,
  xfce: /xfce/i,
  plasma: /kde/i,
  lxqt: /lxqt/i,
  lxde: /lxde/i,
  labwc: /labwc/i,
  wayfire: /wayfire/i,
  hyprland: /hyprland/i,
};

export type DesktopName = keyof typeof DESKTOPS;

/** Whether the session is of any of these desktops. */
export const isDesktop = (env: NodeJS.ProcessEnv, ...names: DesktopName[]): boolean =>
  names.some((name) => DESKTOPS[name].test(env.XDG_CURRENT_DESKTOP ?? ''));
