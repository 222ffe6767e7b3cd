import { layerSettings, type Settings, schemeSettingsKey } from '../config/settings.ts';
import type { CacheUse } from './engine/image/pictures.ts';
import { createTheme, type Theme } from './engine/theme.ts';
import type { ThemeMaker } from './engine/theme-maker.ts';
import type { Applied } from './state.ts';

export type Choice = Pick<Applied, 'subject' | 'source' | 'overrides'>;

export const settingsOf = (choice: Choice, base: Settings): Settings => layerSettings(base, choice.overrides);

export function recordOf({ subject, source, overrides }: Choice, theme: Theme): Applied {
  const { wallpaper, hash, scheme, settings } = theme;
  return { subject, source, overrides, wallpaper, hash, scheme, madeWith: schemeSettingsKey(settings) };
}

/** The theme as it was stored, which needs neither the picture nor the cache. */
export function storedTheme({ wallpaper, hash, scheme }: Applied, settings: Settings): Theme {
  return createTheme({ wallpaper, hash, scheme, settings, cached: true });
}

/** The theme of an applied subject under these settings, even where its picture has since been removed. */
export async function remake(maker: ThemeMaker, applied: Applied, settings: Settings, cache: CacheUse): Promise<Theme> {
  try {
    return await maker.make(applied.subject, settings, { hash: applied.hash, cache });
  } catch (error) {
    if (cache === 'on' && applied.madeWith === schemeSettingsKey(settings)) return storedTheme(applied, settings);
    throw error;
  }
}
