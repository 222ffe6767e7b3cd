import { argbFromHex, Blend, hexFromArgb } from '@material/material-color-utilities';
import { fromRgb, mapChannels, toRgb } from '../../color/hex.ts';
import { clamp, wrapHue } from '../../color/oklch.ts';
import { reserveText, splittable } from '../../templates/budget.ts';
import { caseFilters } from '../../templates/letter-case.ts';
import { entryNamed } from '../../templates/messages.ts';
import { ALL_FORMATS, type Color, inByte, truncated } from './color.ts';
import { fromHsl, type Hsl, toHsl } from './hsl.ts';
import { asColor, asNumber, asText, describe } from './values.ts';

interface Call {
  args: unknown[];
  /** The format of the variable that the filters started from. */
  format: string;
}

type Filter = (input: unknown, call: Call) => unknown;

function arg({ args }: Call, index: number): unknown {
  if (index >= args.length) throw new Error(`argument ${index + 1} is missing`);
  return args[index];
}

const amount = (call: Call) => asNumber(arg(call, 0));

const onColor =
  (change: (color: Color, call: Call) => Color): Filter =>
  (input, call) =>
    change(asColor(input, call.format), call);

/** The result is in RGB. */
function withChannels(color: Color, change: (channel: number, index: 0 | 1 | 2) => number): Color {
  return { ...color, rgb: mapChannels(color.rgb, (channel, index) => inByte(change(channel, index))), hsl: undefined };
}

const setChannel = (wanted: number) =>
  onColor((color, call) => withChannels(color, (channel, index) => (index === wanted ? amount(call) : channel)));

const hslOf = (color: Color) => color.hsl ?? toHsl(color.rgb);

function withPart(color: Color, part: keyof Hsl, value: number): Color {
  const hsl = { ...hslOf(color), [part]: clamp(value, 0, part === 'hue' ? 360 : 100) };
  return { ...color, rgb: mapChannels(fromHsl(hsl), inByte), hsl };
}

/** Unlike setting a part, this leaves a colour in RGB if it was. */
function shifted(color: Color, part: keyof Hsl, points: number): Color {
  const moved = withPart(color, part, hslOf(color)[part] + points);
  return { ...moved, hsl: color.hsl && moved.hsl };
}

const mixing = (mix: (own: number, other: number, call: Call) => number) =>
  onColor((color, call) => {
    const argb = (one: Color) => argbFromHex(fromRgb(truncated(one)));
    const rgb = toRgb(hexFromArgb(mix(argb(color), argb(asColor(arg(call, 0))), call)));
    return { ...color, rgb, hsl: color.hsl && toHsl(rgb) };
  });

function saturate(color: Color, call: Call): Color {
  const space = call.args.length > 1 ? call.args[1] : 'hsl';
  if (space === 'hsl') return shifted(color, 'saturation', amount(call));
  if (space !== 'hsv') throw new Error(`expected hsl or hsv, but got ${describe(space)}`);
  const value = Math.max(...color.rgb);
  const saturation = value && 1 - Math.min(...color.rgb) / value;
  const wanted = clamp(saturation + amount(call) / 100, 0, 1);
  const pure = fromHsl({ hue: hslOf(color).hue, saturation: 100, lightness: 50 });
  return withChannels(color, (_, index) => value * (1 - wanted * (1 - pure[index] / 255)));
}

const invert = (color: Color): Color =>
  color.hsl ? withPart(color, 'hue', (color.hsl.hue + 180) % 360) : withChannels(color, (channel) => 255 - channel);

function grayscale(color: Color): Color {
  if (color.hsl) return withPart(color, 'saturation', 0);
  return withChannels(color, () => (Math.max(...color.rgb) + Math.min(...color.rgb)) / 2);
}

function replace(input: unknown, call: Call): string {
  const [text, old, replacement] = [splittable(asText(input)), asText(arg(call, 0)), asText(arg(call, 1))];
  const pieces = old ? text.split(old) : ['', ...text, ''];
  reserveText(pieces.length * replacement.length);
  return pieces.join(replacement);
}

const WORD_BREAK = /[-_ ]|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{LC})(?=\d)|(?<=\d)(?=\p{LC})/u;

const words = (input: unknown) =>
  splittable(asText(input))
    .split(WORD_BREAK)
    .map((word) => word.toLowerCase());

export const FILTERS: Record<string, Filter> = {
  set_red: setChannel(0),
  set_green: setChannel(1),
  set_blue: setChannel(2),
  set_alpha: onColor((color, call) => ({ ...color, alpha: amount(call) })),
  set_hue: onColor((color, call) => withPart(color, 'hue', amount(call))),
  set_saturation: onColor((color, call) => withPart(color, 'saturation', amount(call))),
  // A negative amount can only come from a template for matugen 2, where the filter added.
  set_lightness: onColor((color, call) => (amount(call) < 0 ? shifted : withPart)(color, 'lightness', amount(call))),
  lighten: onColor((color, call) => shifted(color, 'lightness', amount(call))),
  auto_lightness: onColor((color, call) =>
    shifted(color, 'lightness', hslOf(color).lightness < 50 ? amount(call) : -amount(call)),
  ),
  saturate: onColor(saturate),
  invert: onColor(invert),
  grayscale: onColor(grayscale),
  blend: mixing((own, other, call) => Blend.hctHue(own, other, asNumber(arg(call, 1)))),
  harmonize: mixing((own, other) => Blend.harmonize(own, other)),
  to_color: (input, call) => asColor(input, call.format),
  format: (input, call) => String(entryNamed(ALL_FORMATS, 'format', asText(arg(call, 0)))(asColor(input))),
  replace,
  lower_case: (input) => words(input).join(' '),
  ...caseFilters(words),
  to_upper: (input) => asText(input).toUpperCase(),
  to_lower: (input) => asText(input).toLowerCase(),
  // noctalia's.
  darken: onColor((color, call) => shifted(color, 'lightness', -amount(call))),
  desaturate: onColor((color, call) => shifted(color, 'saturation', -amount(call))),
  rotate_hue: onColor((color, call) => withPart(color, 'hue', wrapHue(hslOf(color).hue + amount(call)))),
};
