import { convertRgbToLrgb, type Lrgb, wcagContrast } from 'culori/fn';
import { type Hex, toRgb } from './hex.ts';
import { fromOklch, type Oklch } from './oklch.ts';

export const BLACK = '#000000';
export const WHITE = '#ffffff';
const SEARCH_STEPS = 9;

/** Linear light for each sRGB byte. */
export const LINEAR = Float64Array.from(
  { length: 256 },
  (_, byte) => convertRgbToLrgb({ r: byte / 255, g: 0, b: 0 }).r,
);

/** In linear light already, culori need not convert it again for each of a scheme's thousands of comparisons. */
export function toLinear(color: Hex): Lrgb {
  const [r, g, b] = toRgb(color);
  return { mode: 'lrgb', r: LINEAR[r] ?? 0, g: LINEAR[g] ?? 0, b: LINEAR[b] ?? 0 };
}

/** WCAG's contrast ratio, from 1 to 21. */
export const contrast = (a: Hex, b: Hex): number => wcagContrast(toLinear(a), toLinear(b));

/** Whether light text reads better on it than dark text. */
export const isDark = (color: Hex): boolean => contrast(color, WHITE) >= contrast(color, BLACK);

/** The colour, with its lightness moved just far enough from `ground` to reach the ratio, or as far as it goes. */
export function withContrast(color: Oklch, ground: Hex, ratio: number): Hex {
  const unmoved = fromOklch(color);
  if (contrast(unmoved, ground) >= ratio) return unmoved;
  let [weak, strong, best] = isDark(ground) ? [color.l, 1, WHITE] : [color.l, 0, BLACK];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const l = (weak + strong) / 2;
    const candidate = fromOklch({ ...color, l });
    if (contrast(candidate, ground) >= ratio) [strong, best] = [l, candidate];
    else weak = l;
  }
  return best;
}
