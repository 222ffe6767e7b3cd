import { encodedPicture, type Picture, rawPicture } from '../picture.ts';
import type { PictureFile } from '../picture-file.ts';
import { hdrOfPng, hdrOfProfile } from './cicp.ts';
import { type Coding, toneMapLight, toneMapSignal } from './tone-map.ts';

/** A picture in sRGB, from one that may be coded as PQ or HLG. */
export async function inSdr(picture: Picture, coding: Coding | undefined): Promise<Picture> {
  if (!coding) return picture;
  const pipeline = (picture.withoutProfile ?? picture)().autoOrient().toColourspace('rgb16').ensureAlpha();
  const { data, info } = await pipeline.raw({ depth: 'ushort' }).toBuffer({ resolveWithObject: true });
  const signal = new Uint16Array(data.buffer, data.byteOffset, data.length / 2);
  return rawPicture({ data: toneMapSignal(signal, coding), width: info.width, height: info.height });
}

/** A picture in sRGB, from one of linear light that may be brighter than white. */
async function floatInSdr(picture: Picture): Promise<Picture> {
  const pipeline = picture().autoOrient().pipelineColourspace('scrgb').toColourspace('scrgb').ensureAlpha();
  const { data, info } = await pipeline.raw({ depth: 'float' }).toBuffer({ resolveWithObject: true });
  const light = new Float32Array(data.buffer, data.byteOffset, data.length / 4);
  if (!light.some((value, at) => value > 1 && at % 4 < 3)) return picture;
  return rawPicture({ data: toneMapLight(light), width: info.width, height: info.height });
}

/** A file that sharp reads, and that may turn out to be HDR. */
export async function openHdr({ format, bytes }: PictureFile): Promise<Picture> {
  const picture = encodedPicture(bytes);
  if (format === 'png') return inSdr(picture, hdrOfPng(bytes));
  const { space, icc } = await picture().metadata();
  return space === 'scrgb' && !icc ? floatInSdr(picture) : inSdr(picture, hdrOfProfile(icc));
}
