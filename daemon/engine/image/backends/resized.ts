import type { Picture } from '../picture.ts';
import { SAMPLE_SIDE, type Sample } from '../sample.ts';
import { pixelsOf } from './pixels.ts';

/** A smooth reduction that keeps the aspect ratio. */
export const resized = (picture: Picture): Promise<Sample> =>
  pixelsOf(picture().resize(SAMPLE_SIDE, SAMPLE_SIDE, { fit: 'inside', kernel: 'linear', withoutEnlargement: true }));
