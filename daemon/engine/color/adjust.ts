import type { Rgb } from './hex.ts';

// wallust computes in 32-bit floats. Each step here is rounded as it is there, or the last bit of a channel differs.
const single = Math.fround;
const BYTE_STEP = single(1 / 255);

type Hsv = readonly [hue: number, saturation: number, value: number];

const toUnit = (byte: number) => single(byte * BYTE_STEP);
const clamp = (unit: number) => Math.min(1, Math.max(0, unit));
const each = ([red, green, blue]: Rgb, change: (channel: number) => number): Rgb => [
  change(red),
  change(green),
  change(blue),
];

function roundToEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 ? nearest - 1 : nearest;
}

const toByte = (unit: number) => roundToEven(single(clamp(unit) * 255)) || 0;

/** Goes that share of the way to 1, or to 0 where the amount is negative. */
function move(unit: number, amount: number): number {
  const room = amount >= 0 ? single(1 - unit) : unit;
  return clamp(single(unit + single(room * single(amount))));
}

function toHsv(rgb: Rgb): Hsv {
  const [red, green, blue] = each(rgb, toUnit);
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
  return each(sectors[Math.floor(sector)] ?? [chroma, 0, middle], (unit) => toByte(single(unit + lowest)));
}

/** Moves each channel that share of the way to white. */
export function lighten(rgb: Rgb, amount: number): Rgb {
  return each(rgb, (byte) => toByte(move(toUnit(byte), amount)));
}

/** Moves each channel that share of the way to black. */
export function darken(rgb: Rgb, amount: number): Rgb {
  return lighten(rgb, -amount);
}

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
  return [blendChannel(first[0], second[0]), blendChannel(first[1], second[1]), blendChannel(first[2], second[2])];
}

// pywal computes on bytes, in 64-bit floats, and drops the fraction. The order of the steps decides the last bit.

/** The least that `brightenTruncated` starts from, so that black changes too. */
const DARKEST_BYTE = 10;

const truncated = (rgb: Rgb, change: (byte: number) => number) =>
  each(rgb, (byte) => Math.min(255, Math.max(0, Math.trunc(change(byte)))));

export function lightenTruncated(rgb: Rgb, amount: number): Rgb {
  return truncated(rgb, (byte) => byte + (255 - byte) * amount);
}

export function darkenTruncated(rgb: Rgb, amount: number): Rgb {
  return truncated(rgb, (byte) => byte * (1 - amount));
}

/** Adds that share of each channel to itself. */
export function brightenTruncated(rgb: Rgb, amount: number): Rgb {
  const lifted = each(rgb, (byte) => Math.max(byte, DARKEST_BYTE));
  return truncated(lifted, (byte) => byte + byte * amount);
}

const wrapTurns = (turns: number) => (turns < 0 ? turns + 1 : turns % 1);

/** From 0 to 1. */
function hueInTurns(units: Rgb): number {
  const [highest, lowest] = [Math.max(...units), Math.min(...units)];
  if (highest === lowest) return 0;
  const [red, green, blue] = each(units, (unit) => (highest - unit) / (highest - lowest));
  if (red === 0) return wrapTurns((blue - green) / 6);
  return (green === 0 ? 2 + red - blue : 4 + green - red) / 6;
}

/** Sets the HSL saturation. A grey turns red, as its hue counts as 0. */
export function withSaturationTruncated(rgb: Rgb, saturation: number): Rgb {
  const units = each(rgb, (byte) => byte / 255);
  const hue = hueInTurns(units);
  const lightness = (Math.max(...units) + Math.min(...units)) / 2;
  const high = lightness <= 0.5 ? lightness * (1 + saturation) : lightness + saturation - lightness * saturation;
  const low = 2 * lightness - high;
  const level = (turns: number) => {
    if (turns < 1 / 6) return low + (high - low) * turns * 6;
    if (turns < 1 / 2) return high;
    return turns < 2 / 3 ? low + (high - low) * (2 / 3 - turns) * 6 : low;
  };
  return truncated([hue + 1 / 3, hue, hue - 1 / 3], (turns) => level(wrapTurns(turns)) * 255);
}
