import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isTable, withoutGaps } from '../../config/checking.ts';
import { readEntry, readHook } from '../../config/entries.ts';
import { abbreviatePath, home } from '../../config/paths.ts';
import { validateConfig } from '../../config/schema.ts';
import type { Syntax } from '../../config/syntax-names.ts';
import { boolean } from '../../config/values.ts';
import { NEAREST_COLOR_SPACES, NEAREST_PALETTES } from '../../config/wallust-names.ts';
import { findFile, notFound, plainPath, type Search, usualFolder } from './places.ts';
import { type Reading, startReading } from './reading.ts';
import type { Importer } from './setup.ts';

const NEAREST: Record<string, Record<string, string>> = {
  palette: NEAREST_PALETTES,
  color_space: NEAREST_COLOR_SPACES,
};

export const wallust: Importer = {
  folder: usualFolder('wallust'),
  read(place) {
    const { folder = wallust.folder, configFile = join(folder, 'wallust.toml'), workingFolder = home } = place;
    if (!existsSync(configFile)) return undefined;
    const reading = startReading(configFile);
    const { templates, entry = [], hooks, env_vars, ...options } = reading.parsed;

    // wallust's default, which is not tinge's.
    reading.put(['palette'], 'dark');
    for (const [key, input] of Object.entries(options)) {
      if (key === 'filter' && 'palette' in options) reading.warn([key], 'is overruled by palette');
      else readOption(key, input, reading);
    }

    const expands = reading.value(boolean, env_vars, ['env_vars']);
    const target = (written: string) =>
      expands ? withVariables(written, workingFolder) : abbreviatePath(plainPath(written, workingFolder));
    const bases = [place.templatesFolder ?? join(folder, 'templates'), folder];
    const search = { tool: 'wallust', folder, bases, moved: folder !== wallust.folder };
    const add = (name: string, input: unknown, at: string[], search: Search) =>
      reading.attempt(() => reading.put(['templates', name], entryOf(input, at, search, target, reading)));
    for (const [index, input] of [entry].flat().entries()) {
      add(`entry${index + 1}`, input, ['entry', `${index + 1}`], { ...search, bases: bases.toReversed() });
    }
    for (const [name, input] of reading.members(templates, ['templates']))
      add(name, input, ['templates', name], search);

    for (const [name, input] of reading.members(hooks, ['hooks'])) {
      reading.attempt(() => {
        const { name: _, ...hook } = readHook(name, input, ['hooks', name], reading);
        reading.put(['hooks', name], isTable(input) ? hook : hook.command);
      });
    }
    return reading.setup;
  },
};

/** tinge's config is a superset of wallust's, so its own check knows every spelling. */
function readOption(written: string, input: unknown, reading: Reading): void {
  const content = reading.attempt(() => validateConfig({ [written]: input }, reading));
  for (const [key, value] of Object.entries(content?.settings ?? {})) {
    const nearest = NEAREST[key]?.[String(value)];
    if (nearest) reading.warn([written], `"${value}" has no exact match in tinge; the nearest is "${nearest}"`);
    reading.put(key.split('.'), nearest ?? value);
  }
}

/** An entry in tinge's terms. `targetOf` gives a target as tinge's config would write it. */
function entryOf(input: unknown, at: string[], search: Search, targetOf: (path: string) => string, reading: Reading) {
  const entry = readEntry('', input, at, reading);
  const { template: written = '', hook, timeout, max_depth } = entry;
  const template = (written && findFile(written, search)) || reading.reject(at, notFound(written));
  const targets = entry.target?.map(targetOf);
  const isOld = at[0] === 'entry' || entry.new_engine === false;
  const syntax: Syntax = entry.syntax ?? (isOld ? 'wallust-pywal' : 'wallust');
  const target = targets?.length === 1 ? targets[0] : targets;
  return withoutGaps({ template, target, syntax, max_depth, hook, timeout: hook && timeout });
}

/** A target under `env_vars`. tinge expands variables too, though it knows no `${NAME:-default}`. */
function withVariables(written: string, base: string): string {
  const path = written.replace(/\$\{(\w+):-([^}]*)\}/g, (_, name, other) =>
    process.env[name] ? `\${${name}}` : other,
  );
  return /^(\/|\$|~(\/|$))/.test(path) ? path : join(abbreviatePath(base), path);
}
