// The five families that order colours by lightness.
import { convertHslToRgb, convertRgbToHsl } from 'culori/fn';
import { type Rgb, toUnits } from '../../../color/hex.ts';
import { between } from '../../../color/oklch.ts';
import { blend, darken, lighten } from '../arithmetic.ts';
import { most, rising, type Swatch, swatchOf, toned } from '../swatch.ts';
import { ACCENTS, type Family } from './layout.ts';

const OFF_WHITE: Rgb = [238, 238, 238];
const SURFACE_CHROMA = 0.2;

/** How far a colour's lightness moves to make a surface, when it is under 20, under 60, under 80, or more. */
type Shifts = readonly [number, number, number, number];
const DARK_GROUND: Shifts = [0, -40, -70, -80];
const DARK_PANEL: Shifts = [18, -30, -50, -60];
const LIGHT_GROUND: Shifts = [70, 60, 30, 20];
const LIGHT_PANEL: Shifts = [60, 70, 30, 20];

function surface(swatch: Swatch, shifts: Shifts): Rgb {
  const { l, c } = swatch;
  return toned(swatch, l + shifts[l < 20 ? 0 : l < 60 ? 1 : l < 80 ? 2 : 3], c * SURFACE_CHROMA);
}

function ranked(colors: Swatch[]) {
  const darkFirst = rising(colors, ({ l }) => l).map(({ rgb }) => rgb);
  return {
    darkest: most(colors, ({ l }) => -l),
    lightest: most(colors, ({ l }) => l),
    commonest: most(colors, ({ count }) => count),
    darkSix: darkFirst.slice(0, ACCENTS),
    lightSix: darkFirst.slice(-ACCENTS),
  };
}

function lightText({ rgb }: Swatch) {
  const color7 = blend(OFF_WHITE, rgb);
  return { foreground: lighten(rgb, 0.65), color7, color8: darken(color7, 0.3), color15: color7 };
}

function darkOnLight(ink: Swatch, paper: Swatch) {
  const foreground = darken(ink.rgb, 0.55);
  return {
    background: surface(paper, LIGHT_GROUND),
    foreground,
    color0: surface(paper, LIGHT_PANEL),
    color7: foreground,
    color8: darken(paper.rgb, 0.3),
    color15: darken(ink.rgb, 0.85),
  };
}

/** A light colour is halved, and a dull one, short of grey, gains saturation. */
function deepened(rgb: Rgb): Rgb {
  const { h, s, l } = convertRgbToHsl(toUnits(rgb));
  const { r, g, b } = convertHslToRgb({ h, s: s > 0.02 && s < 0.5 ? between(s, 1, 0.15) : s, l: l > 0.5 ? l / 2 : l });
  return [r * 255, g * 255, b * 255];
}

export const dark: Family = (colors) => {
  const { darkest, lightest, lightSix } = ranked(colors);
  const [background, color0] = [surface(darkest, DARK_GROUND), surface(darkest, DARK_PANEL)];
  return { ...lightText(lightest), background, color0, accents: lightSix };
};

export const harddark: Family = (colors) => {
  const { darkest, lightest, commonest, darkSix } = ranked(colors);
  const [background, color0] = [darken(commonest.rgb, 0.65), surface(lightest, DARK_PANEL)];
  const text = lightText(darkest);
  const cursor = blend(text.foreground, darkSix[4] ?? text.foreground);
  return { ...text, background, color0, cursor, accents: darkSix };
};

export const light: Family = (colors) => {
  const { darkest, lightest, darkSix } = ranked(colors);
  const darker = (swatch: Swatch) => toned(swatch, swatch.l - 9);
  const accents = darkSix.toReversed().map((rgb, index) => (index === 0 ? darker(swatchOf(rgb)) : rgb));
  return { ...darkOnLight(darkest, lightest), accents };
};

export const softlight: Family = (colors) => {
  const { darkest, lightest, lightSix } = ranked(colors);
  const frame = darkOnLight(lightest, darkest);
  return { ...frame, cursor: blend(frame.foreground, lightSix[1] ?? frame.foreground), accents: lightSix.toReversed() };
};

export const softdark: Family = (colors, variant) => {
  const { lightest, commonest } = ranked(colors);
  const soft = softlight(colors, variant);
  return {
    ...soft,
    background: deepened(commonest.rgb),
    foreground: lighten(soft.background, 0.35),
    color8: darken(lightest.rgb, 0.3),
    color15: blend(OFF_WHITE, lightest.rgb),
  };
};
