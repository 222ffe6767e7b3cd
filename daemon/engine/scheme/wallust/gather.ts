import type { Group, Space } from './color-spaces.ts';
import { rising, type Swatch, swatchOf } from './swatch.ts';

export const FEWEST_COLORS = 6;
const MOST_COLORS = 16;
/** Tried in turn where no threshold is set. */
const THRESHOLDS = [20, 17, 14, 12, 10, 8, 6, 4];
const FINE_THRESHOLD = 8;
/** Stands in for a picture with no visible pixel. */
const GREY = swatchOf([119, 119, 119], 1);

/** Each shade joins the first group whose first shade is within the threshold. The largest group comes first. */
function grouped(swatches: Swatch[], space: Space, threshold: number): Swatch[] {
  const groups: Group[] = [];
  const reach = threshold;
  for (const swatch of swatches) {
    const group = groups.find((group) => space.difference(group[0], swatch) <= reach);
    if (group) group.push(swatch);
    else groups.push([swatch]);
  }
  return rising(groups.map(space.merge), ({ count }) => -count);
}

/** From 1 to 16 colours of the picture that differ by more than the threshold. */
export function gather(swatches: Swatch[], space: Space, threshold?: number): Swatch[] {
  const all = swatches.length > 0 ? swatches : [GREY];
  if (space.arrange) return space.arrange(grouped(all, space, threshold ?? FINE_THRESHOLD));
  const admitted = all.filter(space.admits);
  const pool = admitted.length >= 6 ? admitted : all;
  let colors: Swatch[] = [];
  for (const step of threshold === undefined ? THRESHOLDS : [threshold]) {
    colors = grouped(pool, space, step);
    if (colors.length >= FEWEST_COLORS) break;
  }
  return colors.slice(0, MOST_COLORS);
}
