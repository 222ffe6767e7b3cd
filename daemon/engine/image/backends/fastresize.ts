import type { Picture } from '../picture.ts';
import { SAMPLE_SIDE, type Sample } from '../sample.ts';
import { pixelsOf } from './pixels.ts';

/** Single pixels on an even grid. */
export const fastresize = (picture: Picture): Promise<Sample> =>
  pixelsOf(picture().resize(SAMPLE_SIDE, SAMPLE_SIDE, { fit: 'fill', kernel: 'nearest' }));
