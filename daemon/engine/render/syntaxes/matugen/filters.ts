import { argbFromHex, Blend, hexFromArgb } from '@material/material-color-utilities';
import { didYouMean } from '../../../../../config/suggest.ts';
import { fromRgb, type Rgb, toRgb } from '../../../color/hex.ts';
import { fromHsl, type Hsl, toHsl } from '../../../color/hsl.ts';
import { reserveText } from '../../budget.ts';
import { type Color, colorText, FORMAT_NAMES, type Format, inByte, isFormat, truncated } from './color.ts';
import { asColor, asNumber, asText, describe } from './values.ts';

export interface Call {
  /** Throws where the argument is missing. */
  arg(index: number): unknown;
  /** The format of the variable that the filters started from. */
  format: Format;
}

type Filter = (input: unknown, call: Call) => unknown;

const amount = (call: Call) => asNumber(call.arg(0));

const onRgb =
  (change: (color: Color, call: Call) => Rgb): Filter =>
  (input, call): Color => {
    const color = asColor(input, call.format);
    const [red, green, blue] = change(color, call);
    return { ...color, rgb: [inByte(red), inByte(green), inByte(blue)] };
  };

const onHsl = (part: keyof Hsl, change: (old: number, amount: number) => number) =>
  onRgb(({ rgb }, call) => {
    const hsl = toHsl(rgb);
    return fromHsl({ ...hsl, [part]: change(hsl[part], amount(call)) });
  });

const withOther = (mix: (own: number, other: number, call: Call) => number) =>
  onRgb((color, call) => {
    const argb = (one: Color) => argbFromHex(fromRgb(truncated(one)));
    return toRgb(hexFromArgb(mix(argb(color), argb(asColor(call.arg(0))), call)));
  });

function saturate({ rgb }: Color, call: Call): Rgb {
  const space = call.arg(1);
  if (space === 'hsl') {
    const hsl = toHsl(rgb);
    return fromHsl({ ...hsl, saturation: hsl.saturation + amount(call) });
  }
  if (space !== 'hsv') throw new Error(`expected hsl or hsv, but got ${describe(space)}`);
  const value = Math.max(...rgb);
  const saturation = value && 1 - Math.min(...rgb) / value;
  const wanted = Math.min(1, Math.max(0, saturation + amount(call) / 100));
  const pure = fromHsl({ hue: toHsl(rgb).hue, saturation: 100, lightness: 50 });
  const channel = (at: 0 | 1 | 2) => value * (1 - wanted * (1 - pure[at] / 255));
  return [channel(0), channel(1), channel(2)];
}

function format(input: unknown, call: Call): string {
  const name = asText(call.arg(0));
  if (!isFormat(name)) throw new Error(`unknown format ${describe(name)}${didYouMean(name, FORMAT_NAMES)}`);
  return colorText({ ...asColor(input), format: name });
}

function replace(input: unknown, call: Call): string {
  const [text, old, replacement] = [asText(input), asText(call.arg(0)), asText(call.arg(1))];
  const pieces = old ? text.split(old) : ['', ...text, ''];
  reserveText(pieces.length * replacement.length);
  return pieces.join(replacement);
}

const WORD_BREAK = /[-_ ]|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{LC})(?=\d)|(?<=\d)(?=\p{LC})/u;

const words = (input: unknown) =>
  asText(input)
    .split(WORD_BREAK)
    .map((word) => word.toLowerCase());
const capitalized = (word: string) => word.replace(/^./u, (first) => first.toUpperCase());

const FILTERS: Record<string, Filter> = {
  set_red: onRgb(({ rgb }, call) => [amount(call), rgb[1], rgb[2]]),
  set_green: onRgb(({ rgb }, call) => [rgb[0], amount(call), rgb[2]]),
  set_blue: onRgb(({ rgb }, call) => [rgb[0], rgb[1], amount(call)]),
  set_alpha: (input, call) => ({ ...asColor(input, call.format), alpha: amount(call) }),
  set_hue: onHsl('hue', (_, hue) => hue),
  set_saturation: onHsl('saturation', (_, saturation) => saturation),
  // A negative amount can only come from a template for matugen 2, where the filter added.
  set_lightness: onHsl('lightness', (old, lightness) => (lightness < 0 ? old + lightness : lightness)),
  lighten: onHsl('lightness', (old, points) => old + points),
  auto_lightness: onHsl('lightness', (old, points) => (old < 50 ? old + points : old - points)),
  saturate: onRgb(saturate),
  invert: onRgb(({ rgb }) => [255 - rgb[0], 255 - rgb[1], 255 - rgb[2]]),
  grayscale: onRgb(({ rgb }) => {
    const grey = (Math.max(...rgb) + Math.min(...rgb)) / 2;
    return [grey, grey, grey];
  }),
  blend: withOther((own, other, call) => Blend.hctHue(own, other, asNumber(call.arg(1)))),
  harmonize: withOther((own, other) => Blend.harmonize(own, other)),
  to_color: (input, call) => asColor(input, call.format),
  format,
  replace,
  lower_case: (input) => words(input).join(' '),
  snake_case: (input) => words(input).join('_'),
  kebab_case: (input) => words(input).join('-'),
  pascal_case: (input) => words(input).map(capitalized).join(''),
  camel_case: (input) =>
    words(input)
      .map((word, index) => (index ? capitalized(word) : word))
      .join(''),
  to_upper: (input) => asText(input).toUpperCase(),
  to_lower: (input) => asText(input).toLowerCase(),
};

export function filterNamed(name: string): Filter {
  const filter = Object.hasOwn(FILTERS, name) && FILTERS[name];
  if (!filter) throw new Error(`unknown filter "${name}"${didYouMean(name, Object.keys(FILTERS))}`);
  return filter;
}
