import { mapChannels, type Rgb, roundToEven } from '../../color/hex.ts';

// wallust computes in 32-bit floats. Each step here is rounded as it is there, or the last bit of a channel differs.
const single = Math.fround;
const BYTE_STEP = single(1 / 255);

type Hsv = readonly [hue: number, saturation: number, value: number];

const toUnit = (byte: number) => single(byte * BYTE_STEP);
const clamp = (unit: number) => Math.min(1, Math.max(0, unit));

const toByte = (unit: number) => roundToEven(single(clamp(unit) * 255)) || 0;

/** Goes that share of the way to 1, or to 0 where the amount is negative. */
function move(unit: number, amount: number): number {
  const room = amount >= 0 ? single(1 - unit) : unit;
  return clamp(single(unit + single(room * single(amount))));
}

function toHsv(rgb: Rgb): Hsv {
  const [red, green, blue] = mapChannels(rgb, toUnit);
  const value = Math.max(red, green, blue);
  const chroma = single(value - Math.min(red, green, blue));
  if (chroma === 0) return [0, 0, value];
  const hueFrom = (sector: number, lean: number) => single(single(single(single(lean) / chroma) + sector) * 60);
  const saturation = single(chroma / value);
  if (blue > Math.max(red, green)) return [hueFrom(4, red - green), saturation, value];
  return [red > green ? hueFrom(0, green - blue) : hueFrom(2, blue - red), saturation, value];
}

function fromHsv([hue, saturation, value]: Hsv): Rgb {
  const chroma = single(value * saturation);
  const sector = single(single(hue - Math.floor(single(hue / 360)) * 360) / 60);
  const middle = single(chroma * single(1 - Math.abs(single((sector % 2) - 1))));
  const sectors: Rgb[] = [
    [chroma, middle, 0],
    [middle, chroma, 0],
    [0, chroma, middle],
    [0, middle, chroma],
    [middle, 0, chroma],
  ];
  const lowest = single(value - chroma);
  return mapChannels(sectors[Math.floor(sector)] ?? [chroma, 0, middle], (unit) => toByte(single(unit + lowest)));
}

/** Moves each channel that share of the way to white, or to black. */
export const lighten = (rgb: Rgb, amount: number): Rgb =>
  mapChannels(rgb, (byte) => toByte(move(toUnit(byte), amount)));
export const darken = (rgb: Rgb, amount: number): Rgb => lighten(rgb, -amount);

/** Moves the HSV saturation that share of the way to full. A grey turns red, as its hue counts as 0. */
export function saturate(rgb: Rgb, amount: number): Rgb {
  const [hue, saturation, value] = toHsv(rgb);
  return fromHsv([hue, move(saturation, amount), value]);
}

export function complementary(rgb: Rgb): Rgb {
  const [hue, saturation, value] = toHsv(rgb);
  return fromHsv([single(hue + 180), saturation, value]);
}

export function blendChannel(first: number, second: number): number {
  return toByte(single(toUnit(first) / 2 + toUnit(second) / 2));
}

/** The mean of two colours. */
export function blend(first: Rgb, second: Rgb): Rgb {
  return mapChannels(first, (channel, index) => blendChannel(channel, second[index]));
}
