import type { Settings } from '../../../../config/settings.ts';
import { type ColorSpace, NEAREST_COLOR_SPACES, NEAREST_PALETTES } from '../../../../config/wallust-names.ts';
import { fromRgb, type Rgb } from '../../color/hex.ts';
import type { Sample } from '../../image/sample.ts';
import type { BareScheme } from '../../scheme/readable.ts';
import type { Tone } from '../../scheme/scheme.ts';
import { blend, complementary, darken, saturate } from './arithmetic.ts';
import { filledUp, gather } from './gather.ts';
import { ansidark, ansilight } from './palettes/ansi.ts';
import { dark, harddark, light, softdark, softlight } from './palettes/classic.ts';
import type { Family } from './palettes/layout.ts';
import { saliencedark, saliencelight } from './palettes/salience.ts';
import { swatchesOf } from './swatch.ts';

/** A palette's name is its kind, its tone and its variant, as in `softdarkcomp`. These lay out each kind. */
const FAMILIES: Record<string, Record<Tone, Family>> = {
  '': { dark, light },
  hard: { dark: harddark, light: softlight },
  soft: { dark: softdark, light: softlight },
  ansi: { dark: ansidark, light: ansilight },
  salience: { dark: saliencedark, light: saliencelight },
};

/** A grey has no hue to strengthen, and would turn red. */
const enriched = (rgb: Rgb, amount: number): Rgb =>
  Math.max(...rgb) - Math.min(...rgb) > 2 ? saturate(rgb, amount) : rgb;

/** `mode` switches a palette of the other tone to its counterpart. */
export function wallustColors(sample: Sample, settings: Settings, mode?: Tone): BareScheme {
  const { palette, color_space = 'lch', fallback_generator = 'interpolate', threshold, saturation } = settings;
  const [kind = '', own, variant = ''] = (NEAREST_PALETTES[palette] ?? palette).split(/(dark|light)/);
  const tone = mode ?? (own === 'light' ? 'light' : 'dark');
  const family = FAMILIES[kind]?.[tone];
  if (!family) throw new Error(`no family for the palette ${palette}`);
  const space = NEAREST_COLOR_SPACES[color_space] ?? (color_space as ColorSpace);
  const layout = family(filledUp(gather(swatchesOf(sample), space, threshold), fallback_generator), variant);
  const { background, foreground, accents, color0, color7, color8, color15 } = layout;
  const bright = variant.startsWith('comp') ? accents.map((rgb) => complementary(enriched(rgb, 0.3))) : accents;
  const normal = variant.endsWith('16') ? bright.map((rgb) => darken(rgb, 0.25)) : bright;
  const saturated = (row: Rgb[]) => (saturation ? row.map((rgb) => enriched(rgb, saturation / 100)) : row);
  return {
    mode: tone,
    background: fromRgb(background),
    foreground: fromRgb(foreground),
    cursor: fromRgb(layout.cursor ?? blend(foreground, accents[1] ?? foreground)),
    colors: [color0, ...saturated(normal), color7, color8, ...saturated(bright), color15].map(fromRgb),
  };
}
