import sharp from 'sharp';
import { LIMITS } from '../../../config/limits.ts';
import { SAMPLE_SIDE, type Sample, visiblePixels } from './sample.ts';

// No picture is decoded twice, so libvips's cache would only hold memory.
sharp.cache(false);

export async function decodeSample(bytes: Buffer): Promise<Sample> {
  const rgba = await sharp(bytes, { failOn: 'truncated', limitInputPixels: LIMITS.picturePixels })
    .resize(SAMPLE_SIDE, SAMPLE_SIDE, { fit: 'fill', kernel: 'nearest' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer();
  return visiblePixels(rgba);
}
