// The colour space and the families that keep red in red's place, green in green's, and so on.

import { between, clamp, hueGap, hueTurn } from '../../../color/oklch.ts';
import { darken, lighten } from '../arithmetic.ts';
import { fromPolar, hueOf, meanOf, most, type Swatch, swatchOf, toned } from '../swatch.ts';
import type { Family } from './layout.ts';

/** Red, green, yellow, blue, magenta and cyan: the hues that feed each, and the vivid colour that it starts from. */
const ANSI_SLOTS = [
  { from: 0, to: 60, l: 50, c: 85, h: 32 },
  { from: 120, to: 180, l: 55, c: 59, h: 150 },
  { from: 60, to: 120, l: 80, c: 83, h: 102 },
  { from: 210, to: 300, l: 52, c: 78, h: 287 },
  { from: 300, to: 360, l: 56, c: 87, h: 345 },
  { from: 180, to: 210, l: 84, c: 46, h: 204 },
];

/** With less chroma than this, a colour has no name but grey. */
const NAMED_CHROMA = 15;
const PICTURE_SHARE = 1 / 3;
const MOST_TURN = 10;
const [DARKEST_ACCENT, LIGHTEST_ACCENT] = [42, 82];
/** Under half the gap between two slots, so that no colour takes both. */
const HUE_REACH = 23;
const LIGHTEST_ON_LIGHT = 48;

function blackAndGrey(swatches: Swatch[]): [Swatch, Swatch] {
  const held = (swatch: Swatch, low: number, high: number, mostChroma: number) =>
    swatchOf(toned(swatch, clamp(swatch.l, low, high), Math.min(swatch.c, mostChroma)), swatch.count);
  const [darkest, lightest] = [most(swatches, ({ l }) => -l), most(swatches, ({ l }) => l)];
  return [held(darkest, 5, 10, 13), held(lightest, 86, 95, 8)];
}

/** Black, six accents that lean toward the picture's colours of their hue, and grey. */
export function ansiColors(swatches: Swatch[]): Swatch[] {
  const accents = ANSI_SLOTS.map(({ from, to, l, c, h }) => {
    const band = swatches.filter((one) => one.c >= NAMED_CHROMA && hueOf(one) >= from && hueOf(one) < to);
    if (band.length === 0) return swatchOf(fromPolar(l, c, h));
    const mean = meanOf(band);
    const lightness = clamp(between(l, mean.l, PICTURE_SHARE), DARKEST_ACCENT, LIGHTEST_ACCENT);
    const turn = clamp(hueTurn(h, hueOf(mean)) * PICTURE_SHARE, -MOST_TURN, MOST_TURN);
    return swatchOf(fromPolar(lightness, between(c, mean.c, PICTURE_SHARE), h + turn), mean.count);
  });
  const [black, grey] = blackAndGrey(swatches);
  return [black, ...accents, grey];
}

/** Each slot takes the gathered colour nearest its hue, or its own vivid one where none is near. */
function namedAccents(colors: Swatch[]): Swatch[] {
  return ANSI_SLOTS.map(({ l, c, h }) => {
    const gap = (swatch: Swatch) => hueGap(hueOf(swatch), h);
    const near = colors.filter((swatch) => swatch.c >= NAMED_CHROMA && gap(swatch) < HUE_REACH);
    return near.length > 0 ? most(near, (swatch) => -gap(swatch)) : swatchOf(fromPolar(l, c, h));
  });
}

export const ansidark: Family = (colors) => {
  const [{ rgb: black }, { rgb: grey }] = blackAndGrey(colors);
  return {
    background: darken(black, 0.2),
    foreground: grey,
    cursor: grey,
    accents: namedAccents(colors).map(({ rgb }) => rgb),
    color0: lighten(black, 0.1),
    color7: grey,
    color8: lighten(black, 0.25),
    color15: grey,
  };
};

export const ansilight: Family = (colors) => {
  const [{ rgb: black }, { rgb: grey }] = blackAndGrey(colors);
  return {
    background: lighten(grey, 0.6),
    foreground: black,
    cursor: black,
    accents: namedAccents(colors).map((swatch) => toned(swatch, Math.min(swatch.l, LIGHTEST_ON_LIGHT))),
    color0: grey,
    color7: black,
    color8: darken(grey, 0.4),
    color15: black,
  };
};
