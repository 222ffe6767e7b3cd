import { convertHsvToRgb, convertLabToRgb } from 'culori/fn';
import { parseColor } from '../../../config/formats/css-color.ts';
import { fromUnits, type Hex, toRgb } from '../color/hex.ts';
import type { Warn } from './format.ts';

/** Each takes as many channels as its model has. CMYK is converted without a profile. */
const MODELS = new Map<string, (...channels: number[]) => { r: number; g: number; b: number }>([
  ['rgb', (r, g, b) => ({ r, g, b })],
  ['hsv', (h, s, v) => convertHsvToRgb({ h: h * 360, s, v })],
  ['lab', (l, a, b) => convertLabToRgb({ l, a, b })],
  ['cmyk', (c, m, y, k) => ({ r: (1 - c) * (1 - k), g: (1 - m) * (1 - k), b: (1 - y) * (1 - k) })],
  ['gray', (level) => ({ r: level, g: level, b: level })],
]);

function converterOf(model: string) {
  const convert = MODELS.get(model.toLowerCase());
  if (!convert) throw new Error(`has a colour in the unknown model "${model.slice(0, 20)}"`);
  return convert;
}

export const channelCount = (model: string): number => converterOf(model).length;

/** Channels run from 0 to `top`, but Lab (D50) has its own units. */
export function fromModel(model: string, values: number[], top = 1): Hex {
  if (values.length !== channelCount(model) || !values.every(Number.isFinite)) throw new Error('has a damaged colour');
  return fromUnits(converterOf(model)(...values.map((value) => value / top)));
}

/** Lab in its own units, from channels that each run from 0 to 1. */
export const inLabUnits = (values: number[]): number[] =>
  values.map((value, index) => (index ? value * 255 - 128 : value * 100));

export const fromBytes = (bytes: Buffer): Hex => `#${bytes.toString('hex', 0, 3)}`;

export const toBytes = (hex: Hex): Buffer => Buffer.from(toRgb(hex));

export const fractions = (hex: Hex): number[] => toRgb(hex).map((channel) => channel / 255);

export const decimals = (hex: Hex): string[] => fractions(hex).map((channel) => channel.toFixed(6));

export function fromHexText(text = ''): Hex {
  if (!/^#[0-9a-f]{6}$/i.test(text)) throw new Error('has a damaged colour');
  return text.toLowerCase();
}

/** CSS's name for the space of each well-known ICC profile. The first match wins. */
const SPACES: [RegExp, string][] = [
  [/^$|^srgb(?!.*(g10|linear))/i, 'srgb'],
  [/^srgb|scrgb/i, 'srgb-linear'],
  [/g10|linear/i, ''],
  [/p3/i, 'display-p3'],
  [/adobe ?rgb|clayrgb/i, 'a98-rgb'],
  [/prophoto|largergb/i, 'prophoto-rgb'],
  [/2020(?!.*pq)/i, 'rec2020'],
];

/** Red, green and blue from 0 to 1, in the profile of that name. */
export function fromProfile(profile: string, values: number[], warn: Warn): Hex {
  const asWritten = fromModel('rgb', values);
  const space = SPACES.find(([pattern]) => pattern.test(profile.slice(0, 100)))?.[1];
  if (!space) warn(`has colours in the profile ${JSON.stringify(profile.slice(0, 60))}, which are read as sRGB`);
  if (!space || space === 'srgb') return asWritten;
  return parseColor(`color(${space} ${values.map((value) => value.toFixed(8)).join(' ')})`) ?? asWritten;
}
