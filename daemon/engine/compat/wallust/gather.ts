import type { ColorSpace, FallbackGenerator } from '../../../../config/wallust-names.ts';
import { between } from '../../color/oklch.ts';
import { complementary } from './arithmetic.ts';
import { ansiColors } from './palettes/ansi.ts';
import { difference, fromLab, meanOf, most, pixelsIn, rising, type Swatch, swatchOf, toned } from './swatch.ts';

type Group = [first: Swatch, ...rest: Swatch[]];

const notBlackOrWhite = ({ l }: Swatch) => l >= 4.5 && l <= 95.5;
const colorful = (swatch: Swatch) => notBlackOrWhite(swatch) && swatch.c >= 10;
const first = (group: Group): Swatch => ({ ...group[0], count: pixelsIn(group) });

/** Unlike `difference`, tells vivid colours apart as readily as dull ones, so more of them are gathered. */
const salientDifference = (p: Swatch, q: Swatch) =>
  Math.sqrt(0.5 * (p.l - q.l) ** 2 + 0.3 * ((p.a - q.a) ** 2 + (p.b - q.b) ** 2));

const FEWEST_COLORS = 6;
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

/** Colours closer than this leave no room for a gradient. */
const NARROW = 20;
const ALIKE = 4;

/** Adds steps between the most frequent colour and the one least like it. */
function interpolate(colors: Swatch[]): Swatch[] {
  const missing = FEWEST_COLORS - colors.length;
  if (missing <= 0) return colors;
  const from = most(colors, ({ count }) => count);
  const to = most(colors, (other) => difference(from, other));
  const steps = Array.from({ length: missing }, (_, index) => {
    const along = (axis: 'l' | 'a' | 'b') => between(from[axis], to[axis], (index + 1) / (missing + 1));
    return swatchOf(fromLab(along('l'), along('a'), along('b')));
  });
  return [...colors, ...steps];
}

/** A grey is its own complement, so steps make up the rest. */
function addComplements(colors: Swatch[]): Swatch[] {
  const complements = colors.map(({ rgb }) => swatchOf(complementary(rgb)));
  const fresh = complements.filter((one) => colors.every((other) => difference(one, other) > ALIKE));
  return interpolate([...colors, ...fresh]);
}

/** At least six colours. A flat picture first gains a much lighter or darker tone of its colour. */
export function filledUp(colors: Swatch[], generator: FallbackGenerator): Swatch[] {
  if (colors.length >= FEWEST_COLORS) return colors;
  const top = most(colors, ({ count }) => count);
  const flat = colors.every((other) => difference(top, other) < NARROW);
  const generate = generator === 'complementary' ? addComplements : interpolate;
  return generate(flat ? [...colors, swatchOf(toned(top, top.l < 55 ? 85 : 25, top.c * 0.6))] : colors);
}
