// From 4.20, GTK reads the user's gtk.css again when a preference that CSS can ask about changes. One is changed and at
// once changed back, by the least visible means that the desktop's portal passes on.
import type { AppCode, Occasion } from '../../daemon/apps/contract.ts';
import { isDesktop } from '../../daemon/desktop/detect.ts';
import { pulsePlasmaMotion } from '../../daemon/desktop/plasma/motion.ts';
import { pulsePortal, readPortal } from '../../daemon/desktop/portal.ts';
import { withPreferenceHeld } from '../../daemon/desktop/preference.ts';
import type { Key } from '../../daemon/desktop/settings/stores.ts';
import { listProcesses, readProcessFile } from '../../daemon/processes/processes.ts';
import { COLOR_SCHEME, hasDarkPicture } from '../desktop/app.ts';

const FIRST_MINOR = 20;
const REDUCED_MOTION: Key = 'gsettings org.gnome.desktop.a11y.interface reduced-motion';
const HIGH_CONTRAST: Key = 'gsettings org.gnome.desktop.a11y.interface high-contrast';

let lastMode: string | undefined;

function isAnyOpen(): boolean {
  return listProcesses().some(({ pid, name }) => {
    if (/^(xdg-desktop|gsd-|ibus-)/.test(name)) return false;
    return Number(readProcessFile(pid, 'maps')?.match(/\/libgtk-4\.so\.1\.(\d+)/)?.[1]) >= FIRST_MINOR * 100;
  });
}

/** Gives a setting the other of two values, and then its own again. `name` is the portal's for it. */
async function pulse({ settings, env }: Occasion, key: Key, name: string, one: string, other: string): Promise<void> {
  const value = await settings.read(key);
  if (!value) return;
  const { away, back } = settings.briefly(key, value === one ? other : one, value);
  await pulsePortal(env, name, away, back);
}

export default {
  sharesFolder: true,
  libraries: ['libgtk-4.so.1'],
  variables: ({ apps }) => ({ has_gtk_theme: apps.includes('gtk3') }),

  async publish(occasion) {
    const { context, env, changed } = occasion;
    const isNewMode = lastMode !== context.scheme.mode;
    lastMode = context.scheme.mode;
    if (changed.has(COLOR_SCHEME) || !isAnyOpen()) return;
    // Under X, GTK does not ask the portal about motion.
    if (env.WAYLAND_DISPLAY && (await readPortal(env, 'reduced-motion')) !== undefined) {
      if (isDesktop(env, 'plasma')) return pulsePlasmaMotion(env);
      return pulse(occasion, REDUCED_MOTION, 'reduced-motion', 'reduce', 'no-preference');
    }
    if (!context.settings['desktop.flip']) return;
    // Plasma's mode is its whole colour scheme, which is too slow to flip.
    if (isDesktop(env, 'plasma')) return pulse(occasion, HIGH_CONTRAST, 'contrast', 'true', 'false');
    // This can be seen for a moment in dark mode. On GNOME it would swap the wallpaper too, so there it only mends the mode.
    if (hasDarkPicture(env) && !isNewMode) return;
    await withPreferenceHeld(() => pulse(occasion, COLOR_SCHEME, 'color-scheme', 'default', 'prefer-light'));
  },
} satisfies AppCode;
