import { withContrast } from '../../color/contrast.ts';
import { between, clamp, fromLch, hueTurn } from '../../color/oklch.ts';
import { around, type Profile } from '../profile.ts';
import type { Scheme, Tone } from '../scheme.ts';

/** Red, green, yellow, blue, magenta and cyan. */
const NAMED_HUES = [22, 145, 90, 258, 325, 200];
/** How far an accent may turn toward the picture and still go by its name. */
const MOST_TURN = 16;

export function adaptive({ hues, dominant, colorful, lightness }: Profile, mode: Tone): Scheme {
  const pick = (dark: number, light: number) => (mode === 'dark' ? dark : light);
  const tint = (l: number, c: number) => ({ l, c: c * colorful, h: dominant.h });
  const background = fromLch(tint(pick(0.17, 0.92) + lightness * pick(0.1, 0.05), 0.03));
  const accents = (l: number) =>
    NAMED_HUES.map((hue) => {
      const near = around(hues, hue, 70);
      const h = hue + clamp(hueTurn(hue, near.h), -MOST_TURN, MOST_TURN);
      return withContrast({ l, c: between(0.08, 0.16, Math.sqrt(near.weight)), h }, background, 4.5);
    });
  const text = (l: number, ratio: number) => withContrast(tint(l, 0.02), background, ratio);
  const foreground = text(pick(0.9, 0.28), 7);
  return {
    mode,
    background,
    foreground,
    cursor: foreground,
    selectionBackground: fromLch(tint(pick(0.38, 0.82), 0.05)),
    selectionForeground: foreground,
    colors: [
      fromLch(tint(pick(0.3, 0.88), 0.03)),
      ...accents(pick(0.73, 0.5)),
      text(pick(0.82, 0.38), 4.5),
      text(pick(0.56, 0.6), 3),
      ...accents(pick(0.81, 0.43)),
      text(pick(0.96, 0.2), 4.5),
    ],
  };
}
