import type { Picture } from '../picture.ts';
import type { Sample } from '../sample.ts';
import { histogramOf, inProportion, meanOf, type Tally } from './histogram.ts';

const CLUSTERS = 32;
const ROUNDS = 8;
const SIDE = 256;
/** Its multiples spread evenly between 0 and 1, and stand in for random draws. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

const gap = ({ rgb: p }: Tally, { rgb: q }: Tally) => (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2;

/** k-means++: a colour is drawn the more readily, the commoner it is and the further from those drawn before. */
function seeds(tallies: Tally[]): Tally[] {
  const drawn: Tally[] = [];
  let open = tallies.map((tally) => ({ tally, odds: tally.count * 3 * 255 ** 2 }));
  while (drawn.length < CLUSTERS && open.length > 0) {
    let left = (((drawn.length + 1) * GOLDEN) % 1) * open.reduce((sum, { odds }) => sum + odds, 0);
    for (const { tally: seed, odds } of open) {
      left -= odds;
      if (left > 0) continue;
      drawn.push(seed);
      open = open
        .filter(({ tally }) => tally !== seed)
        .map(({ tally, odds }) => ({ tally, odds: Math.min(odds, tally.count * gap(tally, seed)) }));
      break;
    }
  }
  return drawn;
}

function recentered(centers: Tally[], tallies: Tally[]): Tally[] {
  const clusters = new Map<Tally, Tally[]>(centers.map((center) => [center, []]));
  for (const tally of tallies) {
    const nearest = centers.reduce((best, next) => (gap(tally, next) < gap(tally, best) ? next : best));
    clusters.get(nearest)?.push(tally);
  }
  return [...clusters.values()].filter((cluster) => cluster.length > 0).map(meanOf);
}

/** The centres of 32 clusters of pixels from all over the picture. */
export async function kmeans(picture: Picture): Promise<Sample> {
  const tallies = await histogramOf(picture().resize(SIDE, SIDE, { fit: 'fill', kernel: 'nearest' }));
  let centers = seeds(tallies);
  for (let round = 0; round < ROUNDS; round++) centers = recentered(centers, tallies);
  return inProportion(centers);
}
