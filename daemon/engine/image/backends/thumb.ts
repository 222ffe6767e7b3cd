import type { Picture } from '../picture.ts';
import type { Sample } from '../sample.ts';
import { histogramOf, inProportion } from './histogram.ts';

const SIDE = 512;

/** A square thumbnail, whatever the aspect ratio. */
export async function thumb(picture: Picture): Promise<Sample> {
  return inProportion(await histogramOf(picture().resize(SIDE, SIDE, { fit: 'fill', kernel: 'linear' })));
}
