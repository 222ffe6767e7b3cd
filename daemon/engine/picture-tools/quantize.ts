import { mapChannels, unpack } from '../color/hex.ts';
import { distance, toOklch } from '../color/oklch.ts';
import { meanOf, splitIntoBoxes, type Tally } from '../image/clusters.ts';
import type { PaletteFile } from '../palette-files/format.ts';
import { type Census, pack, packedToHex } from './census.ts';
import { nearestIn } from './nearest.ts';

/** A colour, as 0xrrggbb, and how many pixels it stands for. */
interface Share {
  color: number;
  count: number;
}

type Point = Share & Tally;

/** The most colours that a picture is reduced or mapped to. */
export const MOST_COLORS = 4096;
/** The size of a colour table in a GIF or an indexed PNG. */
export const TABLE_COLORS = 256;
/** A coarser grid has at least an eighth of the cells, so there are always enough points. */
const MOST_POINTS = 8 * MOST_COLORS;
const POINTS_PER_COLOR = 512;
const ROUNDS = 4;
/** With more colours than this, refining gains next to nothing. */
const REFINED_COLORS = 64;
/** In OKLab. */
const ALIKE = 0.05;

const byShare = (a: Share, b: Share): number => b.count - a.count || a.color - b.color;

/** Exactly `count` distinct colours, or all if there are no more than that. The commonest comes first. */
export function quantize(census: Census, count: number): Share[] {
  const distinct = sharesOf(census, Math.min(MOST_POINTS, count * POINTS_PER_COLOR));
  if (distinct.length <= count) return distinct.sort(byShare);
  const points = distinct.map(({ color, count }) => ({ color, count, rgb: unpack(color) }));
  let shares = splitIntoBoxes(points, count).map(centerOf);
  for (let round = 0; round < ROUNDS && count <= REFINED_COLORS; round++) shares = refine(shares, points);
  return shares.sort(byShare);
}

/** Each colour gives way to a commoner one that looks like it. */
function mergeAlike(shares: Share[]): Share[] {
  const kept: (Share & { lch: ReturnType<typeof toOklch> })[] = [];
  for (const share of shares) {
    const lch = toOklch(packedToHex(share.color));
    const twin = kept.find((other) => distance(lch, other.lch) < ALIKE);
    if (twin) twin.count += share.count;
    else kept.push({ ...share, lch });
  }
  return kept.sort(byShare);
}

/**
 * The colours themselves, or where they are too many, one for each cell of the finest grid that will do.
 * A cell is stood for by its commonest colour, which keeps that of a flat area exact.
 */
function sharesOf({ colors, counts }: Census, limit: number, bits = 7): Share[] {
  if (colors.length <= limit) return colors.map((color) => ({ color, count: counts[color] ?? 0 }));
  const slots = new Uint16Array(1 << (3 * bits));
  const drop = 8 - bits;
  const points: (Share & { most: number })[] = [];
  for (const color of colors) {
    const cell =
      ((((color >> (16 + drop)) << bits) | ((color & 0xffff) >> (8 + drop))) << bits) | ((color & 255) >> drop);
    const count = counts[color] ?? 0;
    const slot = slots[cell];
    const point = slot ? points[slot - 1] : undefined;
    if (point) {
      point.count += count;
      if (count <= point.most) continue;
      point.color = color;
      point.most = count;
    } else if (points.length === limit) return sharesOf({ colors, counts }, limit, bits - 1);
    else slots[cell] = points.push({ color, count, most: count });
  }
  return points;
}

/** The mean, unless one colour has most of the pixels: a flat area is not tinted by its soft edges. */
function centerOf(points: Point[]): Share {
  const { rgb, count } = meanOf(points);
  const flat = points.find((point) => point.count * 2 > count);
  return { color: flat?.color ?? pack(...mapChannels(rgb, Math.round)), count };
}

/** One round of k-means, unless it would lose a colour. */
function refine(shares: Share[], points: Point[]): Share[] {
  const nearest = nearestIn(shares.map(({ color }) => color));
  const groups = shares.map((): Point[] => []);
  for (const point of points) groups[nearest(point.color)]?.push(point);
  const moved = groups.filter((group) => group.length > 0).map(centerOf);
  return new Set(moved.map(({ color }) => color)).size === shares.length ? moved : shares;
}

/** `count` colours, or all if there are fewer, the commonest first. `upTo` merges those that look alike. */
export function extractPalette(census: Census, count: number, { upTo = false } = {}): PaletteFile {
  const shares = quantize(census, count);
  return { colors: (upTo ? mergeAlike(shares) : shares).map(({ color }) => ({ hex: packedToHex(color) })) };
}
