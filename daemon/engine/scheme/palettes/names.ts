export interface NamedHue {
  /** The OKLCh hues that still read as this name. */
  range: readonly [number, number];
  typical: number;
}

/** Colours 1 to 6. */
export const NAMED_HUES = {
  red: { range: [0, 40], typical: 22 },
  green: { range: [118, 172], typical: 145 },
  yellow: { range: [62, 115], typical: 88 },
  blue: { range: [228, 290], typical: 256 },
  magenta: { range: [292, 358], typical: 325 },
  cyan: { range: [175, 226], typical: 200 },
} as const satisfies Record<string, NamedHue>;

export type HueName = keyof typeof NAMED_HUES;
