import { crc32, deflateSync } from 'node:zlib';
import sharp, { type Channels, type Sharp } from 'sharp';
import { LIMITS } from '../../../config/limits.ts';

/** An opened picture. Each call starts a new pipeline on its one still frame. */
export type Picture = (() => Sharp) & {
  /** sharp shrinks pixels with alpha in floating point, which for some pictures takes longer than handing all of them over. */
  isQuickerWhole?: boolean;
  /** The values as they are stored, where the file may have an ICC profile. */
  withoutProfile?: () => Sharp;
};

export interface OpenOptions {
  /** A few hundred pixels across will do. */
  isForSample?: boolean;
}

/** Red, green, blue and alpha, a byte each. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

const PNG_HEADER_BYTES = 33;
const PNG_RGBA = 6;
/** Below this, time does not matter. Above it, memory does. */
const WHOLE_PIXELS = { least: 2_000_000, most: 16_000_000 };

/** A picture in a format that sharp reads. By default mere warnings pass, as they do in a viewer. */
export function encodedPicture(bytes: Buffer, failOn: 'error' | 'warning' = 'error'): Picture {
  const options = { failOn, limitInputPixels: LIMITS.picturePixels };
  const open = () => sharp(bytes, options);
  const withoutProfile = () => sharp(bytes, { ...options, ignoreIcc: true });
  // sharp applies a grey picture's profile only at 8 bits.
  return isDeepGreyPng(bytes)
    ? Object.assign(() => open().pipelineColourspace('b-w'), { withoutProfile })
    : Object.assign(open, { isQuickerWhole: isScreenOfRgba(bytes), withoutProfile });
}

export function rawPicture({ data, width, height }: Pixels, channels: Channels = 4): Picture {
  return () => sharp(data, { raw: { width, height, channels }, limitInputPixels: LIMITS.picturePixels });
}

export async function rasterOf(pipeline: Sharp): Promise<Pixels> {
  const { data, info } = await pipeline.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  // V8 would drop the machine code for sharp's own kind of Buffer at each rest, when the last one is collected.
  return { data: new Uint8Array(data.buffer, data.byteOffset, data.length), width: info.width, height: info.height };
}

/** Alpha is zero throughout in a picture that has none. */
export function showIfAlphaIsUnused(rgba: Uint8Array): void {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at]) return;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
}

/** Says which ICC profile a picture's values are in. sharp takes one only from a file, so this makes a PNG. */
export async function withProfile(picture: Picture, profile: Buffer | undefined): Promise<Picture> {
  if (!profile) return picture;
  const png = await picture().png({ compressionLevel: 0 }).toBuffer();
  const chunk = pngChunk('iCCP', Buffer.concat([Buffer.from('icc\0\0'), deflateSync(profile)]));
  return encodedPicture(Buffer.concat([png.subarray(0, PNG_HEADER_BYTES), chunk, png.subarray(PNG_HEADER_BYTES)]));
}

const isPng = (bytes: Buffer) => bytes.length > PNG_HEADER_BYTES && bytes.toString('latin1', 12, 16) === 'IHDR';

const isDeepGreyPng = (bytes: Buffer) => isPng(bytes) && bytes[24] === 16 && (bytes[25] === 0 || bytes[25] === 4);

function isScreenOfRgba(bytes: Buffer): boolean {
  if (!isPng(bytes) || bytes[24] !== 8 || bytes[25] !== PNG_RGBA) return false;
  const pixels = bytes.readUInt32BE(16) * bytes.readUInt32BE(20);
  return pixels >= WHOLE_PIXELS.least && pixels <= WHOLE_PIXELS.most;
}

export function pngChunk(type: string, content: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), content]);
  return Buffer.concat([uint32(content.length), body, uint32(crc32(body))]);
}

export const uint32 = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
