// Decoders that shrink or take one frame may never reach a file's end, so the end is checked apart.
import { boxesIn, type ReadAt } from './boxes.ts';
import type { PictureFormat } from './formats.ts';

interface Content {
  /** The whole of a picture, or at least the start of a video. */
  bytes: Buffer;
  size: number;
  readAt?: ReadAt;
}

const JPEG_SCAN = 0xda;
const JPEG_END = Buffer.from([0xff, 0xd9]);
const MATROSKA_SEGMENT = Buffer.from([0x18, 0x53, 0x80, 0x67]);
/** Other names are likely the trailer that some phones add. */
const VITAL_BOX = /ftyp|meta|moov|moof|mdat|jxl[cp]/;

const riffOverruns = ({ bytes, size }: Content): boolean => bytes.readInt32LE(4) + 8 > size;
const boxOverruns = ({ bytes, size, readAt }: Content): boolean =>
  boxesIn(bytes, size, readAt).some(({ type, end }) => end > size && VITAL_BOX.test(type));

const CHECKS: Partial<Record<PictureFormat, (content: Content) => boolean>> = {
  jpeg: ({ bytes }) => bytes.lastIndexOf(JPEG_END) < jpegScanStart(bytes),
  png: ({ bytes }) => bytes.lastIndexOf('IEND') < 0,
  gif: ({ bytes }) => gifEnd(bytes) > bytes.length,
  webp: riffOverruns,
  avi: riffOverruns,
  avif: boxOverruns,
  heic: boxOverruns,
  mov: boxOverruns,
  jxl: (content) => content.bytes[0] === 0 && boxOverruns(content),
  bmp: ({ bytes, size }) => bytes.readUInt32LE(2) > size,
  matroska: segmentOverruns,
};

/** Whether a file ends before its own structure says that it does. */
export function isCutOff(format: PictureFormat, content: Content): boolean {
  try {
    return CHECKS[format]?.(content) ?? false;
  } catch (error) {
    if (error instanceof RangeError) return true;
    throw error;
  }
}

/** Skips the metadata, where a thumbnail has an end mark of its own. */
function jpegScanStart(bytes: Buffer): number {
  let at = 2;
  while (bytes.readUInt8(at) === 0xff && bytes[at + 1] !== JPEG_SCAN) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return at;
}

/** Where the last block ends. The closing mark after it is often left out, and is not asked for. */
function gifEnd(bytes: Buffer): number {
  const paletteBytes = (flags: number) => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteBytes(bytes.readUInt8(10));
  while (bytes[at] === 0x21 || bytes[at] === 0x2c) {
    at += bytes[at] === 0x21 ? 2 : 11 + paletteBytes(bytes.readUInt8(at + 9));
    for (let length = 1; length > 0; at += 1 + length) length = bytes.readUInt8(at);
  }
  return at;
}

function segmentOverruns({ bytes, size }: Content): boolean {
  const at = bytes.indexOf(MATROSKA_SEGMENT) + MATROSKA_SEGMENT.length;
  // Writers leave eight bytes for the length: 1, 0 and six more once they know it.
  return bytes.readUInt16BE(at) === 0x100 && at + 8 + bytes.readUIntBE(at + 2, 6) > size;
}
