import type { Setting, ValuesOf } from './setting-types.ts';
import { BACKENDS } from './wallust-names.ts';

export const MODES = ['dark', 'light', 'auto'] as const;

/** Every option, under its key in the config. Validation, flags and help all come from this table. */
export const SETTINGS = {
  palette: {
    type: { kind: 'choice', values: ['adaptive'] },
    default: 'adaptive',
    flag: '-p, --palette <name>',
    scope: 'scheme',
    about: "how the picture's colours become a scheme",
  },
  mode: {
    type: { kind: 'choice', values: MODES },
    default: 'dark',
    flag: '-m, --mode <mode>',
    scope: 'scheme',
    about: 'dark, light, or auto (by the picture)',
  },
  backend: {
    type: { kind: 'choice', values: BACKENDS },
    default: 'fastresize',
    flag: '-b, --backend <name>',
    scope: 'scheme',
    about: 'how pixels are taken from the picture',
  },
  alpha: {
    type: { kind: 'number', min: 0, max: 100 },
    default: 100,
    flag: '-a, --alpha <percent>',
    scope: 'scheme',
    about: 'the opacity that templates get as `alpha`',
  },
  apps: {
    type: { kind: 'list' },
    default: [],
    flag: '--apps <names>',
    scope: 'output',
    about: 'the built-in templates to write',
  },
  hooks_enabled: {
    type: { kind: 'boolean' },
    default: true,
    flag: '--no-hooks',
    scope: 'output',
    about: 'run hooks and reload apps',
  },
  'terminals.enabled': {
    type: { kind: 'boolean' },
    default: true,
    flag: '--no-terminals',
    scope: 'output',
    about: 'recolour open terminals',
  },
  'terminals.skip': {
    type: { kind: 'list' },
    default: [],
    flag: '--skip-terminals <programs>',
    scope: 'output',
    about: 'programs whose terminals are left alone',
  },
  'wallpaper.path': {
    type: { kind: 'path' },
    flag: '--wallpaper <path>',
    scope: 'daemon',
    about: 'the wallpaper to follow: a picture, a link to one, or a text file that names one',
  },
  'cache.megabytes': {
    type: { kind: 'number', min: 1, max: 100_000 },
    default: 256,
    flag: '--cache-megabytes <size>',
    scope: 'daemon',
    about: 'the size past which the cache drops what was used longest ago',
  },
} as const satisfies Record<string, Setting>;

export type Settings = ValuesOf<typeof SETTINGS>;
export type SettingKey = keyof Settings;

export const settingEntries = Object.entries(SETTINGS) as [SettingKey, Setting][];

export const DEFAULT_SETTINGS = Object.fromEntries(
  settingEntries.map(([key, setting]) => [key, setting.default]),
) as Settings;

/** Later layers win. Tables such as `colors` are merged name by name. */
export function layerSettings(base: Settings, ...layers: Partial<Settings>[]): Settings {
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const isTable = typeof value === 'object' && !Array.isArray(value);
    merged[key] = isTable ? Object.assign({}, merged[key], value) : value;
  }
  return merged as Settings;
}

export function pickSettings(settings: Partial<Settings>, scope: Setting['scope']): Partial<Settings> {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => SETTINGS[key as SettingKey].scope === scope));
}

/** Equal for two sets of settings that give the same colours. */
export function schemeSettingsKey(settings: Settings): string {
  return JSON.stringify(settingEntries.filter(([, { scope }]) => scope === 'scheme').map(([key]) => settings[key]));
}
