import type { Sharp } from 'sharp';
import { type Sample, visiblePixels } from '../sample.ts';

/** Every visible pixel of a pipeline. sharp's work starts before this returns. */
export async function pixelsOf(pipeline: Sharp): Promise<Sample> {
  return visiblePixels(await rgbaOf(pipeline));
}

export const rgbaOf = (pipeline: Sharp): Promise<Buffer> =>
  pipeline.toColourspace('srgb').ensureAlpha().raw().toBuffer();
