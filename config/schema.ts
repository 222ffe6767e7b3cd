import * as v from 'valibot';
import { type AdoptConfig, adoptSchema } from './adopt.ts';
import { asTable, check, checkTable, isTable, normalKey, type Reporter, type Table } from './checking.ts';
import { type ConverterEntry, readConverter } from './converters.ts';
import { type Entry, type Hook, readEntry, readHook, readOldEntry } from './entries.ts';
import { usageError } from './messages/errors.ts';
import { didYouMean } from './messages/suggest.ts';
import type { SettingType } from './setting-types.ts';
import { type Settings, settingEntries } from './settings.ts';
import * as value from './values.ts';

export interface ConfigContent {
  settings: Partial<Settings>;
  entries: Entry[];
  hooks: Hook[];
  converters: ConverterEntry[];
  adopt: AdoptConfig;
}

function schemaFor(type: SettingType): v.GenericSchema {
  if (type.kind === 'choice') return value.choice(type.values, type.aliases);
  return type.kind === 'number' ? value.number(type.min, type.max) : value.KINDS[type.kind];
}

const SETTINGS = settingEntries.map(([key, setting]) => ({ ...setting, key, schema: schemaFor(setting.type) }));
const settingSpelt = (name: string) => SETTINGS.find(({ key, aliases }) => key === name || aliases?.includes(name));
const SECTIONS = new Set(settingEntries.flatMap(([key]) => (key.includes('.') ? key.split('.', 1) : [])));
const MISPLACED = 'looks like a setting, which must stand above the first [table]';
const KNOWN_KEYS = [...SETTINGS.map(({ key }) => key), ...SECTIONS, 'templates', 'hooks', 'converters', 'adopt'];

export function validateConfig(document: Table, reporter: Reporter): ConfigContent {
  const content: ConfigContent = {
    settings: {},
    entries: [],
    hooks: [],
    converters: [],
    adopt: v.parse(adoptSchema, {}),
  };
  const readSetting = (at: string[], input: unknown) => {
    const spelling = at.map(normalKey).join('.');
    const setting = settingSpelt(spelling);
    if (setting) Object.assign(content.settings, { [setting.key]: check(setting.schema, input, at, reporter) });
    else if (settingSpelt(normalKey(at.at(-1) ?? ''))) reporter.warn(at, MISPLACED);
    else reporter.warn(at, `is not a known key${didYouMean(spelling, KNOWN_KEYS)}`);
  };
  for (const [written, input] of Object.entries(document)) {
    const key = normalKey(written);
    const members = () => Object.entries(asTable(input, [written], reporter));
    if (key === 'templates') {
      content.entries.push(...members().map(([name, entry]) => readEntry(name, entry, [written, name], reporter)));
    } else if (key === 'entry' && Array.isArray(input)) {
      content.entries.push(...input.map((entry, index) => readOldEntry(entry, index, reporter)));
    } else if (key === 'hooks') {
      content.hooks.push(...members().map(([name, hook]) => readHook(name, hook, [written, name], reporter)));
      for (const [name, hook] of members()) if (isSettingOf(name, hook)) reporter.warn([written, name], MISPLACED);
    } else if (key === 'converters') {
      content.converters.push(...members().map(([name, one]) => readConverter(name, one, [written, name], reporter)));
    } else if (key === 'adopt') {
      content.adopt = checkTable(adoptSchema, { colours: 'colors' }, input, [written], reporter);
    } else if (key === 'no_hooks') {
      content.settings.hooks_enabled = !check(value.boolean, input, [written], reporter);
    } else if (key === 'env_vars') {
      if (!check(value.boolean, input, [written], reporter))
        reporter.warn([written], 'is always on; write $$ for a dollar sign');
    } else if (SECTIONS.has(key)) {
      const example = KNOWN_KEYS.find((known) => known.startsWith(`${key}.`));
      if (!isTable(input)) reporter.reject([written], `must be a table, with keys such as ${example}`);
      for (const [name, member] of members()) readSetting([written, name], member);
    } else {
      readSetting([written], input);
    }
  }
  return content;
}

/** Settings given as flags, keyed as in the config. */
export function validateOverrides(overrides: Table): Partial<Settings> {
  const checked = Object.entries(overrides).map(([key, input]) => {
    const setting = SETTINGS.find((known) => known.key === key);
    if (!setting) throw usageError(`"${key}" is not a setting`);
    const reject = (inner: string[], message: string): never => {
      throw usageError([setting.flag.match(/--[\w-]+/), ...inner, message].join(' '));
    };
    return [key, check(setting.schema, input, [], { reject })];
  });
  return Object.fromEntries(checked);
}

/** A hook named `mode` whose command is "light" is a setting that was added at the end of the file. */
const isSettingOf = (name: string, input: unknown) =>
  SETTINGS.some(({ key, type, schema }) => key === name && type.kind === 'choice' && v.is(schema, input));
