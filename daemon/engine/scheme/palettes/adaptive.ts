import { between, clamp, hueGap, hueTurn, RADIANS } from '../../color/oklch.ts';
import type { AccentWish } from '../accents.ts';
import type { NativePalette } from '../native.ts';
import { around, type HueBin, type Profile } from '../profile.ts';
import type { Tone } from '../scheme.ts';
import { type HueName, NAMED_HUES, type NamedHue } from './names.ts';

/** Each name looks most like itself at its own lightness: yellow is light, red is not. */
const LIGHTNESS: Record<Tone, Record<HueName, number>> = {
  dark: { red: 0.7, green: 0.77, yellow: 0.83, blue: 0.71, magenta: 0.73, cyan: 0.79 },
  light: { red: 0.52, green: 0.5, yellow: 0.56, blue: 0.49, magenta: 0.5, cyan: 0.52 },
};
const BRIGHT_STEP = { dark: 0.06, light: -0.05 };

/** Chroma where the picture lacks the hue, and where it is vivid in it. Red must always be seen as a warning. */
const CHROMA: Record<HueName, readonly [number, number]> = {
  red: [0.085, 0.19],
  green: [0.062, 0.175],
  yellow: [0.07, 0.165],
  blue: [0.06, 0.175],
  magenta: [0.06, 0.18],
  cyan: [0.058, 0.14],
};
/** A dark colour needs more chroma to look as colourful. */
const LIGHT_MODE_CHROMA = 0.012;
/** With no hue to lean toward, all six take the same share of their range. */
const GREY_PICTURE_VIVIDNESS = 0.25;

/** Keeps clear of the ends of a range, which rounding to bytes could cross. */
const MARGIN = 1;
const HUE_STEP = 2;
const MOST_SHADE_GAP = 26;
/** What a degree costs, against a degree between the whole picture and its nearest accent. */
const [COST_FROM_TYPICAL, COST_OF_SHADE_GAP] = [0.011, 0.006];
/** How far an accent that the picture lacks turns toward the picture's colour. */
const HARMONY_TURN = 16;

/** Red stays red: each accent moves toward the picture inside its named range, and is vivid where the picture is. */
export const adaptive: NativePalette = (profile, mode) =>
  (Object.keys(NAMED_HUES) as HueName[]).map((name) => accent(name, profile, mode));

function accent(name: HueName, profile: Profile, mode: Tone): AccentWish {
  const { range } = NAMED_HUES[name];
  const own = profile.hues.filter((bin) => nearestName(bin.h) === name);
  const [normalHue, brightHue] = bestHues(NAMED_HUES[name], own, profile);
  const vividness = between(GREY_PICTURE_VIVIDNESS, vividnessAt(normalHue, profile), profile.colorful);
  const c = between(...CHROMA[name], vividness) + (mode === 'light' ? LIGHT_MODE_CHROMA : 0);
  const l = LIGHTNESS[mode][name] + lightnessShift(profile, mode, vividness);
  return {
    normal: { l, c, h: normalHue },
    bright: { l: l + BRIGHT_STEP[mode], c, h: brightHue },
    range,
    importance: own.reduce((sum, bin) => sum + bin.weight, 0),
  };
}

function nearestName(hue: number): HueName {
  const gapTo = ({ range: [from, to] }: NamedHue) =>
    hue >= from && hue <= to ? 0 : Math.min(hueGap(hue, from), hueGap(hue, to));
  return (Object.keys(NAMED_HUES) as HueName[]).reduce((a, b) => (gapTo(NAMED_HUES[b]) < gapTo(NAMED_HUES[a]) ? b : a));
}

/** The two nearby hues that lie closest to the picture's in this range. The truer to its name is the normal one. */
function bestHues({ range: [from, to], typical }: NamedHue, bins: HueBin[], { dominant, colorful }: Profile) {
  const resting = typical + colorful * HARMONY_TURN * Math.sin(hueTurn(typical, dominant.h) * RADIANS);
  const offsets = bins.map((bin) => typical + hueTurn(typical, bin.h));
  let best = { cost: Number.POSITIVE_INFINITY, low: typical, high: typical };
  for (let low = from + MARGIN; low <= to - MARGIN; low += HUE_STEP) {
    for (let high = low; high <= Math.min(to - MARGIN, low + MOST_SHADE_GAP); high += HUE_STEP) {
      let cost = COST_FROM_TYPICAL * Math.abs((low + high) / 2 - resting) + COST_OF_SHADE_GAP * (high - low);
      for (let index = 0; index < bins.length; index++) {
        const hue = offsets[index] ?? 0;
        cost += colorful * (bins[index]?.weight ?? 0) * Math.min(Math.abs(hue - low), Math.abs(hue - high));
      }
      if (cost < best.cost) best = { cost, low, high };
    }
  }
  const { low, high } = best;
  return hueGap(low, resting) <= hueGap(high, resting) ? ([low, high] as const) : ([high, low] as const);
}

/** From 0 to 1: how much of the picture is at or near this hue, and how strong its colour is there. */
function vividnessAt(hue: number, { hues }: Profile): number {
  const [at, near] = [around(hues, hue, 35), around(hues, hue, 115)];
  const presence = Math.max(Math.min(1, at.weight * 4) ** 0.7, Math.min(1, near.weight * 1.35));
  return presence * between(0.5, 1, clamp(near.c / 0.12, 0, 1));
}

/** A light picture gets pastels and a dark one deeper tones. Vivid accents go where sRGB has room for their chroma. */
function lightnessShift({ lightness }: Profile, mode: Tone, vividness: number): number {
  const mood = clamp(lightness - 0.5, -0.3, 0.3);
  return mode === 'dark'
    ? 0.2 * mood - 0.06 * (vividness - 0.4)
    : 0.17 * Math.min(mood, 0.2) + 0.06 * (vividness - 0.7);
}
