import type { Picture } from '../picture.ts';
import { SAMPLE_SIDE, type Sample, visiblePixels } from '../sample.ts';
import { rgbaOf } from './pixels.ts';

/** Shrunk straight to the sample's size, fine details would melt into colours that the picture does not have. */
const FINER = 2;
const SIDE = SAMPLE_SIDE * FINER;

/** Small patches on an even grid. Picking single pixels is no faster, and holds a whole PNG in memory. */
export async function fastresize(picture: Picture): Promise<Sample> {
  const rgba = await rgbaOf(picture().resize(SIDE, SIDE, { fit: 'fill', kernel: 'linear' }));
  const pixels = new Uint32Array(new Uint8Array(rgba).buffer);
  const picked = new Uint32Array(SAMPLE_SIDE ** 2);
  for (let y = 0, at = 0; y < SIDE; y += FINER)
    for (let x = 0; x < SIDE; x += FINER) picked[at++] = pixels[y * SIDE + x] ?? 0;
  return visiblePixels(new Uint8Array(picked.buffer));
}
