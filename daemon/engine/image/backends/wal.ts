import type { Picture } from '../picture.ts';
import type { Sample } from '../sample.ts';
import { histogramOf, inProportion, meanOf, type Tally } from './histogram.ts';

const COLORS = 16;
const SIDE = 480;

/** The channel along which a box of colours varies most, its mean there, and the squared error. */
function widest(box: Tally[]) {
  const { rgb: mean } = meanOf(box);
  const along = (channel: 0 | 1 | 2) => {
    const error = box.reduce((sum, { rgb, count }) => sum + count * (rgb[channel] - mean[channel]) ** 2, 0);
    return { box, channel, middle: mean[channel], error };
  };
  return [along(0), along(1), along(2)].reduce((best, next) => (next.error > best.error ? next : best));
}

/** Like pywal, reduces the picture to 16 colours: the box with the largest error is cut in two until there are enough. */
export async function wal(picture: Picture): Promise<Sample> {
  const tallies = await histogramOf(picture().resize(SIDE, SIDE, { fit: 'inside', withoutEnlargement: true }));
  const boxes = tallies.length > 0 ? [widest(tallies)] : [];
  while (boxes.length < Math.min(COLORS, tallies.length)) {
    const worst = boxes.reduce((best, next) => (next.error > best.error ? next : best));
    const isLow = ({ rgb }: Tally) => rgb[worst.channel] <= worst.middle;
    const halves = [worst.box.filter(isLow), worst.box.filter((tally) => !isLow(tally))];
    boxes.splice(boxes.indexOf(worst), 1, ...halves.map(widest));
  }
  return inProportion(boxes.map(({ box }) => meanOf(box)));
}
