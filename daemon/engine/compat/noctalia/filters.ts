import { clamp } from '../../color/oklch.ts';
import { reserveText, splittable } from '../../templates/budget.ts';
import { caseFilters } from '../../templates/letter-case.ts';
import { quoted } from '../../templates/messages.ts';
import { type Color, isColor } from '../matugen/color.ts';
import { asText, type Hsl, hslOf, readColor, withChannels, withHsl } from './color.ts';

/** `argument` is all that follows the filter's name, as it was written. */
type Filter = (input: unknown, argument: string) => unknown;

/** Material's limit for harmonizing, in degrees. */
const MOST_TURN = 15;

function asColor(input: unknown): Color {
  const color = isColor(input) ? input : readColor(input);
  if (!color) throw new Error(`expected a colour, but got ${quoted(asText(input))}`);
  return color;
}

function asNumber(text = ''): number {
  const number = text.trim() ? Number(text.replace(/^\s*(["'])(.*)\1$/, '$2')) : Number.NaN;
  if (!Number.isFinite(number)) throw new Error(`expected a number, but got ${text ? quoted(text) : 'nothing'}`);
  return number;
}

const byAmount =
  (change: (color: Color, amount: number) => Color): Filter =>
  (input, argument) =>
    change(asColor(input), asNumber(argument));

const setChannel = (wanted: number) =>
  byAmount((color, amount) => withChannels(color, (channel, index) => (index === wanted ? amount : channel)));

const inHsl = (change: (own: Hsl, amount: number) => Partial<Hsl>) =>
  byAmount((color, amount) => withHsl(color, (own) => change(own, amount)));

/** Turns the hue toward that of the colour in the argument. `turn` gets the whole way there, with its sign. */
const toward =
  (turn: (way: number, rest?: string) => number): Filter =>
  (input, argument) => {
    const [, hex, rest] = argument.match(/^["']?(#[0-9a-f]{6})["']?\s*(?:,(.*))?$/i) ?? [];
    return withHsl(asColor(input), ({ h }) => {
      const way = hslOf(asColor(hex ?? argument)).h - h;
      return { h: h + turn(Math.abs(way) > 180 ? way - Math.sign(way) * 360 : way, rest) };
    });
  };

function replace(input: unknown, argument: string): string {
  const [, ...groups] = argument.match(/^"([^"]*)"\s*,\s*"([^"]*)"$|^'([^']*)'\s*,\s*'([^']*)'$/) ?? [];
  const [old, replacement] = groups.filter((group) => group !== undefined);
  if (old === undefined || replacement === undefined) throw new Error('expected two texts in quotes, as in "_", "-"');
  const text = splittable(asText(input));
  const pieces = old ? text.split(old) : [text];
  reserveText(text.length + pieces.length * replacement.length);
  return pieces.join(replacement);
}

const words = (input: unknown) =>
  splittable(asText(input))
    .split(/[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());

export const FILTERS: Record<string, Filter> = {
  grayscale(input) {
    const color = asColor(input);
    return withChannels(color, () => 0.299 * color.rgb[0] + 0.587 * color.rgb[1] + 0.114 * color.rgb[2]);
  },
  invert: (input) => withChannels(asColor(input), (channel) => 255 - channel),
  set_alpha: byAmount((color, amount) => ({ ...color, alpha: clamp(amount, 0, 1) })),
  set_red: setChannel(0),
  set_green: setChannel(1),
  set_blue: setChannel(2),
  set_hue: inHsl((_, h) => ({ h })),
  rotate_hue: inHsl(({ h }, amount) => ({ h: h + amount })),
  set_saturation: inHsl((_, amount) => ({ s: amount / 100 })),
  set_lightness: inHsl((_, amount) => ({ l: amount / 100 })),
  lighten: inHsl(({ l }, amount) => ({ l: l + amount / 100 })),
  darken: inHsl(({ l }, amount) => ({ l: l - amount / 100 })),
  saturate: inHsl(({ s }, amount) => ({ s: s + amount / 100 })),
  desaturate: inHsl(({ s }, amount) => ({ s: s - amount / 100 })),
  auto_lightness: inHsl(({ l }, amount) => ({ l: l + (l < 0.5 ? amount : -amount) / 100 })),
  blend: toward((way, share) => way * clamp(asNumber(share), 0, 1)),
  harmonize: toward((way) => clamp(way / 2, -MOST_TURN, MOST_TURN)),
  to_color: (input) => input,
  replace,
  lower_case: (input) => asText(input).toLowerCase(),
  ...caseFilters(words),
};
