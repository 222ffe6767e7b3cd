import { join } from 'node:path';
import { xdg } from '../../../config/paths.ts';
import { fieldsOf, parseFields, textOf } from '../formats/json.ts';
import type { Setter } from '../setter.ts';

/** Both shells put a colour where a path would be. */
const picture = (value: unknown) => textOf(value).replace(/^(#|solid:).*/s, '');

export const noctalia: Setter = {
  read(records) {
    const state = records.text(join(xdg.cache, 'noctalia/wallpapers.json'), (text, origin) => ({
      fields: parseFields(text),
      origin,
    }));
    if (!state) return [];
    const mode = records.text(join(xdg.config, 'noctalia/settings.json'), (text, { at }) => ({
      isLight: fieldsOf(parseFields(text).colorSchemes).darkMode === false,
      at,
    }));
    const { fields, origin } = state;
    const shown = Object.entries(fieldsOf(fields.wallpapers)).map(([output, value]) => {
      const { light, dark } = fieldsOf(value);
      const at = light === dark ? origin.at : Math.max(origin.at, mode?.at ?? 0);
      return { ...origin, at, output, path: picture((mode?.isLight ? light || dark : dark || light) ?? value) };
    });
    return shown.length > 0 ? shown : [{ ...origin, path: picture(fields.defaultWallpaper) }];
  },
};

export const dankmaterialshell: Setter = {
  read: (records) =>
    records.shown(join(xdg.state, 'DankMaterialShell/session.json'), (text) => {
      const { wallpaperPath, perMonitorWallpaper, monitorWallpapers } = parseFields(text);
      const own = perMonitorWallpaper ? Object.entries(fieldsOf(monitorWallpapers)) : [];
      const forAll = picture(wallpaperPath) ? [{ path: picture(wallpaperPath) }] : [];
      return [...own.map(([output, path]) => ({ output, path: picture(path) })), ...forAll];
    }),
};
