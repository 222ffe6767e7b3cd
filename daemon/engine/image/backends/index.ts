import type { Backend } from '../../../../config/wallust-names.ts';
import type { Picture } from '../picture.ts';
import { SAMPLE_SIDE, type Sample, visiblePixels } from '../sample.ts';

export async function samplePicture(picture: Picture, _backend: Backend): Promise<Sample> {
  const rgba = await picture()
    .resize(SAMPLE_SIDE, SAMPLE_SIDE, { fit: 'fill', kernel: 'nearest' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer();
  return visiblePixels(rgba);
}
