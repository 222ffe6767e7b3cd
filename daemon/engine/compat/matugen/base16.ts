import { argbFromHex, Hct, hexFromArgb, sanitizeDegreesDouble } from '@material/material-color-utilities';
import { fromRgb, type Hex, mapChannels, mixRgb, toRgb } from '../../color/hex.ts';
import { hueTurn } from '../../color/oklch.ts';
import type { Tone } from '../../scheme/scheme.ts';
import { fromHsl, singleChannel, toHsl } from './hsl.ts';

const RAMP_STEPS = 8;
const RED_HUE = 25;
const GREEN_HUE = 118;
/** The share of the way that red and green move toward the source's hue. */
const PULL = 0.2;

export const BASE16_NAMES = Array.from({ length: 16 }, (_, index) => `base0${index.toString(16)}`);

/** `base00` to `base0f`, as matugen makes them from one colour. */
export function base16(source: Hex, mode: Tone): Hex[] {
  const { hue, saturation, lightness } = toHsl(mapChannels(toRgb(source), (byte) => singleChannel(byte / 255)));
  const dark = fromHsl({ hue, saturation: saturation * 0.7, lightness: lightness * 0.2 });
  const light = fromHsl({ hue, saturation: saturation * 0.3, lightness: lightness * 1.5 });
  const ramp = Array.from({ length: RAMP_STEPS }, (_, step) => fromRgb(mixRgb(dark, light, step / (RAMP_STEPS - 1))));
  return [...(mode === 'dark' ? ramp : ramp.reverse()), ...accents(source)];
}

function accents(source: Hex): Hex[] {
  const { hue, chroma, tone } = Hct.fromInt(argbFromHex(source));
  const red = RED_HUE + PULL * hueTurn(RED_HUE, hue);
  const green = GREEN_HUE + PULL * hueTurn(GREEN_HUE, hue);
  const [vivid, soft] = [Math.max(chroma, 80), Math.max(chroma / 2, 40)];
  const color = (itsHue: number, itsChroma: number, itsTone = 50 + 0.3 * tone) =>
    hexFromArgb(Hct.from(sanitizeDegreesDouble(itsHue), itsChroma, itsTone).toInt());
  return [
    color(red, vivid),
    color(red + 10 * Math.sign(hueTurn(RED_HUE, hue)), soft),
    color(hue, soft),
    color(green, vivid),
    color(hue + 60, soft),
    color(hue, vivid),
    color(hue + 60, vivid),
    color(hue, Math.min(chroma / 6, 10), 20 + 0.5 * tone),
  ];
}
