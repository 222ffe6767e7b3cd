import type { Sharp } from 'sharp';
import type { Tally } from '../clusters.ts';
import { rasterOf } from '../picture.ts';
import { SAMPLE_SIDE, type Sample, visibleAlpha } from '../sample.ts';

const BINS = 1 << 15;

/** The mean colour of each bin of five bits a channel, in the order in which the bins first appear. */
export async function histogramOf(pipeline: Sharp): Promise<Tally[]> {
  const { data: rgba } = await rasterOf(pipeline);
  const threshold = visibleAlpha(rgba);
  const sums = new Float64Array(BINS * 4);
  const order: number[] = [];
  const sum = (at: number) => sums[at] ?? 0;
  for (let at = 0; at < rgba.length; at += 4) {
    if ((rgba[at + 3] ?? 0) < threshold) continue;
    const red = rgba[at] ?? 0;
    const green = rgba[at + 1] ?? 0;
    const blue = rgba[at + 2] ?? 0;
    const bin = (((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3)) * 4;
    if (sum(bin) === 0) order.push(bin);
    sums[bin] = sum(bin) + 1;
    sums[bin + 1] = sum(bin + 1) + red;
    sums[bin + 2] = sum(bin + 2) + green;
    sums[bin + 3] = sum(bin + 3) + blue;
  }
  const mean = (bin: number, channel: number) => sum(bin + channel) / sum(bin);
  return order.map((bin) => ({ rgb: [mean(bin, 1), mean(bin, 2), mean(bin, 3)], count: sum(bin) }));
}

/** A sample in which each colour has its share. What rounding leaves over is carried to the next colour. */
export function inProportion(tallies: Tally[]): Sample {
  const total = tallies.reduce((sum, { count }) => sum + count, 0);
  const size = Math.min(total, SAMPLE_SIDE ** 2);
  const sample = new Uint8Array(size * 3);
  let [counted, filled] = [0, 0];
  for (const { rgb, count } of tallies) {
    counted += count;
    const bytes = rgb.map(Math.round);
    for (; filled < Math.round((counted * size) / total); filled++) sample.set(bytes, filled * 3);
  }
  return sample;
}
