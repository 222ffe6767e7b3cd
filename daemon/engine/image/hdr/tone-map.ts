// From HDR light to sRGB. Light is linear, and 1 is reference white.
import {
  convertLrgbToRgb,
  convertP3ToXyz65,
  convertRec2020ToXyz65,
  convertRgbToLrgb,
  convertXyz65ToRgb,
} from 'culori/fn';
import { once } from '../../../../config/lazy.ts';
import { type Hdr, PRIMARIES, type SdrCoding } from './cicp.ts';

/** ITU-R BT.2408. */
const WHITE_NITS = 203;
const PEAK_NITS = { pq: 10_000, hlg: 1000 };
/** A display of 1000 nits shows HLG with a gamma of 1.2 on luminance. */
const HLG_EXTRA_GAMMA = 0.2;
/** Light below this is kept as it is. */
const KNEE = 0.8;
const SRGB_STEPS = 8191;

export interface Coding extends Hdr {
  /** For values that a decoder has already taken to sRGB, with the transfer's peak as white. */
  isSquashed?: boolean;
}

/** The inverse curves of ITU-R BT.2100, sRGB and BT.709, from 0 to 1 on both sides. */
const TO_LINEAR = {
  pq(signal: number): number {
    const root = signal ** (1 / 78.84375);
    return (Math.max(0, root - 0.8359375) / (18.8515625 - 18.6875 * root)) ** (1 / 0.1593017578125);
  },
  hlg: (signal: number): number =>
    signal <= 0.5 ? signal ** 2 / 3 : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12,
  srgb: (signal: number): number => convertRgbToLrgb({ r: signal, g: 0, b: 0 }).r,
  bt709: (signal: number): number => (signal < 0.081 ? signal / 4.5 : ((signal + 0.099) / 1.099) ** (1 / 0.45)),
};

const srgbTable = once(() =>
  Uint8Array.from({ length: SRGB_STEPS + 1 }, (_, step) =>
    Math.round(255 * convertLrgbToRgb({ r: step / SRGB_STEPS, g: 0, b: 0 }).r),
  ),
);

/** Maps RGBA of 8 or 16 bits to RGBA bytes, in the same memory. */
export function toneMapSignal(signal: Uint8Array | Uint16Array, coding: Coding): Uint8Array {
  const most = 256 ** signal.BYTES_PER_ELEMENT - 1;
  const curve = TO_LINEAR[coding.isSquashed ? 'srgb' : coding.transfer];
  const linear = Float32Array.from({ length: most + 1 }, (_, value) => curve(value / most));
  const primaries = coding.isSquashed ? PRIMARIES.srgb : coding.primaries;
  const [rr = 1, gr = 0, br = 0, rg = 0, gg = 1, bg = 0, rb = 0, gb = 0, bb = 1] = primariesInSrgb(primaries);
  const peak = PEAK_NITS[coding.transfer] / WHITE_NITS;
  const isHlg = coding.transfer === 'hlg';
  const { bytes, put } = srgbWriter(signal);
  for (let at = 0; at < signal.length; at += 4) {
    const r = linear[signal[at] ?? 0] ?? 0;
    const g = linear[signal[at + 1] ?? 0] ?? 0;
    const b = linear[signal[at + 2] ?? 0] ?? 0;
    const red = rr * r + rg * g + rb * b;
    const green = gr * r + gg * g + gb * b;
    const blue = br * r + bg * g + bb * b;
    const gain = isHlg ? peak * (0.2126 * red + 0.7152 * green + 0.0722 * blue) ** HLG_EXTRA_GAMMA : peak;
    put(at, red * gain, green * gain, blue * gain, (signal[at + 3] ?? 0) / most);
  }
  return bytes;
}

/** Colours of a wider gamut that are no brighter than white, as sRGB in the same memory. What sRGB lacks is clipped. */
export function narrowToSrgb(rgba: Uint8Array | Uint8ClampedArray, { primaries, transfer }: SdrCoding): void {
  if (primaries === PRIMARIES.srgb && transfer === 'srgb') return;
  const linear = Float32Array.from({ length: 256 }, (_, value) => SRGB_STEPS * TO_LINEAR[transfer](value / 255));
  const [rr = 1, gr = 0, br = 0, rg = 0, gg = 1, bg = 0, rb = 0, gb = 0, bb = 1] = primariesInSrgb(primaries);
  const table = srgbTable();
  const byteOf = (light: number) => (light <= 0 ? 0 : light >= SRGB_STEPS ? 255 : (table[(light + 0.5) | 0] ?? 0));
  for (let at = 0; at < rgba.length; at += 4) {
    const r = linear[rgba[at] ?? 0] ?? 0;
    const g = linear[rgba[at + 1] ?? 0] ?? 0;
    const b = linear[rgba[at + 2] ?? 0] ?? 0;
    rgba[at] = byteOf(rr * r + rg * g + rb * b);
    rgba[at + 1] = byteOf(gr * r + gg * g + gb * b);
    rgba[at + 2] = byteOf(br * r + bg * g + bb * b);
  }
}

/** The same as `toneMapSignal`, for linear RGBA with sRGB's primaries. */
export function toneMapLight(light: Float32Array): Uint8Array {
  const { bytes, put } = srgbWriter(light);
  for (let at = 0; at < light.length; at += 4) {
    put(at, light[at] ?? 0, light[at + 1] ?? 0, light[at + 2] ?? 0, light[at + 3] ?? 0);
  }
  return bytes;
}

function srgbWriter({ buffer, byteOffset, length }: Uint8Array | Uint16Array | Float32Array) {
  const table = srgbTable();
  const bytes = new Uint8Array(buffer, byteOffset, length);
  const put = (at: number, red: number, green: number, blue: number, alpha: number) => {
    // All three are dimmed alike, since clipping each would turn a bright orange yellow.
    const top = Math.max(red, green, blue);
    const scale = SRGB_STEPS * (top > KNEE ? rolledOff(top) / top : 1);
    bytes[at] = table[(Math.max(0, red) * scale + 0.5) | 0] ?? 0;
    bytes[at + 1] = table[(Math.max(0, green) * scale + 0.5) | 0] ?? 0;
    bytes[at + 2] = table[(Math.max(0, blue) * scale + 0.5) | 0] ?? 0;
    bytes[at + 3] = Math.min(1, alpha) * 255 + 0.5;
  };
  return { bytes, put };
}

/** Leaves the knee at a slope of 1, and never reaches white. */
const rolledOff = (light: number): number => 1 - (1 - KNEE) ** 2 / (light + 1 - 2 * KNEE);

/** Red, green and blue in turn. HDR that names no known primaries is most likely in BT.2020's. */
function primariesInSrgb(primaries: number): number[] {
  if (primaries === PRIMARIES.srgb) return [];
  const isP3 = primaries === PRIMARIES.displayP3 || primaries === PRIMARIES.dciP3;
  const toXyz = isP3 ? convertP3ToXyz65 : convertRec2020ToXyz65;
  return [{ r: 1 }, { g: 1 }, { b: 1 }].flatMap((primary) => {
    const { r, g, b } = convertRgbToLrgb(convertXyz65ToRgb(toXyz({ r: 0, g: 0, b: 0, ...primary })));
    return [r, g, b];
  });
}
