import { join } from 'node:path';
import { expandPath, xdg } from '../../../config/paths.ts';
import type { Setter } from '../setter.ts';

const barePath = (path: string): Setter => ({ read: (records) => records.barePath(path) });

export const variety = barePath(join(xdg.config, 'variety/wallpaper/wallpaper.jpg.txt'));
export const caelestia = barePath(join(xdg.state, 'caelestia/wallpaper/path.txt'));

export const pywal: Setter = {
  // With a theme in place of a picture, pywal writes Python's word for nothing.
  read: (records) => records.barePath(expandPath('$PYWAL_CACHE_DIR/wal')).filter(({ path }) => path !== 'None'),
};

export const omarchy: Setter = {
  read: (records) =>
    [xdg.state, xdg.config].flatMap((base) => records.link(join(base, 'omarchy/current/background'))).slice(0, 1),
};

export const wpaperd: Setter = {
  read: (records) =>
    records.list(join(xdg.state, 'wpaperd/wallpapers')).flatMap(({ name, path }) => records.link(path, name)),
};
