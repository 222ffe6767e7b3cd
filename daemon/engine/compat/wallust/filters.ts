import { basename } from 'node:path/posix';
import { hexByte, type Rgb, toRgb } from '../../color/hex.ts';
import { expected } from '../../notations/filters.ts';
import type { Filter } from '../../templates/jinja/index.ts';
import { blend, blendChannel, complementary, darken, lighten, saturate } from './arithmetic.ts';

const COLOR = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** `alpha` is from 0 to 255, where the text had one. */
function readColor(value: unknown): { rgb: Rgb; alpha?: number } {
  const written = typeof value === 'string' ? COLOR.exec(value)?.[1] : undefined;
  if (!written) throw expected('a colour', value);
  const digits = written.length < 6 ? written.replace(/./g, '$&$&') : written;
  return { rgb: toRgb(`#${digits}`), alpha: digits.length > 6 ? Number.parseInt(digits.slice(6), 16) : undefined };
}

function readAmount(value: unknown): number {
  if (typeof value !== 'number' || Number.isNaN(value)) throw expected('an amount such as 0.2', value);
  return value;
}

function readText(value: unknown): string {
  if (typeof value === 'object' || value === undefined) throw expected('a text', value);
  return String(value);
}

function percentToByte(value: unknown): number {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0 || value > 100) {
    throw expected('a whole number from 0 to 100', value);
  }
  return Math.round((value * 255) / 100);
}

const fraction = (byte: number) => (byte / 255).toFixed(4);

/** wallust's filters. `alpha` is the configured opacity, from 0 to 100. */
export function colorFilters(options: { alpha: number; upperCase: boolean }): Record<string, Filter> {
  const write = (rgb: Rgb, alpha?: number) => {
    const digits = (alpha === undefined ? rgb : [...rgb, alpha]).map(hexByte).join('');
    return `#${options.upperCase ? digits.toUpperCase() : digits}`;
  };
  // wallust's way through HSV keeps the alpha digits, but not their value.
  const adjust = (value: unknown, change: (rgb: Rgb) => Rgb, throughHsv = false) => {
    const { rgb, alpha } = readColor(value);
    return write(change(rgb), throughHsv && alpha !== undefined ? 255 : alpha);
  };
  return {
    lighten: (value, amount) => adjust(value, (rgb) => lighten(rgb, readAmount(amount))),
    darken: (value, amount) => adjust(value, (rgb) => darken(rgb, readAmount(amount))),
    saturate: (value, amount) => adjust(value, (rgb) => saturate(rgb, readAmount(amount)), true),
    complementary: (value) => adjust(value, complementary, true),
    blend: (value, other) => {
      const [first, second] = [readColor(value), readColor(other)];
      // In wallust, the argument decides whether the result has alpha digits.
      const alpha = second.alpha === undefined ? undefined : blendChannel(first.alpha ?? 255, second.alpha);
      return write(blend(first.rgb, second.rgb), alpha);
    },
    hexa: (value) => write(readColor(value).rgb, percentToByte(Math.round(options.alpha))),
    alpha_hexa: (value) => hexByte(percentToByte(value)).toUpperCase(),
    xrgb: (value) => readColor(value).rgb.map(hexByte).join('/').toUpperCase(),
    rgb: (value) => readColor(value).rgb.join(','),
    red: (value) => String(readColor(value).rgb[0]),
    green: (value) => String(readColor(value).rgb[1]),
    blue: (value) => String(readColor(value).rgb[2]),
    rgbf: (value) => readColor(value).rgb.map(fraction).join(', '),
    redf: (value) => fraction(readColor(value).rgb[0]),
    greenf: (value) => fraction(readColor(value).rgb[1]),
    bluef: (value) => fraction(readColor(value).rgb[2]),
    strip: (value) => readText(value).replace(/^#/, ''),
    basename: (value) => basename(readText(value)),
  };
}
