import sharp from 'sharp';
import { LIMITS } from '../../../config/limits.ts';
import type { Picture } from './picture.ts';

// No picture is decoded twice, so libvips's cache would only hold memory.
sharp.cache(false);

export function openPicture(bytes: Buffer): Picture {
  return () => sharp(bytes, { failOn: 'truncated', limitInputPixels: LIMITS.picturePixels });
}
