import * as v from 'valibot';
import { EXIT, Failure } from './failure.ts';
import { type SettingKey, type Settings, settingEntries } from './settings.ts';
import { didYouMean } from './suggest.ts';
import * as value from './values.ts';

export const SYNTAXES = ['jinja'] as const;
export type Syntax = (typeof SYNTAXES)[number];

/** Where remarks about a config go. `at` is the key that a remark is about. */
export interface Remarks {
  reject(at: string[], message: string): never;
  warn(at: string[], message: string): void;
}

type Table = Record<string, unknown>;

export const isTable = (input: unknown): input is Table =>
  typeof input === 'object' && input !== null && !Array.isArray(input) && !(input instanceof Date);

const seconds = value.number(0.01, 1_000_000);

const hookSchema = v.object({ command: value.text, timeout: v.optional(seconds) }, 'is missing');

const entrySchema = v.object(
  {
    template: value.path,
    target: value.path,
    syntax: v.optional(value.choice(SYNTAXES)),
    hook: v.optional(value.text),
    timeout: v.optional(seconds),
    max_depth: v.optional(value.number(0, 255)),
  },
  'is missing',
);
const ENTRY_ALIASES = { src: 'template', dst: 'target' };

export type Hook = v.InferOutput<typeof hookSchema> & { name: string };
export type Entry = v.InferOutput<typeof entrySchema> & { name: string };

export interface ConfigContent {
  settings: Partial<Settings>;
  entries: Entry[];
  hooks: Hook[];
}

const SETTING_SCHEMAS = new Map(settingEntries.map(([key, { type }]) => [key, value.schemaFor(type)]));
const KEY_BY_SPELLING = new Map(
  settingEntries.flatMap(([key, { aliases = [] }]) => [key, ...aliases].map((spelling) => [spelling, key] as const)),
);
const SECTIONS = new Set(settingEntries.flatMap(([key]) => (key.includes('.') ? key.split('.', 1) : [])));
const KNOWN_KEYS = [...SETTING_SCHEMAS.keys(), ...SECTIONS, 'templates', 'hooks'];

const normalKey = (key: string) => key.toLowerCase().replaceAll('-', '_');

export function validateConfig(document: Table, remarks: Remarks): ConfigContent {
  const content: ConfigContent = { settings: {}, entries: [], hooks: [] };
  const readSetting = (at: string[], input: unknown) => {
    const spelling = at.map(normalKey).join('.');
    const key = KEY_BY_SPELLING.get(spelling);
    if (key) Object.assign(content.settings, { [key]: checkSetting(key, input, at, remarks) });
    else remarks.warn(at, `is not a known key${didYouMean(spelling, KNOWN_KEYS)}`);
  };
  for (const [written, input] of Object.entries(document)) {
    const key = normalKey(written);
    const members = () => Object.entries(asTable(input, [written], remarks));
    if (key === 'templates') {
      content.entries.push(...members().map(([name, entry]) => readEntry(name, entry, [written, name], remarks)));
    } else if (key === 'hooks') {
      content.hooks.push(...members().map(([name, hook]) => readHook(name, hook, [written, name], remarks)));
    } else if (key === 'no_hooks') {
      content.settings.hooks_enabled = !check(value.boolean, input, [written], remarks);
    } else if (SECTIONS.has(key)) {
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
    const [known, setting] = settingEntries.find(([name]) => name === key) ?? [];
    if (!known) throw new Failure(`"${key}" is not a setting`, EXIT.usage);
    const reject = ([, ...inner]: string[], message: string): never => {
      throw new Failure([setting?.flag.match(/--[\w-]+/)?.[0], ...inner, message].join(' '), EXIT.usage);
    };
    return [known, checkSetting(known, input, [key], { reject })];
  });
  return Object.fromEntries(checked);
}

function readEntry(name: string, input: unknown, at: string[], remarks: Remarks): Entry {
  const fields = knownFields(asTable(input, at, remarks), entrySchema, ENTRY_ALIASES, at, remarks);
  const entry = check(entrySchema, fields, at, remarks);
  if (entry.timeout && !entry.hook) remarks.warn([...at, 'timeout'], 'does nothing, since the entry has no hook');
  return { name, ...entry };
}

function readHook(name: string, input: unknown, at: string[], remarks: Remarks): Hook {
  if (!isTable(input)) return { name, command: check(value.text, input, at, remarks) };
  return { name, ...check(hookSchema, knownFields(input, hookSchema, { hook: 'command' }, at, remarks), at, remarks) };
}

function knownFields(
  table: Table,
  schema: { entries: Table },
  aliases: Record<string, string>,
  at: string[],
  remarks: Remarks,
): Table {
  const names = Object.keys(schema.entries);
  const fields: Table = {};
  for (const [written, input] of Object.entries(table)) {
    const name = names.find((known) => known === normalKey(written) || known === aliases[normalKey(written)]);
    if (name) fields[name] = input;
    else remarks.warn([...at, written], `is not a known key${didYouMean(written, names)}`);
  }
  return fields;
}

function asTable(input: unknown, at: string[], remarks: Remarks): Table {
  return isTable(input) ? input : remarks.reject(at, 'must be a table');
}

function checkSetting(key: SettingKey, input: unknown, at: string[], remarks: Pick<Remarks, 'reject'>): unknown {
  return check(SETTING_SCHEMAS.get(key) ?? v.never(), input, at, remarks);
}

function check<T>(schema: v.GenericSchema<unknown, T>, input: unknown, at: string[], to: Pick<Remarks, 'reject'>): T {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  return to.reject([...at, ...path.map(({ key }) => key).filter((key) => typeof key === 'string')], message);
}
