import type { Hex } from '../color/hex.ts';
import { toOklch } from '../color/oklch.ts';
import type { PaletteFile } from '../palette-files/format.ts';
import { type Census, hexToPacked, packedToHex } from './census.ts';

export type SortOrder = 'rgb' | 'hcl';

/** Below this chroma a hue is only noise. */
const GREY = 0.002;

/** The distance from black decides, then red, green and blue. */
const rgbRank = (color: number): number =>
  ((color >> 16) ** 2 + ((color >> 8) & 255) ** 2 + (color & 255) ** 2) * 2 ** 24 + color;

function sortKey(hex: Hex, by: SortOrder): number[] {
  if (by === 'rgb') return [rgbRank(hexToPacked(hex))];
  const { h, c, l } = toOklch(hex);
  return c < GREY ? [-1, 0, l] : [h, c, l];
}

/** `rgb` goes from black to white. `hcl` puts the greys first, and then goes by hue, chroma and lightness. */
export function sortPalette(palette: PaletteFile, by: SortOrder): PaletteFile {
  const keyed = palette.colors.map((swatch) => ({ swatch, key: sortKey(swatch.hex, by) }));
  keyed.sort((a, b) => a.key.reduce((order, part, n) => order || part - (b.key[n] ?? 0), 0));
  return { ...palette, colors: keyed.map(({ swatch }) => swatch) };
}

/** The middle pixel in `rgb` order. Of two it is the darker, so it is always a colour of the picture. */
export function medianColor({ colors, counts }: Census): Hex | undefined {
  let ahead = colors.reduce((sum, color) => sum + (counts[color] ?? 0), 0) / 2;
  for (const rank of new Float64Array(colors).map(rgbRank).sort()) {
    const color = rank % 2 ** 24;
    ahead -= counts[color] ?? 0;
    if (ahead <= 0) return packedToHex(color);
  }
  return undefined;
}
