import { colorsNamed, converter, differenceEuclidean, getMode, type Mode, nearest } from 'culori/fn';
import { parseCssColor } from '../../../config/formats/css-color.ts';
import { once } from '../../../config/lazy.ts';
import { fromRgb, toUnits } from '../color/hex.ts';
import { clamp } from '../color/oklch.ts';
import { type Color, findByPattern, type Notation, rounded } from './notation.ts';

/** Any CSS colour, brought into sRGB. */
export function readCss(text: string): Color | undefined {
  const color = parseCssColor(text);
  const byte = (share = 0) => Math.round(clamp(share, 0, 1) * 255) || 0;
  return color && { r: byte(color.r), g: byte(color.g), b: byte(color.b), alpha: color.alpha ?? 1 };
}

export const hexOf = ({ r, g, b }: Color): string => fromRgb([r, g, b]);

/** A colour's channels in one of culori's spaces, in their order. */
export function channelsIn(mode: Mode, { r, g, b }: Color): number[] {
  const converted = converter(mode)({ mode: 'rgb', ...toUnits([r, g, b]) });
  const names = getMode(mode).channels.slice(0, 3);
  return names.map((channel) => Reflect.get(converted, channel) ?? 0);
}

const inForm = (value: number, form: number | '%' = 1): string =>
  form === '%' ? `${rounded(value * 100, 1)}%` : String(rounded(value, form));

/** `rgb` and `hsl` keep their commas, which every program reads. The newer functions have none. */
function cssFunction(name: string, parts: (color: Color) => string[]): Notation {
  const hasCommas = /^(rgb|hsl)/.test(name);
  const expression = new RegExp(`\\b${name}\\([^()\\n]{1,120}\\)`, 'gi');
  return {
    findAll: (text) => findByPattern(text, expression, ([found]) => readCss(found)),
    write(color) {
      const alpha = color.alpha < 1 || name.endsWith('a') ? inForm(color.alpha, 3) : undefined;
      if (hasCommas)
        return `${name.slice(0, 3)}${alpha ? 'a' : ''}(${[...parts(color), alpha ?? []].flat().join(', ')})`;
      return `${name}(${parts(color).join(' ')}${alpha ? ` / ${alpha}` : ''})`;
    },
  };
}

const rgb = ({ r, g, b }: Color) => [r, g, b].map(String);

/** Each channel with that many decimals, or as a percentage. */
const inSpace = (mode: Mode, forms: (number | '%')[]) => (color: Color) =>
  channelsIn(mode, color).map((value, at) => inForm(value, forms[at]));

/** Each has enough digits to give the same bytes when it is read back. */
export const CSS_FUNCTIONS: Record<string, Notation> = {
  rgb: cssFunction('rgb', rgb),
  rgba: cssFunction('rgba', rgb),
  hsl: cssFunction('hsl', inSpace('hsl', [1, '%', '%'])),
  hsla: cssFunction('hsla', inSpace('hsl', [1, '%', '%'])),
  hwb: cssFunction('hwb', inSpace('hwb', [1, '%', '%'])),
  lab: cssFunction('lab', inSpace('lab', [2, 2, 2])),
  lch: cssFunction('lch', inSpace('lch', [2, 2, 3])),
  oklab: cssFunction('oklab', inSpace('oklab', [5, 5, 5])),
  oklch: cssFunction('oklch', inSpace('oklch', [5, 5, 3])),
  color: cssFunction('color', ({ r, g, b }) => ['srgb', ...[r, g, b].map((byte) => inForm(byte / 255, 4))]),
};

const oklab = (css: string) => converter('oklab')(css) ?? css;
const nearestNames = once(() => nearest(Object.keys(colorsNamed), differenceEuclidean('oklab'), oklab));

/** Writes the nearest name. */
export const CSS_NAME: Notation = {
  findAll: (text) =>
    findByPattern(text, /(?<![\w#$@-])[a-z]{3,20}(?![\w(-])/gi, ([word]) =>
      Object.hasOwn(colorsNamed, word.toLowerCase()) || /^transparent$/i.test(word) ? readCss(word) : undefined,
    ),
  write: (color) => (color.alpha === 0 ? 'transparent' : (nearestNames()(oklab(hexOf(color)))[0] ?? '')),
};
