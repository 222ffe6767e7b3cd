import type { Picture } from '../picture.ts';
import type { Sample } from '../sample.ts';
import { histogramOf, inProportion } from './histogram.ts';

/** Counts every pixel. */
export async function full(picture: Picture): Promise<Sample> {
  return inProportion(await histogramOf(picture()));
}
