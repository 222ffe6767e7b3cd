import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { isTable, type Table } from '../../config/checking.ts';
import { mergeIntoToml, rewriteInToml } from '../../config/edit.ts';
import { parseToml } from '../../config/formats/toml.ts';
import { NEAREST_COLOR_SPACES } from '../../config/wallust-names.ts';
import { freeName } from './additions.ts';
import { ENTRY_HEADER } from './reading.ts';

const entriesOf = ({ templates }: Table) => Object.entries(isTable(templates) ? templates : {});
const renamesFilter = (config: Table) => 'filter' in config && !('palette' in config);

/** Whether wallust 3 would refuse or misread it. A stray `new_engine = true` does no harm. */
export function isWallust2(config: Table): boolean {
  const hasOldEngine = entriesOf(config).some(([, entry]) => isTable(entry) && entry.new_engine === false);
  return Array.isArray(config.entry) || renamesFilter(config) || config.color_space === 'labfast' || hasOldEngine;
}

/** A wallust 2 config in the form that wallust 3 and tinge both read, with its comments. */
export function upgradeWallust2(text: string, path: string): string {
  const config = parseToml(text, path);
  const taken = entriesOf(config).map(([name]) => name);
  const oldEntries: unknown[] = Array.isArray(config.entry) ? config.entry : [];
  const names = oldEntries.map((_, index) => freeName(`migrated${index + 1}`, taken));
  const named = Object.fromEntries(names.map((name, index) => [name, oldEntries[index]]));

  const headed = text.replace(ENTRY_HEADER, () => `[templates.${names.shift()}]`);
  const tabled = rewriteInToml(headed, (key) => (key.join('.') === 'entry' ? ['templates', named] : undefined));
  const entries = new Map(entriesOf(parseToml(tabled, path)));

  const renamed = rewriteInToml(tabled, ([first = '', name = '', field], value) => {
    if (first === 'filter' && renamesFilter(config)) return ['palette', value];
    if (first === 'color_space') return [first, NEAREST_COLOR_SPACES[String(value)] ?? value];
    const entry = entries.get(name);
    if (first !== 'templates' || !isTable(entry)) return undefined;
    if (field === 'new_engine' && !hasSyntax(entry)) return value ? ['syntax', 'wallust'] : ['pywal', true];
    const isTemplate = (field === 'template' || field === 'src') && typeof value === 'string';
    return isTemplate ? [field, fromTemplatesFolder(value, dirname(path))] : undefined;
  });
  const unmarked = Object.entries(named).filter(([, old]) => isTable(old) && !hasSyntax(old) && !('new_engine' in old));
  const templates = Object.fromEntries(unmarked.map(([name]) => [name, { pywal: true }]));
  return unmarked.length ? mergeIntoToml(renamed, { templates }) : renamed;
}

const hasSyntax = (entry: Table) => 'pywal' in entry || 'syntax' in entry;

/** Version 2 looked for a template beside the config. Version 3 looks only in `templates/`. */
function fromTemplatesFolder(written: string, folder: string): string {
  const templates = join(folder, 'templates');
  const stays = isAbsolute(written) || existsSync(join(templates, written)) || !existsSync(join(folder, written));
  return stays ? written : relative(templates, join(folder, written)) || '.';
}
