import { join } from 'node:path';
import { expandPath, home, xdg } from '../../../config/paths.ts';
import { lastWritten, type Setter } from '../setter.ts';

/** Some setters pay no heed to the XDG variables, or not in every version. */
const bothPlaces = (usual: string, moved: string): string[] => [...new Set([join(home, usual), moved])];

export const variety: Setter = {
  read(records) {
    const named = (base: string) => records.list(join(base, 'variety-profiles')).map(({ path }) => path);
    const profiles = bothPlaces('.config', xdg.config).flatMap((base) => [join(base, 'variety'), ...named(base)]);
    return lastWritten(profiles.map((profile) => records.barePath(join(profile, 'wallpaper/wallpaper.jpg.txt'))));
  },
};

export const caelestia: Setter = {
  read: (records) => records.barePath(join(xdg.state, 'caelestia/wallpaper/path.txt')),
};

export const pywal: Setter = {
  read(records) {
    const named = expandPath('$PYWAL_CACHE_DIR');
    const folders = process.env.PYWAL_CACHE_DIR ? [named] : bothPlaces('.cache/wal', named);
    const shown = lastWritten(folders.map((folder) => records.barePath(join(folder, 'wal'))));
    // With a theme in place of a picture, pywal writes Python's word for nothing.
    return shown.filter(({ path }) => path !== 'None');
  },
};

export const omarchy: Setter = {
  read: (records) =>
    [...bothPlaces('.local/state', xdg.state), ...bothPlaces('.config', xdg.config)]
      .flatMap((base) => records.link(join(base, 'omarchy/current/background')))
      .slice(0, 1),
};
