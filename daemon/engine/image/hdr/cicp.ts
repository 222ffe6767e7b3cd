// How a file says that it is HDR: by the code points of ITU-T H.273, which are called CICP.
import { inflateSync } from 'node:zlib';
import { orNothing } from '../../../../config/messages/errors.ts';
import type { PictureFile } from '../picture-file.ts';

const TRANSFER = { bt709: 1, srgb: 13, pq: 16, hlg: 18 };
export const PRIMARIES = { srgb: 1, bt2020: 9, dciP3: 11, displayP3: 12 };

export interface Hdr {
  primaries: number;
  transfer: 'pq' | 'hlg';
}

export interface SdrCoding {
  primaries: number;
  transfer: 'srgb' | 'bt709';
}

const ICC_TAG = Buffer.from('cicp\0\0\0\0');
/** JPEG and WebP have their profile ahead of the pixels. */
const HEAD_BYTES = 262_144;
const MOST_PROFILE_BYTES = 1_048_576;

export function hdrOf(primaries = 0, transfer = 0): Hdr | undefined {
  if (transfer === TRANSFER.pq) return { primaries, transfer: 'pq' };
  return transfer === TRANSFER.hlg ? { primaries, transfer: 'hlg' } : undefined;
}

export function sdrOf(primaries: number, transfer: number): SdrCoding | undefined {
  const curve = transfer === TRANSFER.srgb ? 'srgb' : transfer === TRANSFER.bt709 && 'bt709';
  return curve && Object.values(PRIMARIES).includes(primaries) ? { primaries, transfer: curve } : undefined;
}

export function hdrOfProfile(profile: Buffer | undefined): Hdr | undefined {
  const at = profile?.indexOf(ICC_TAG) ?? -1;
  return at < 0 ? undefined : hdrOf(profile?.[at + ICC_TAG.length], profile?.[at + ICC_TAG.length + 1]);
}

/** A `cICP` chunk outranks a profile. */
export function hdrOfPng(bytes: Buffer): Hdr | undefined {
  let profile: Buffer | undefined;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'IDAT') break;
    if (type === 'cICP') return hdrOf(bytes[at + 8], bytes[at + 9]);
    if (type === 'iCCP') profile = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
  }
  const packed = profile?.subarray(profile.indexOf(0) + 2);
  // Viewers show a picture whose profile is damaged.
  return packed && hdrOfProfile(orNothing(() => inflateSync(packed, { maxOutputLength: MOST_PROFILE_BYTES })));
}

/** A look that costs an ordinary picture nothing. The tag may yet be a gain map's, so `openHdr` has the last word. */
export function mayBeHdr({ format, bytes }: PictureFile): boolean {
  return format === 'png' ? hdrOfPng(bytes) !== undefined : bytes.subarray(0, HEAD_BYTES).includes(ICC_TAG);
}
