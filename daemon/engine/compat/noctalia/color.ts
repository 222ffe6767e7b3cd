// noctalia's colours are like matugen's, but their channels are whole after each filter.
import { convertRgbToHsl } from 'culori/fn';
import { mapChannels, toRgb, toUnits } from '../../color/hex.ts';
import { wrapHue } from '../../color/oklch.ts';
import { plainText } from '../../templates/pieces.ts';
import { type Color, colorOf, colorText, FORMATS, type Formats, inByte, isColor } from '../matugen/color.ts';
import { fromHsl } from '../matugen/hsl.ts';

export function readColor(text: unknown, format = 'hex'): Color | undefined {
  return typeof text === 'string' && /^#[0-9a-f]{6}$/i.test(text) ? colorOf(toRgb(text), format) : undefined;
}

/** The hue in degrees; saturation and lightness from 0 to 1. */
export type Hsl = Record<'h' | 's' | 'l', number>;

/** Templates cut the fraction off these, and matugen's steps give another last digit for the saturation. */
export const hslOf = ({ rgb }: Color): Hsl => ({ h: 0, ...convertRgbToHsl(toUnits(rgb)) });

export function withChannels(color: Color, change: (channel: number, index: 0 | 1 | 2) => number): Color {
  return { ...color, rgb: mapChannels(color.rgb, (channel, index) => inByte(Math.round(change(channel, index)))) };
}

export function withHsl(color: Color, change: (own: Hsl) => Partial<Hsl>): Color {
  const own = hslOf(color);
  const { h, s, l } = { ...own, ...change(own) };
  const rgb = fromHsl({ hue: wrapHue(h), saturation: s * 100, lightness: l * 100 });
  return withChannels(color, (_, index) => rgb[index]);
}

const saturation = (color: Color) => Math.trunc(hslOf(color).s * 100);
const hslParts = (color: Color) => `${FORMATS.hue(color)}, ${saturation(color)}%, ${FORMATS.lightness(color)}%`;

const OWN_FORMATS: Formats = {
  ...FORMATS,
  rgba: ({ rgb, alpha }) => `rgba(${rgb.join(', ')}, ${alpha})`,
  hsl: (color) => `hsl(${hslParts(color)})`,
  hsla: (color) => `hsla(${hslParts(color)}, ${color.alpha})`,
  alpha: ({ alpha }) => alpha,
  saturation,
};

export const asText = (value: unknown): string => (isColor(value) ? colorText(value, OWN_FORMATS) : plainText(value));
