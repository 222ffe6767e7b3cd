import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../../../config/files/read-file.ts';
import { unescaped, unquoted } from '../../../config/formats/escapes.ts';
import { home, xdg } from '../../../config/paths.ts';
import { iniValue, parseIni, type Section } from '../formats/ini.ts';
import { writtenPath } from '../picture-path.ts';
import { lastWritten, type Records, type Setter } from '../setter.ts';

export const nitrogen: Setter = {
  read: (records) =>
    records.shown(join(xdg.config, 'nitrogen/bg-saved.cfg'), (text) => {
      const all = [...parseIni(text)];
      const heads = all.filter(([name]) => name.startsWith('xin_'));
      // Without Xinerama, a group is named for the display and the screen, as in `:0.1`.
      return (heads.length > 0 ? heads : all).map(([name, section]) => ({
        output: name.replace(/^xin_(-1$)?|^[^:]*:\d+(\.\d+(?=\.))?\.?/, '') || undefined,
        path: unescaped(section.get('file')),
      }));
    }),
};

export const waypaper: Setter = {
  read(records) {
    const config = join(xdg.config, 'waypaper/config.ini');
    const usesState = iniValue(records, config, 'Settings', 'use_xdg_state')?.value;
    const state = () =>
      records.shown(join(xdg.state, 'waypaper/state.ini'), (text) => waypapers(parseIni(text).get('State')));
    if (/^(true|yes|on|1)$/i.test(usesState ?? '')) return state();
    const shown = records.shown(config, (text) => waypapers(parseIni(text).get('Settings')));
    return existsSync(config) ? shown : state();
  },
};

function waypapers(section: Section | undefined) {
  const listed = (key: string, mark: RegExp) => section?.get(key)?.trim().split(mark) ?? [];
  const monitors = listed('monitors', /[\n,]/);
  // Older versions part the pictures with commas.
  const paths = listed('wallpaper', monitors.length > 1 ? /\n|,(?=[/~])/ : /\n/);
  return paths.map((path, index) => ({
    output: monitors[index] === 'All' ? undefined : monitors[index],
    path: path.includes('%%') && !existsSync(writtenPath(path, home)) ? path.replaceAll('%%', '%') : path,
  }));
}

export const lxqt: Setter = {
  sharedStore: ['lxqt'],
  read(records) {
    const folder = join(xdg.config, 'pcmanfm-qt');
    const profiles = records.list(folder).map(({ path }) => records.shown(join(path, 'settings.conf'), lxqtDesktop));
    return lastWritten(profiles);
  },
};

function lxqtDesktop(text: string) {
  const desktop = parseIni(text).get('Desktop');
  const value = (key: string) => unquoted(desktop?.get(key));
  // A slideshow hides `Wallpaper`, and `LastSlide` is not saved when the slide changes.
  if (Number(value('SlideShowInterval')) > 0 && isFolder(value('WallpaperDirectory'))) return [{ path: '' }];
  // A profile that only ever served the file manager names no picture.
  if (!value('Wallpaper')) return [];
  return [{ path: value('WallpaperMode') === 'none' ? '' : value('Wallpaper') }];
}

export const pcmanfm: Setter = {
  sharedStore: ['lxde', 'labwc', 'wayfire'],
  read: (records) =>
    lastWritten(records.list(join(xdg.config, 'pcmanfm')).map(({ path }) => pcmanfmProfile(records, path))),
};

function pcmanfmProfile(records: Records, folder: string) {
  const files = records.list(folder, (name) => /^desktop-items-.+\.conf$/.test(name));
  return files.flatMap(({ name, path }) =>
    records.shown(path, (text) => {
      const all = parseIni(text).get('*');
      const own = all?.get('wallpaper_common') === '0' ? all.get('wallpaper0') : undefined;
      const picture = own ?? all?.get('wallpaper') ?? all?.get('wallpaper0') ?? '';
      const output = name.slice('desktop-items-'.length, -'.conf'.length);
      return [{ output, path: /^(color|0)$/.test(all?.get('wallpaper_mode') ?? '') ? '' : picture }];
    }),
  );
}
