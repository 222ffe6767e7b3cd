import { readFileSync, readSync } from 'node:fs';
import { withFile } from '../../../config/files/read-file.ts';
import { LIMITS, megabytes } from '../../../config/limits.ts';
import { TingeError } from '../../../config/messages/errors.ts';
import type { ReadAt } from './boxes.ts';
import { isCutOff } from './cut-off.ts';
import { isVideo, type PictureFormat, pictureFormat, SIGNATURE_BYTES } from './formats.ts';

export interface PictureFile {
  path: string;
  format: PictureFormat;
  /** What identifies it: all of a picture, or a video's size and some chunks of it. */
  bytes: Buffer;
}

const VIDEO_CHUNKS = 32;
const VIDEO_CHUNK_BYTES = 65_536;

export const NOT_A_PICTURE = 'is not a picture or a video in a format that tinge reads';
export const cutOffError = (path: string) => new TingeError(`${path}: is cut off: the end of the file is missing`);

/** Reads a file, and refuses what can be told to be bad without decoding it. */
export function readPicture(path: string): PictureFile {
  return withFile(path, (descriptor, size) => {
    const readAt: ReadAt = (position, length) => {
      const chunk = Buffer.allocUnsafe(length);
      return chunk.subarray(0, readSync(descriptor, chunk, 0, length, position));
    };
    const format = formatOf(readAt(0, SIGNATURE_BYTES), path);
    if (size > LIMITS.pictureBytes && !isVideo(format)) {
      throw new TingeError(`${path}: is larger than the limit of ${megabytes(LIMITS.pictureBytes)}`);
    }
    const bytes = isVideo(format) ? excerpts(readAt, size) : readFileSync(descriptor);
    if (isCutOff(format, { bytes, size, readAt })) throw cutOffError(path);
    return { path, format, bytes };
  });
}

/** A picture that is no file, with the checks that a file gets. */
export function pictureFromBytes(bytes: Buffer, label: string): PictureFile {
  const format = formatOf(bytes, label);
  if (isVideo(format)) throw new TingeError(`${label}: is a video, which can only be read from a file`);
  if (isCutOff(format, { bytes, size: bytes.length })) throw cutOffError(label);
  return { path: label, format, bytes };
}

export function formatOf(bytes: Buffer, label: string): PictureFormat {
  const format = pictureFormat(bytes);
  if (!format) throw new TingeError(`${label}: ${bytes.length ? NOT_A_PICTURE : 'is empty'}`);
  return format;
}

/** Refuses a picture by the size that its header claims, before any memory is spent on it. */
export function checkSize({ path }: PictureFile, { width, height }: { width: number; height: number }): void {
  if (width * height <= LIMITS.picturePixels) return;
  const limit = `${LIMITS.picturePixels / 1e6} megapixels`;
  throw new TingeError(`${path}: is too large: ${width}x${height} pixels, and the limit is ${limit}`);
}

function excerpts(readAt: ReadAt, size: number): Buffer {
  const stride = Math.max(VIDEO_CHUNK_BYTES, (size - VIDEO_CHUNK_BYTES) / (VIDEO_CHUNKS - 1));
  const chunks = Array.from({ length: VIDEO_CHUNKS }, (_, n) => readAt(Math.round(n * stride), VIDEO_CHUNK_BYTES));
  return Buffer.concat([...chunks, Buffer.from(`${size}`)]);
}
