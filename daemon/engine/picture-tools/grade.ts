// Where each colour goes when a picture is graded to a palette.
import { convertOklabToRgb, convertRgbToOklab } from 'culori/fn';
import { toUnits, unpack } from '../color/hex.ts';
import { highestThat } from '../color/oklch.ts';
import type { Pixels } from '../image/picture.ts';

type Rgb = ReturnType<typeof toUnits>;
type Tint = ReturnType<typeof tintOf>;

/** Keeps the noise of nearly black pixels from counting as colour. */
const SHADOW = 0.3;
/** How far a palette colour's pull reaches. Less gives hard edges between hues, and more mixes them to grey. */
const REACH = { lightness: 0.25, tint: 0.04 };
/** A palette without a dark or a light colour would flatten the picture. */
const LEAST_RANGE = { darkest: 0.35, lightest: 0.85 };
const GAMUT_STEPS = 12;

/** Hue and chroma become a blend of the nearest palette colours. Lightness is only fitted to the palette's range. */
export function gradeTo(palette: number[]): (color: Rgb) => Rgb {
  const tints = palette.map(unpack).map(toUnits).map(tintOf);
  const darkest = Math.min(LEAST_RANGE.darkest, ...tints.map(({ l }) => l));
  const lightest = Math.max(LEAST_RANGE.lightest, ...tints.map(({ l }) => l));
  return (color) => {
    const tint = tintOf(color);
    // In squares, the shadows are lifted and the middle tones stay.
    const l = Math.sqrt(darkest ** 2 + (lightest ** 2 - darkest ** 2) * tint.l ** 2);
    return inGamut(blendNear({ ...tint, l }, tints));
  };
}

/** OKLab, with `a` and `b` taken relative to lightness, so that a colour in shadow is still near to itself in the light. */
function tintOf(color: Rgb) {
  const { l, a, b } = convertRgbToOklab(color);
  return { l, a: a / (l + SHADOW), b: b / (l + SHADOW) };
}

function blendNear({ l, a, b }: Tint, tints: Tint[]): Tint {
  let [sumA, sumB, total] = [0, 0, 0];
  for (const tint of tints) {
    const gap = ((tint.l - l) / REACH.lightness) ** 2 + ((tint.a - a) ** 2 + (tint.b - b) ** 2) / REACH.tint ** 2;
    // Under a Gaussian, colours far from the whole palette would flip abruptly from one of its colours to the next.
    const root = 1 / (1 + gap / 4) ** 2;
    const weight = root * root * root;
    sumA += tint.a * weight;
    sumB += tint.b * weight;
    total += weight;
  }
  return { l, a: sumA / total, b: sumB / total };
}

/** Gives up chroma, since clipping would change the lightness. */
function inGamut({ l, a, b }: Tint): Rgb {
  const at = (share: number) => convertOklabToRgb({ l, a: a * (l + SHADOW) * share, b: b * (l + SHADOW) * share });
  const fits = (share: number) => {
    const { r, g, b } = at(share);
    return Math.min(r, g, b) >= 0 && Math.max(r, g, b) <= 1;
  };
  return at(fits(1) ? 1 : highestThat(fits, 0, 1, GAMUT_STEPS));
}

/** The points along each edge of the colour cube, as in most .cube files. */
const POINTS = 33;
const [RED, GREEN, BLUE] = [POINTS * POINTS * 3, POINTS * 3, 3];

/** Puts every pixel through a smooth function, by way of a 3D table with tetrahedral interpolation. Alpha stays. */
export function mapThroughLut({ data, width, height }: Pixels, map: (color: Rgb) => Rgb): Pixels {
  const table = tableOf(map);
  const mapped = new Uint8ClampedArray(data);
  // Just short, so that 255 still has a point above it.
  const scale = (POINTS - 1) / 255.001;
  for (let at = 0; at < mapped.length; at += 4) {
    const red = (mapped[at] ?? 0) * scale;
    const green = (mapped[at + 1] ?? 0) * scale;
    const blue = (mapped[at + 2] ?? 0) * scale;
    const r = red - (red | 0);
    const g = green - (green | 0);
    const b = blue - (blue | 0);
    const most = Math.max(r, g, b);
    const least = Math.min(r, g, b);
    const middle = r + g + b - most - least;
    const first = (red | 0) * RED + (green | 0) * GREEN + (blue | 0) * BLUE;
    const last = first + RED + GREEN + BLUE;
    const second = first + (most === r ? RED : most === g ? GREEN : BLUE);
    const third = last - (least === b ? BLUE : least === g ? GREEN : RED);
    for (let channel = 0; channel < 3; channel++) {
      mapped[at + channel] =
        (table[first + channel] ?? 0) * (1 - most) +
        (table[second + channel] ?? 0) * (most - middle) +
        (table[third + channel] ?? 0) * (middle - least) +
        (table[last + channel] ?? 0) * least;
    }
  }
  return { data: mapped, width, height };
}

function tableOf(map: (color: Rgb) => Rgb): Float32Array {
  const table = new Float32Array(POINTS ** 3 * 3);
  for (let at = 0; at < table.length; at += 3) {
    const along = (stride: number) => (Math.floor(at / stride) % POINTS) / (POINTS - 1);
    const { r, g, b } = map({ r: along(RED), g: along(GREEN), b: along(BLUE) });
    table.set([r * 255, g * 255, b * 255], at);
  }
  return table;
}
