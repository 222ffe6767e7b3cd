import type { ColorSpace } from '../../../../config/wallust-names.ts';
import { ansiColors } from './palettes/ansi.ts';
import { difference, meanOf, pixelsIn, rising, type Swatch, swatchOf } from './swatch.ts';

type Group = [first: Swatch, ...rest: Swatch[]];

const notBlackOrWhite = ({ l }: Swatch) => l >= 4.5 && l <= 95.5;
const colorful = (swatch: Swatch) => notBlackOrWhite(swatch) && swatch.c >= 10;
const first = (group: Group): Swatch => ({ ...group[0], count: pixelsIn(group) });

/** Unlike `difference`, tells vivid colours apart as readily as dull ones, so more of them are gathered. */
const salientDifference = (p: Swatch, q: Swatch) =>
  Math.sqrt(0.5 * (p.l - q.l) ** 2 + 0.3 * ((p.a - q.a) ** 2 + (p.b - q.b) ** 2));

export const FEWEST_COLORS = 6;
const MOST_COLORS = 16;
/** Tried in turn where no threshold is set. */
const THRESHOLDS = [14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2];
const FINE_THRESHOLD = 6;
/** Among fewer shades than this, a space's own limits are lifted, so that a grey picture has colours too. */
const FEWEST_SHADES = 6;
/** Stands in for a picture with no visible pixel. */
const GREY = swatchOf([119, 119, 119], 1);

/** Each shade joins the first group whose first shade is within the threshold. The largest group comes first. */
function grouped(swatches: Swatch[], space: ColorSpace, threshold: number): Swatch[] {
  const gap = space === 'salience' ? salientDifference : difference;
  const groups: Group[] = [];
  // Thresholds are on the scale 1.43 × difference ^ 0.7, which fits wallust's.
  const reach = (threshold / 1.43) ** (1 / 0.7);
  for (const swatch of swatches) {
    const group = groups.find((group) => gap(group[0], swatch) <= reach);
    if (group) group.push(swatch);
    else groups.push([swatch]);
  }
  return rising(groups.map(space.endsWith('mixed') ? meanOf : first), ({ count }) => -count);
}

/** From 1 to 16 colours of the picture that differ by more than the threshold. */
export function gather(swatches: Swatch[], space: ColorSpace, threshold?: number): Swatch[] {
  const all = swatches.length > 0 ? swatches : [GREY];
  if (space === 'lchansi') return ansiColors(grouped(all, space, threshold ?? FINE_THRESHOLD));
  const admitted = all.filter(space.startsWith('lab') ? notBlackOrWhite : colorful);
  const pool = admitted.length >= FEWEST_SHADES ? admitted : all;
  let colors: Swatch[] = [];
  for (const step of threshold === undefined ? THRESHOLDS : [threshold]) {
    colors = grouped(pool, space, step);
    if (colors.length >= FEWEST_COLORS) break;
  }
  return colors.slice(0, MOST_COLORS);
}
