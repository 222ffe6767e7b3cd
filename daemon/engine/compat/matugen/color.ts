import { parseCssColor } from '../../../../config/formats/css-color.ts';
import { fromRgb, hexByte, mapChannels, type Rgb, roundToEven } from '../../color/hex.ts';
import { entryNamed } from '../../templates/messages.ts';
import { type Hsl, singleChannel, toHsl } from './hsl.ts';

/** No data from a user's JSON can have this key. */
const BRAND = Symbol('color');

/** A colour on its way through filters. Its channels keep their fractions until it is printed. */
export interface Color {
  [BRAND]: true;
  rgb: Rgb;
  /** Kept once a filter has set one of its parts, so that a grey remembers its hue. */
  hsl?: Hsl;
  alpha: number;
  format: string;
}

export const colorOf = (rgb: Rgb, format: string, alpha = 1): Color => ({ [BRAND]: true, rgb, alpha, format });

export const isColor = (value: unknown): value is Color =>
  typeof value === 'object' && value !== null && BRAND in value;

/** Longer than any colour. */
const MAX_LENGTH = 200;

export function readColor(text: string, format: string): Color | undefined {
  const parsed = text.length < MAX_LENGTH ? parseCssColor(text) : undefined;
  if (!parsed) return undefined;
  const rgb = mapChannels([parsed.r, parsed.g, parsed.b], (unit) => inByte(singleChannel(unit)));
  return colorOf(rgb, format, parsed.alpha);
}

export const inByte = (channel: number) => Math.min(255, Math.max(0, channel || 0));

/** With at most two decimals. */
export function numberText(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf');
  return String(Number.isInteger(value) ? value : (Math.sign(value) * Math.round(Math.abs(value) * 100)) / 100);
}

/** Only `hex` and `rgba` round the channels; the other formats cut their fractions off. */
export const truncated = ({ rgb }: Color): Rgb => mapChannels(rgb, Math.trunc);

const upperDigits = (color: Color) => fromRgb(truncated(color)).slice(1).toUpperCase();
const alphaDigits = ({ alpha }: Color) => hexByte(alpha * 255).toUpperCase();

function hslParts({ rgb }: Color): string {
  const { hue, saturation, lightness } = toHsl(rgb);
  return `${roundToEven(hue)}, ${roundToEven(saturation)}%, ${roundToEven(lightness)}%`;
}

export type Formats = Record<string, (color: Color) => string | number>;

/** Those that noctalia has too. */
export const FORMATS = {
  hex: ({ rgb }) => fromRgb(rgb),
  hex_stripped: ({ rgb }) => fromRgb(rgb).slice(1),
  rgb: (color) => `rgb(${truncated(color).join(', ')})`,
  rgb_csv: (color) => truncated(color).join(','),
  rgba: (color) => `rgba(${color.rgb.map(roundToEven).join(', ')}, ${numberText(color.alpha)})`,
  hsl: (color) => `hsl(${hslParts(color)})`,
  hsla: (color) => `hsla(${hslParts(color)}, ${numberText(color.alpha)})`,
  red: ({ rgb }) => Math.trunc(rgb[0]),
  green: ({ rgb }) => Math.trunc(rgb[1]),
  blue: ({ rgb }) => Math.trunc(rgb[2]),
  alpha: ({ alpha }) => numberText(alpha),
  hue: ({ rgb }) => Math.trunc(toHsl(rgb).hue),
  saturation: ({ rgb }) => Math.trunc(toHsl(rgb).saturation),
  lightness: ({ rgb }) => Math.trunc(toHsl(rgb).lightness),
} satisfies Formats;

export const ALL_FORMATS: Formats = {
  ...FORMATS,
  hex_alpha: (color) => `#${upperDigits(color)}${alphaDigits(color)}`,
  hex_alpha_stripped: (color) => upperDigits(color) + alphaDigits(color),
  alpha_hex: (color) => `#${alphaDigits(color)}${upperDigits(color)}`,
  alpha_hex_stripped: (color) => alphaDigits(color) + upperDigits(color),
};

export const colorText = (color: Color, formats = ALL_FORMATS): string =>
  String(entryNamed(formats, 'format', color.format)(color));
