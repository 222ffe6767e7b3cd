import { SIGNATURE_BYTES } from '../formats.ts';
import { type Picture, rawPicture } from '../picture.ts';
import { checkSize, cutOffError, type PictureFile } from '../picture-file.ts';

type Header = ReturnType<typeof readHeader>;

const CHANNEL_COUNTS = [1, 2, 3, 4] as const;
const [HASH, ZERO, NEWLINE, RETURN, SPACE] = [0x23, 0x30, 0x0a, 0x0d, 0x20];
const GAP = String.raw`(?:\s|#[^\r\n]*[\r\n])+`;
const END = String.raw`(?:#[^\r\n]*)?\s`;
const BITMAP = new RegExp(String.raw`^P[14]${GAP}(\d+)${GAP}(\d+)${END}`);
const SHADED = new RegExp(String.raw`^P[2356]${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)${END}`);

/** PBM, PGM and PPM, as text or binary, and PAM. A file with several pictures counts by its first. */
export async function openNetpbm(file: PictureFile): Promise<Picture> {
  const header = readHeader(file.bytes.toString('latin1', 0, SIGNATURE_BYTES));
  const { kind, width, height, top, start } = header;
  const channels = CHANNEL_COUNTS.find((count) => count === header.channels);
  if (!(channels && width > 0 && height > 0 && top > 0 && top <= 0xffff)) throw new Error('bad header');
  checkSize(file, header);
  const count = width * height * channels;
  const leastBytes = kind === 4 ? Math.ceil(width / 8) * height : kind > 4 && top > 255 ? count * 2 : count;
  const body = file.bytes.subarray(start);
  const data = body.length >= leastBytes && readSamples(body, header, count);
  if (!data) throw cutOffError(file.path);
  return rawPicture({ data, width, height }, channels);
}

/** `kind` is the digit after the P, `top` the value of white, and `start` where the samples start. */
function readHeader(head: string) {
  const kind = Number(head[1]);
  if (kind === 7) {
    const fields = /^.*?\nENDHDR\r?\n/s.exec(head)?.[0] ?? '';
    const field = (key: string) => Number(new RegExp(String.raw`^[ \t]*${key}[ \t]+(\d+)`, 'm').exec(fields)?.[1]);
    const channels = /^TUPLTYPE CMYK/m.test(fields) ? 0 : field('DEPTH');
    const [width, height, top] = [field('WIDTH'), field('HEIGHT'), field('MAXVAL')];
    return { kind, width, height, channels, top, start: fields.length };
  }
  const [all = '', width, height, top = 1] = BITMAP.exec(head) ?? SHADED.exec(head) ?? [];
  const channels = kind % 3 ? 1 : 3;
  return { kind, width: Number(width), height: Number(height), channels, top: Number(top), start: all.length };
}

/** A byte for each. Nothing if they run out. */
function readSamples(body: Buffer, { kind, width, top }: Header, count: number): Uint8Array | undefined {
  if (kind > 4 && top === 255) return body.subarray(0, count);
  const samples = new Uint8Array(count);
  const rowBytes = Math.ceil(width / 8);
  const next = textSamples(body, kind === 1);
  const sampleAt = (n: number) => {
    if (kind < 4) return next();
    if (kind > 4) return top > 255 ? body.readUInt16BE(n * 2) : body[n];
    const x = n % width;
    return (body.readUInt8(Math.floor(n / width) * rowBytes + (x >> 3)) >> (7 - (x & 7))) & 1;
  };
  // In a bitmap, 1 is ink.
  const isInverted = kind === 1 || kind === 4;
  for (let n = 0; n < count; n++) {
    const sample = sampleAt(n);
    if (sample === undefined) return undefined;
    const level = Math.min(255, Math.round((sample * 255) / top));
    samples[n] = isInverted ? 255 - level : level;
  }
  return samples;
}

/** Reads one decimal number after another. A bitmap's digits need no space between them. */
function textSamples(body: Buffer, isBitmap: boolean): () => number | undefined {
  let at = 0;
  return () => {
    let value: number | undefined;
    for (let isComment = false; at < body.length; at++) {
      const byte = body[at] ?? 0;
      if (isComment) isComment = byte !== NEWLINE && byte !== RETURN;
      else if (byte >= ZERO && byte <= ZERO + 9 && !(isBitmap && value !== undefined))
        value = (value ?? 0) * 10 + byte - ZERO;
      else if (value !== undefined) break;
      else if (byte === HASH) isComment = true;
      else if (byte > SPACE) throw new Error('bad sample');
    }
    return value;
  };
}
