import type { Picture } from '../picture.ts';
import type { Sample } from '../sample.ts';
import { histogramOf, inProportion, type Tally } from './histogram.ts';

/** A larger picture is taken in bands, so that its pixels are never all in memory beside the decoder's own. */
const BAND_PIXELS = 24_000_000;

/** Counts every pixel. */
export async function full(picture: Picture): Promise<Sample> {
  const { width, height } = await picture().metadata();
  const rows = Math.max(Math.ceil(BAND_PIXELS / width), Math.ceil(height / 4));
  const bands: Tally[][] = [];
  for (let top = 0; top < height; top += rows) {
    bands.push(await histogramOf(picture().extract({ left: 0, top, width, height: Math.min(rows, height - top) })));
  }
  return inProportion(bands.flat());
}
