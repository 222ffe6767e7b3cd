import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { asTable, isTable, type Table, withoutGaps } from '../../config/checking.ts';
import { entrySchema } from '../../config/entries.ts';
import * as value from '../../config/values.ts';
import { ENTRY_KEYS, findTemplates, isOff, readFields, readTarget, SHARED_KEYS } from './entry-keys.ts';
import { SETTER_KEYS, setterHook } from './matugen-setter.ts';
import { findFile, notFound, type Search, usualFolder } from './places.ts';
import { type Reading, startReading } from './reading.ts';
import type { Importer } from './setup.ts';

/** Keys of `[config]` that are settings here. */
const SETTINGS = {
  contrast: ['material', 'contrast'],
  fallback_color: ['material', 'fallback_color'],
  prefer: ['material', 'prefer'],
  source_color_index: ['material', 'source_index'],
};
const TABLES = { custom_colors: ['material', 'custom_colors'], custom_keywords: ['variables', 'custom'] };
const DELIMITERS = ['expr_prefix', 'expr_postfix', 'block_prefix', 'block_postfix'] as const;
const KEYS = [...Object.keys({ ...SETTINGS, ...TABLES }), ...DELIMITERS, ...SETTER_KEYS, 'import_json_files'];
const IDLE_KEYS = ['version_check', 'caching', 'prefix', 'reload_apps', 'reload_apps_list'];

export const matugen: Importer = {
  folder: usualFolder('matugen'),
  read(place) {
    const configFile = place.configFile ?? join(place.folder ?? matugen.folder, 'config.toml');
    if (!existsSync(configFile)) return undefined;
    const reading = startReading(configFile);
    const document = reading.table(reading.parsed, [], ['config', 'templates']);
    const folder = dirname(configFile);
    const search = { tool: 'matugen', folder, bases: [folder], moved: !!place.folder && folder !== matugen.folder };

    const config = reading.table(document.config, ['config'], KEYS, IDLE_KEYS);
    readSettings(config, search, reading);
    const delimiters = readFields(DELIMITERS, config, ['config'], reading);
    const entries = reading.members(document.templates, ['templates']).map(([name, input]) => {
      const index = isTable(input) ? input.index : undefined;
      return { name, input, index: reading.value(value.number(-1e9, 1e9), index, ['templates', name, 'index']) ?? 0 };
    });
    for (const { name, input } of entries.sort((a, b) => a.index - b.index)) {
      // Its name stays, since includes go by it.
      const at = ['templates', name];
      reading.attempt(() => reading.put(at, readEntry(asTable(input, at, reading), at, search, delimiters, reading)));
    }
    reading.put(['hooks', 'wallpaper'], setterHook(config, reading));
    return reading.setup;
  },
};

function readSettings(config: Table, search: Search, reading: Reading): void {
  reading.put(['material', 'source'], 'matugen');
  for (const [key, setting] of Object.entries(SETTINGS)) reading.carry(setting, config[key], ['config', key]);
  for (const [key, setting] of Object.entries(TABLES)) {
    for (const [name, input] of reading.members(config[key], ['config', key])) {
      reading.carry([...setting, name], input, ['config', key, name]);
    }
  }
  const at = ['config', 'import_json_files'];
  const files = reading
    .value(value.list, config.import_json_files, at)
    ?.flatMap((path) => reading.attempt(() => findFile(path, search) ?? reading.reject(at, notFound(path))) ?? []);
  if (files?.length) reading.put(['variable_files'], files);
}

/** One `[templates.NAME]` as an entry, or nothing where it is off. */
function readEntry(input: Table, at: string[], search: Search, delimiters: Table, reading: Reading): Table | undefined {
  const table = reading.table(input, at, [...ENTRY_KEYS, 'type', ...DELIMITERS], ['mode']);
  if (isOff(table, at, reading)) return undefined;
  const target = readTarget(table, at, search.folder, reading);
  return withoutGaps({
    ...(isOnlyHooks(table, search) ? { template: '/dev/null' } : findTemplates(table, at, search, reading)),
    target,
    syntax: 'matugen',
    material_type: reading.value(entrySchema.entries.material_type, table.type, [...at, 'type']),
    ...delimiters,
    ...readFields([...SHARED_KEYS, ...DELIMITERS], table, at, reading),
  });
}

/** matugen runs the hooks of an entry that writes nothing, whether or not its template exists. */
const isOnlyHooks = ({ input_path, input_path_modes, output_path, pre_hook, post_hook }: Table, search: Search) =>
  (pre_hook ?? post_hook) && !output_path && !input_path_modes && !(input_path && findFile(String(input_path), search));
