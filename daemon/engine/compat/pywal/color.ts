import { convertRgbToLrgb, wcagLuminance } from 'culori/fn';
import { fromRgb, hexByte, mapChannels, type Rgb, toRgb } from '../../color/hex.ts';
import { withPoint } from '../../templates/decimal.ts';
import { brightenTruncated, darkenTruncated, lightenTruncated, withSaturationTruncated } from './arithmetic.ts';

export interface PywalColor {
  /** `#rrggbb` in any letter case. */
  text: string;
  /** From 0 to 100. */
  alpha: number;
}

type Property = (color: PywalColor) => string;
/** Takes what stands between the brackets, and throws where that is no number. */
type Method = (argument: string) => (color: PywalColor, defaultAlpha: number) => PywalColor;

const NUMBER = /^-?(\d+(\.\d*)?|\.\d+)%?$/;

const packed = ({ text }: PywalColor) => Number.parseInt(text.slice(1), 16);
const alphaHex = ({ alpha }: PywalColor) => hexByte(Math.trunc((alpha / 100) * 255)).toUpperCase();

const share = (byte: number) => (byte / 255).toFixed(3);

/** pywal starts from the channels as it prints them, so this is not quite the luminance of the contrast checks. */
function luminance({ text }: PywalColor): string {
  const [r, g, b] = mapChannels(toRgb(text), (byte) => Number(share(byte)));
  const sum = wcagLuminance(convertRgbToLrgb({ r, g, b }));
  // Python turns to an exponent sooner, and gives it two digits.
  return sum > 0 && sum < 1e-4 ? sum.toExponential().replace('e-', 'e-0') : withPoint(sum);
}

const channelProperties = (name: string, index: 0 | 1 | 2): Record<string, Property> => ({
  [name]: ({ text }) => share(toRgb(text)[index]),
  [`${name}_hex`]: ({ text }) => text.slice(1 + index * 2, 3 + index * 2),
  [`${name}_dec`]: ({ text }) => String(toRgb(text)[index]),
});

export const PROPERTIES: Record<string, Property> = {
  hex_color: ({ text }) => text,
  strip: ({ text }) => text.slice(1),
  rgb: ({ text }) => toRgb(text).join(','),
  rgbspace: ({ text }) => toRgb(text).join(' '),
  rgba: ({ text, alpha }) => `rgba(${toRgb(text).join(',')},${withPoint(alpha / 100)})`,
  xrgba: ({ text }) => `${toRgb(text).map(hexByte).join('/')}/ff`,
  hex_argb: (color) => `#${alphaHex(color)}${color.text.slice(1)}`,
  alpha: ({ text, alpha }) => `[${alpha}]${text}`,
  alpha_num: ({ alpha }) => String(alpha),
  alpha_dec: ({ alpha }) => withPoint(alpha / 100),
  alpha_hex: alphaHex,
  decimal: (color) => `#${packed(color)}`,
  decimal_strip: (color) => String(packed(color)),
  octal: (color) => `#${packed(color).toString(8)}`,
  octal_strip: (color) => packed(color).toString(8),
  w3_luminance: luminance,
  ...channelProperties('red', 0),
  ...channelProperties('green', 1),
  ...channelProperties('blue', 2),
};

function readNumber(argument: string): number {
  const number = NUMBER.test(argument) ? Number.parseFloat(argument) : Number.NaN;
  if (!Number.isFinite(number)) throw new Error('expected a number, such as 20');
  return number;
}

/** pywal reads only the digits of a percentage, so 0.5 is 5. Past 100 it prints no colour, and the point counts here. */
function readShare(argument: string): number {
  const size = Math.abs(readNumber(argument));
  const digits = argument.includes('.') ? Number(withPoint(size).replace('.', '')) : size;
  return Math.min(100, digits > 100 ? size : digits) / 100;
}

const changing =
  (change: (rgb: Rgb, amount: number) => Rgb, readAmount = readShare): Method =>
  (argument) => {
    const amount = readAmount(argument);
    return ({ text }, alpha) => ({ text: fromRgb(change(toRgb(text), amount)), alpha });
  };

export const METHODS: Record<string, Method> = {
  lighten: changing(lightenTruncated),
  darken: changing(darkenTruncated),
  saturate: changing(withSaturationTruncated),
  foxify: changing(brightenTruncated, readNumber),
  adjust_alpha: (argument) => {
    const size = Math.abs(readNumber(argument || '100'));
    const alpha = Math.min(100, Math.trunc(size < 1 ? size * 100 : size));
    return ({ text }) => ({ text, alpha });
  },
};
