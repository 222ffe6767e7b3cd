import type { SettingKey, Settings } from '../../../config/settings.ts';
import { NEAREST_COLOR_SPACES, NEAREST_PALETTES } from '../../../config/wallust-names.ts';
import type { Hex } from '../color/hex.ts';
import { clamp, fromOklch, toOklch } from '../color/oklch.ts';
import { wallustColors } from '../compat/wallust/scheme.ts';
import type { Sample } from '../image/sample.ts';
import { pickSource, sourceColors } from './material/seed.ts';
import { type NativePalette, nativeScheme } from './native.ts';
import { adaptive } from './palettes/adaptive.ts';
import { faithful } from './palettes/faithful.ts';
import { ledBy, type Profile, profileOf } from './profile.ts';
import { completeScheme, DEFAULT_FLOOR, pinsDecideTone, pinWarnings, toneWithPins } from './readable.ts';
import { opposite, type Scheme, type Tone } from './scheme.ts';

const NATIVE_PALETTES: Record<string, NativePalette> = { adaptive, faithful };

export const isNative = (palette: string): boolean => palette in NATIVE_PALETTES;

/** A picture lighter than this, on average, gets a light scheme in `auto` mode. */
const LIGHT_PICTURE = 0.68;

export function makeScheme(sample: Sample, settings: Settings): Scheme {
  const { palette, colors: pins, accent } = settings;
  const native = NATIVE_PALETTES[palette];
  const wished = toneFor(sample, settings);
  if (native) {
    const own = profileOf(sample);
    const profile = accent ? ledBy(own, toOklch(accent)) : own;
    const mode = toneWithPins(wished ?? 'dark', pins);
    return nativeScheme(native(profile, mode), profile, settings, mode, leadOf(profile, sample, settings));
  }
  const isPinned = pinsDecideTone(pins);
  const bare = wallustColors(sample, settings, isPinned ? toneWithPins('dark', pins) : wished);
  // Colours made elsewhere keep their look, unless a floor is asked for or a pin has changed what they stand on.
  const floor = settings.contrast ?? (settings.check_contrast || isPinned ? DEFAULT_FLOOR : undefined);
  return completeScheme(bare, pins, floor);
}

/** The picture's leading colours, each light and vivid enough that its hue is beyond doubt. */
export const leadingColors = ({ leads }: Profile): Hex[] =>
  leads.map(({ l, c, h }) => fromOklch({ l: clamp(l, 0.45, 0.8), c: Math.max(c, 0.06), h }));

function leadOf(profile: Profile, sample: Sample, settings: Settings): Hex | undefined {
  if (settings.accent) return profile.leads.length ? settings.accent : undefined;
  const candidates = settings['material.source'] === 'matugen' ? sourceColors(sample) : leadingColors(profile);
  return candidates.length ? pickSource(candidates, settings) : undefined;
}

function toneFor(sample: Sample, { mode }: Settings): Tone | undefined {
  // `system` gets here only where the desktop has no preference.
  if (mode !== 'auto') return mode === 'dark' || mode === 'light' ? mode : undefined;
  return profileOf(sample).lightness > LIGHT_PICTURE ? 'light' : 'dark';
}

const WALLUST_ONLY: SettingKey[] = ['color_space', 'threshold', 'fallback_generator'];
const NATIVE_ONLY: SettingKey[] = ['accent', 'depth'];

/** Where the scheme is not quite what its settings say. */
export function schemeWarnings(scheme: Scheme, settings: Settings): string[] {
  const { palette, color_space = '', colors, mode, contrast = DEFAULT_FLOOR } = settings;
  const isOverruled = pinsDecideTone(colors) && mode === opposite(scheme.mode);
  const [foreign, owners] = isNative(palette)
    ? [WALLUST_ONLY, `wallust's, such as "dark16"`]
    : [NATIVE_ONLY, 'adaptive and faithful'];
  const idle = foreign.filter((key) => settings[key] !== undefined);
  const mapped = (key: string, value: string, nearest?: string) =>
    nearest ? [`${key} "${value}" is taken as "${nearest}", the nearest that tinge has`] : [];
  return [
    ...idle.map((key) => `${key} has no effect on the ${palette} palette; it is for ${owners}`),
    ...mapped('palette', palette, NEAREST_PALETTES[palette]),
    ...mapped('color_space', color_space, NEAREST_COLOR_SPACES[color_space]),
    ...(isOverruled ? [`the scheme is ${scheme.mode} and not ${mode}, as a pinned colour decides`] : []),
    ...pinWarnings(scheme, colors, contrast),
  ];
}
