import type { FallbackGenerator } from '../../../../config/wallust-names.ts';
import { between } from '../../color/oklch.ts';
import { complementary } from './arithmetic.ts';
import { FEWEST_COLORS } from './gather.ts';
import { difference, fromLab, most, type Swatch, swatchOf, toned } from './swatch.ts';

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
