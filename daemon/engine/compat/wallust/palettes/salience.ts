// The families that order colours by how much they stand out from the background.
import { between } from '../../../color/oklch.ts';
import { most, rising, type Swatch, swatchOf, toned } from '../swatch.ts';
import { ACCENTS, type Family } from './layout.ts';

const LIGHTNESS_WEIGHT = 1.5;

/** Where in the rising order the accent at `index` is taken from, when there are `spare` colours more than six. */
function place(variant: string, index: number, spare: number): number {
  if (variant.startsWith('low')) return index;
  if (variant.startsWith('balanced')) return index + Math.floor(spare / 2);
  if (variant.startsWith('distributed')) return index + Math.round((spare * index) / (ACCENTS - 1));
  return index + spare;
}

/** The surfaces have the commonest colour's hue, at these lightnesses. `ink` is the accent that stands out most. */
function grounded(colors: Swatch[], variant: string, levels: [number, number], mostTint: number) {
  const top = most(colors, ({ count }) => count);
  const surface = (l: number) => toned(top, l, Math.min(top.c, mostTint));
  const [background, color0] = [surface(levels[0]), surface(levels[1])];
  const ground = swatchOf(background);
  const salience = ({ l, a, b }: Swatch) => Math.hypot(LIGHTNESS_WEIGHT * (l - ground.l), a - ground.a, b - ground.b);
  const ordered = rising(colors, salience);
  const places = Array.from({ length: ACCENTS }, (_, index) => place(variant, index, colors.length - ACCENTS));
  const accents = ordered.filter((_, at) => places.includes(at));
  return { background, color0, accents: accents.map(({ rgb }) => rgb), ink: most(accents, salience) };
}

export const saliencedark: Family = (colors, variant) => {
  const { ink, ...layout } = grounded(colors, variant, [1, 2], 2);
  return {
    ...layout,
    foreground: toned(ink, between(ink.l, 100, 0.55)),
    color7: toned(ink, between(ink.l, 100, 0.42)),
    color8: toned(ink, between(ink.l, 48, 0.6)),
    color15: toned(ink, between(ink.l, 100, 0.67), ink.c / 2),
  };
};

export const saliencelight: Family = (colors, variant) => {
  const { ink, ...layout } = grounded(colors, variant, [95, 94], 6);
  const foreground = toned(ink, ink.l * 0.3);
  const [color8, color15] = [toned(ink, ink.l * 0.22), toned(ink, ink.l * 0.08, ink.c / 2)];
  return { ...layout, foreground, color7: foreground, color8, color15 };
};
