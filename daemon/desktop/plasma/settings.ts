import { join } from 'node:path';
import { TingeError } from '../../../config/messages/errors.ts';
import { xdg } from '../../../config/paths.ts';
import { findProgram } from '../../processes/programs.ts';
import { callBus } from '../bus.ts';
import { textOf } from '../settings/gtk-files.ts';
import { mustRun, type Store } from '../settings/store.ts';

const SERVICE = 'org.kde.GtkConfig';
const GTK_CONFIG = { destination: SERVICE, path: '/GtkConfig', interface: SERVICE, autoStart: false };
const APPLY = 'plasma-apply-colorscheme';
const APPLYING_MS = 20_000;

/** Plasma passes its choice of GTK theme on to every other store. */
export const gtkTheme: Store = {
  read: async (env) => (await callBus(env, { ...GTK_CONFIG, member: 'gtkTheme' }))?.[0] as string | undefined,
  async write(env, value) {
    const call = { ...GTK_CONFIG, member: 'setGtkTheme', signature: 's', body: [value || 'Breeze'] };
    if (!(await callBus(env, call))) throw new TingeError('Plasma did not take the GTK theme');
  },
};

const schemeIn = (file: string) => textOf(join(xdg.config, file)).match(/^ColorScheme=(.+)/m)?.[1];
const defaultScheme = () => schemeIn('kdedefaults/kdeglobals');

export const colorScheme: Store = {
  read: async () => findProgram(APPLY) && (schemeIn('kdeglobals') ?? defaultScheme() ?? ''),
  write(env, value) {
    const platform = env.WAYLAND_DISPLAY || env.DISPLAY ? {} : { QT_QPA_PLATFORM: 'offscreen' };
    return mustRun({ ...env, ...platform }, [APPLY, value || defaultScheme() || 'BreezeLight'], APPLYING_MS);
  },
};
