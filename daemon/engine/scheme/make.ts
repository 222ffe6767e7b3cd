import type { Settings } from '../../../config/settings.ts';
import type { Sample } from '../image/sample.ts';
import { adaptive } from './palettes/adaptive.ts';
import { profileOf } from './profile.ts';
import type { Scheme } from './scheme.ts';

/** A picture lighter than this, on average, gets a light scheme in `auto` mode. */
const LIGHT_PICTURE = 0.68;

export function makeScheme(sample: Sample, { mode }: Settings): Scheme {
  const profile = profileOf(sample);
  return adaptive(profile, mode !== 'auto' ? mode : profile.lightness > LIGHT_PICTURE ? 'light' : 'dark');
}
