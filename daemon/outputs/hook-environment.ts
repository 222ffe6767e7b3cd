import { namedColors } from '../engine/scheme/scheme.ts';
import type { Theme } from '../engine/theme.ts';

/** Values reach a hook this way and are never pasted into its command, so a picture's name stays text. */
export function hookEnvironment({ scheme, wallpaper }: Theme): NodeJS.ProcessEnv {
  const values = Object.entries({ ...namedColors(scheme), wallpaper, mode: scheme.mode });
  return {
    ...process.env,
    ...Object.fromEntries(values.map(([name, value]) => [`TINGE_${name.toUpperCase()}`, value])),
  };
}
