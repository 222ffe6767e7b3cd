import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { asTable, isTable, type Table, withoutGaps } from '../../config/checking.ts';
import { readVerbatim } from '../../config/files/read-file.ts';
import { LIMITS } from '../../config/limits.ts';
import { expandPath, home } from '../../config/paths.ts';
import * as value from '../../config/values.ts';
import { merged } from '../../config/variables.ts';
import { noctaliaFolder } from '../engine/compat/noctalia/config-folder.ts';
import { noctaliaFiles } from '../sources/setters/noctalia.ts';
import { ENTRY_KEYS, findTemplates, isOff, readFields, readTarget, SHARED_KEYS } from './entry-keys.ts';
import { notFound, plainPath, type Search } from './places.ts';
import { type Reading, startReading } from './reading.ts';
import type { Importer, SetupPlace } from './setup.ts';

/** A member of a table, merged over all files, with the reading of the last file that sets it. */
interface Member {
  name: string;
  input: unknown;
  at: string[];
  reading: Reading;
}

const COMMAND_KEYS = ['input_path_dynamic', 'output_path_dynamic'];
const VERSION_4_FILE = 'user-templates.toml';
const OLD_LAYOUT = /^(user-templates|template)\.toml$/;
/** Where each version keeps things. A community template's template.toml is laid out like version 4's file. */
const VERSION_4 = { templates: ['templates'], colors: ['config', 'custom_colors'] };
const VERSION_5 = { templates: ['theme', 'templates', 'user'], colors: ['theme', 'templates', 'custom_colors'] };

/** Only the user's own templates count as a set-up: most of noctalia's users have none. */
export const noctalia: Importer = {
  folder: noctaliaFolder(),
  takes: 'noctalia templates of your own',
  read(place) {
    const folder = place.folder ?? noctalia.folder;
    const files = filesOf(folder, place);
    const old = files.filter(({ setup }) => place.configFile || OLD_LAYOUT.test(basename(setup.origin)));
    const [earlier, later] = [membersOf(old, VERSION_4.templates), membersOf(files, VERSION_5.templates)];
    // Version 5 leaves version 4's file behind, so its own entries win.
    const members = [...later, ...earlier.filter(({ name }) => !later.some((one) => one.name === name))];
    if (!members[0]) return undefined;

    const templates = entriesOf(members, folder, Boolean(place.folder) && folder !== noctalia.folder);
    for (const color of [...membersOf(old, VERSION_4.colors), ...membersOf(files, VERSION_5.colors)]) carryColor(color);
    const setups = files.map(({ setup }) => setup);
    return {
      origin: members[0].reading.setup.origin,
      document: [...setups.map(({ document }) => document), { templates }].reduce(merged, {}),
      warnings: setups.flatMap(({ warnings }) => warnings),
    };
  },
};

function filesOf(folder: string, { folder: named, configFile }: SetupPlace): Reading[] {
  const version4 = join((!named && process.env.NOCTALIA_CONFIG_DIR) || folder, VERSION_4_FILE);
  const paths = configFile ? [configFile] : [version4, ...noctaliaFiles(folder, !named || named === noctalia.folder)];
  return [...new Set(paths)].filter(existsSync).flatMap((path) => {
    let text = '';
    try {
      text = readVerbatim(path, LIMITS.configBytes);
      return startReading(path, text);
    } catch (error) {
      // noctalia passes over a broken file, and so does tinge where it holds no template.
      if (configFile || /^[^#\n]*input_path/m.test(text)) throw error;
      return [];
    }
  });
}

function membersOf(files: Reading[], key: string[]): Member[] {
  const members = new Map<string, Member>();
  for (const reading of files) {
    const table = key.reduce<unknown>((outer, name) => (isTable(outer) ? outer[name] : undefined), reading.parsed);
    for (const [name, own] of reading.members(table, key)) {
      const under = members.get(name)?.input;
      const input = isTable(under) && isTable(own) ? merged(under, own) : own;
      members.set(name, { name, input, at: [...key, name], reading });
    }
  }
  return [...members.values()];
}

function entriesOf(members: Member[], folder: string, moved: boolean): Table {
  const targets = new Set<unknown>();
  const entries = members.flatMap(({ name, input, at, reading }) => {
    const path = reading.setup.origin;
    // Version 4 takes a relative path from the folder that it was started in.
    const base = basename(path) === VERSION_4_FILE ? home : folder;
    const search = { tool: 'noctalia', folder, bases: [base, dirname(path)], moved };
    const entry = reading.attempt(() => {
      const read = readEntry(asTable(input, at, reading), at, search, base, reading);
      const own = [read?.target ?? []].flat();
      if (own.some((target) => targets.has(target))) reading.reject(at, 'has the same output_path as another template');
      for (const target of own) targets.add(target);
      return read;
    });
    return entry ? { name, entry, index: (isTable(input) && Number(input.index)) || 0 } : [];
  });
  return Object.fromEntries(entries.sort((a, b) => a.index - b.index).map(({ name, entry }) => [name, entry]));
}

/** noctalia expands an XDG folder at the start of a path, and no other variable. */
function expanded(input: unknown): unknown {
  if (Array.isArray(input)) return input.map(expanded);
  if (isTable(input)) return Object.fromEntries(Object.entries(input).map(([key, path]) => [key, expanded(path)]));
  if (typeof input !== 'string') return input;
  return input.replace(/^\$XDG_(CONFIG|DATA|STATE|CACHE)_HOME(?=\/|$)/, (variable) => expandPath(variable));
}

/** One of the user's templates as an entry, or nothing where it is off. `base` is where relative paths start. */
function readEntry(input: Table, at: string[], search: Search, base: string, reading: Reading): Table | undefined {
  if (isOff(input, at, reading)) return undefined;
  const table = reading.table(input, at, [...ENTRY_KEYS, 'requires_path', ...COMMAND_KEYS], ['post_action']);
  const paths = expanded(table) as Table;
  for (const key of COMMAND_KEYS.filter((key) => table[key])) {
    const plain = key.replace('_dynamic', '');
    const hasPath = paths[plain] || (plain === 'input_path' && paths.input_path_modes);
    (hasPath ? reading.warn : reading.reject)([...at, key], `is a command, which tinge does not run; use ${plain}`);
  }
  const required = reading.value(value.path, paths.requires_path, [...at, 'requires_path']);
  if (required && !existsSync(plainPath(required, base))) reading.reject([...at, 'requires_path'], notFound(required));
  const target = readTarget(paths, at, base, reading);
  if (!target && !table.post_hook) reading.reject(at, 'has no output_path');
  const templates = findTemplates(paths, at, search, reading);
  return withoutGaps({ ...templates, target, syntax: 'noctalia', ...readFields(SHARED_KEYS, table, at, reading) });
}

function carryColor({ name, input, at, reading }: Member): void {
  const key = ['material', 'custom_colors', name];
  if (!isTable(input)) return void reading.carry(key, input, at);
  const { color, color_dark, color_light, blend = true } = input;
  if (color_dark || color_light) reading.warn(at, 'has a colour for each mode; tinge makes both modes from one');
  reading.carry(key, { color: color ?? color_dark ?? color_light, blend }, at);
}
