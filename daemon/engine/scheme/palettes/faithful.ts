import { between, clamp, hueGap, hueTurn, wrapHue } from '../../color/oklch.ts';
import { inMood } from '../accents.ts';
import { around } from '../hue-bins.ts';
import type { NativePalette, RangeByTone } from '../native.ts';
import type { Profile } from '../profile.ts';
import { type HueName, NAMED_HUES } from './names.ts';

/** In the order of their hues. */
const CIRCLE: HueName[] = ['red', 'yellow', 'green', 'cyan', 'blue', 'magenta'];
/** Flattens the weights, so that a small but distinct colour gets an accent too. */
const FLATTENING = 0.72;
/** A hue with less of the picture than this is a few stray pixels. */
const STRAY_SHARE = 0.004;
/** How many ways of cutting the circle are tried, for the one whose arcs best fit their slots' names. */
const TURNS = 96;
/** Errors and diffs go by these two, so their fit counts for more. */
const MEANING: Partial<Record<HueName, number>> = { red: 4, green: 2 };
/** The lightnesses that accents can take and stay readable. The first has most room for chroma. */
const LIGHTNESS: RangeByTone = { dark: [0.59, 0.87], light: [0.58, 0.34] };
/** Decides between colours that are about as light in the picture, so that a crop does not swap them. */
const [TIE, TIE_ORDER] = [0.018, [0, 5, 3, 4, 1, 2]];
const CLEARLY_DEEPER = 0.04;
const OWN_REACH = 12;
/** Of the six together, for a misty picture and a loud one. */
const MEAN_CHROMA: RangeByTone = { dark: [0.068, 0.228], light: [0.06, 0.163] };
const BRIGHT_STEP = { dark: 0.045, light: -0.045 };
/** Accents nearer in hue than this are told apart by lightness. */
const SAME_HUE = 30;
const MOST_SHADE_GAP = 24;

/**
 * The picture's own colours, whatever their names. The hue circle is cut into six arcs with equal shares of the
 * picture. Unlike clusters, arcs move only a little when the picture changes a little.
 */
export const faithful: NativePalette = (profile, mode) => {
  const hueAt = quantiles(profile);
  const share = (turn: number, place: number) => hueAt(turn + place / CIRCLE.length);
  const gapOf = (name: HueName, hue: number) => (MEANING[name] ?? 1) * hueGap(hue, NAMED_HUES[name].typical) ** 2;
  const misfit = (turn: number) => CIRCLE.reduce((sum, name, place) => sum + gapOf(name, share(turn, place + 0.5)), 0);
  const turns = Array.from({ length: TURNS }, (_, step) => ({ turn: step / TURNS, misfit: misfit(step / TURNS) }));
  const { turn } = turns.reduce((best, one) => (one.misfit < best.misfit ? one : best));
  const middles = CIRCLE.map((_, place) => share(turn, place + 0.5));

  const owns = middles.map((hue) => around(profile.hues, hue, OWN_REACH));
  const depthOf = (place: number) => (owns[place]?.l ?? 0) * (mode === 'dark' ? 1 : -1) + TIE * (TIE_ORDER[place] ?? 0);

  const wishes = (Object.keys(NAMED_HUES) as HueName[]).map((name) => {
    const place = CIRCLE.indexOf(name);
    const middle = middles[place] ?? 0;
    const near = (at: number) =>
      wrapHue(middle + clamp(hueTurn(middle, share(turn, place + at)), -MOST_SHADE_GAP / 2, MOST_SHADE_GAP / 2));
    // Among accents of one hue, the picture's darker colour is the darker accent.
    const kinWith = (other: number) => clamp(1.6 - hueGap(other, middle) / SAME_HUE, 0, 1);
    const kinship = middles.map((other, at) => (at === place ? 0 : kinWith(other)));
    const kin = kinship.reduce((sum, one) => sum + one, 0);
    const deeperThan = (at: number) => clamp(0.5 + (depthOf(place) - depthOf(at)) / CLEARLY_DEEPER, 0, 1);
    const deeper = kinship.reduce((sum, one, at) => sum + one * deeperThan(at), 0);
    const own = owns[place] ?? profile.ground;
    const alone = mode === 'dark' ? clamp(own.l, 0.66, 0.86) : clamp(own.l - 0.1, 0.42, 0.54);
    const spread = between(...LIGHTNESS[mode], kin && deeper / kin);
    const l = between(alone, spread, Math.min(1, kin / 3));
    const c = (0.05 + 0.9 * own.c) * profile.colorful;
    return {
      normal: { l, c, h: near(0.25) },
      bright: { l: l + BRIGHT_STEP[mode], c, h: near(0.75) },
      importance: -Math.abs(l - LIGHTNESS[mode][0]),
    };
  });
  return inMood(wishes, profile.colorful * between(...MEAN_CHROMA[mode], profile.loudness));
};

/** The hue at which this share of the picture's colour has gone by, once round the circle. */
function quantiles({ hues, ground }: Profile): (share: number) => number {
  const bins = hues.filter((bin) => around(hues, bin.h, 20).weight > STRAY_SHARE);
  let total = 0;
  const ends = bins.map(({ weight }) => {
    total += weight ** FLATTENING;
    return total;
  });
  return (share) => bins[ends.findIndex((end) => end >= (share % 1) * total)]?.h ?? ground.h;
}
