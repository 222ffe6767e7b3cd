import { convertRgbToHsl } from 'culori/fn';
import { mapChannels, type Rgb, toUnits } from '../../color/hex.ts';
import { clamp } from '../../color/oklch.ts';

/** The hue in degrees; saturation and lightness from 0 to 100. */
export type Hsl = Record<'hue' | 'saturation' | 'lightness', number>;

// Templates cut the fraction off these results, so the order of the steps shows. This order gives matugen's digits.

const ROUNDING_NOISE = 1e-12;

/** A channel from 0 to 1, as matugen reads it: through a 32-bit float. */
export const singleChannel = (unit: number): number => Math.fround(unit) * 255;

export function toHsl(rgb: Rgb): Hsl {
  const { h = 0, l } = convertRgbToHsl(toUnits(rgb));
  const chroma = Math.max(...rgb) / 255 - Math.min(...rgb) / 255;
  if (chroma < ROUNDING_NOISE) return { hue: 0, saturation: 0, lightness: l * 100 };
  return { hue: h, saturation: (chroma / (l > 0.5 ? 2 - 2 * l : 2 * l)) * 100, lightness: l * 100 };
}

const share = (value: number, whole: number) => clamp(value, 0, whole) / whole;

/** Each part is first held to its range. The channels are not rounded. */
export function fromHsl(hsl: Hsl): Rgb {
  const [hue, saturation, lightness] = [share(hsl.hue, 360), share(hsl.saturation, 100), share(hsl.lightness, 100)];
  const most = lightness < 0.5 ? lightness * (1 + saturation) : lightness + saturation - lightness * saturation;
  const least = 2 * lightness - most;
  const unit = (turn: number) => {
    if (saturation === 0) return lightness;
    if (6 * turn < 1) return least + (most - least) * 6 * turn;
    if (2 * turn < 1) return most;
    return 3 * turn < 2 ? least + (most - least) * (2 / 3 - turn) * 6 : least;
  };
  const wrapped = (turn: number) => (turn < 0 ? turn + 1 : turn > 1 ? turn - 1 : turn);
  return mapChannels([hue + 1 / 3, hue, hue - 1 / 3], (turn) => unit(wrapped(turn)) * 255);
}
