/** The values of wallust's parameters. */

export const BACKENDS = ['fastresize', 'full', 'resized', 'wal', 'thumb', 'kmeans'] as const;
export const COLOR_SPACES = ['lch', 'lab', 'labmixed', 'lchmixed', 'lchansi', 'salience'] as const;
export const FALLBACK_GENERATORS = ['interpolate', 'complementary'] as const;

const FAMILIES = ['dark', 'harddark', 'softdark', 'light', 'softlight'] as const;
const VARIANTS = ['', '16', 'comp', 'comp16'] as const;
const SALIENCE_FAMILIES = ['saliencedark', 'saliencelight'] as const;
const SALIENCE_VARIANTS = ['', '16', 'balanced', 'balanced16', 'distributed', 'distributed16', 'low', 'low16'] as const;

export const WALLUST_PALETTES = [
  ...FAMILIES.flatMap((family) => VARIANTS.map((variant) => `${family}${variant}` as const)),
  'ansidark',
  'ansidark16',
  ...SALIENCE_FAMILIES.flatMap((family) => SALIENCE_VARIANTS.map((variant) => `${family}${variant}` as const)),
] as const;

export type Backend = (typeof BACKENDS)[number];
export type ColorSpace = (typeof COLOR_SPACES)[number];
export type FallbackGenerator = (typeof FALLBACK_GENERATORS)[number];
export type WallustPalette = (typeof WALLUST_PALETTES)[number];

/** Names that tinge has no exact match for, each with the nearest thing. Using one gives a warning. */
export const NEAREST_PALETTES: Record<string, WallustPalette> = {
  ansi: 'ansidark',
  darkansi: 'ansidark',
  kmeans: 'dark',
  salience: 'saliencedark',
};
export const NEAREST_COLOR_SPACES: Record<string, ColorSpace> = { labfast: 'lab' };
