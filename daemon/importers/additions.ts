import { isTable, normalKey, type Table } from '../../config/checking.ts';
import type { Entry } from '../../config/entries.ts';
import { isFolder } from '../../config/files/read-file.ts';
import { parseToml } from '../../config/formats/toml.ts';
import { configOf } from '../../config/load.ts';
import { pathOrNothing, paths, templateFolders } from '../../config/paths.ts';
import type { ConfigContent } from '../../config/schema.ts';
import { leadsTo } from '../disk/links.ts';
import { withValue } from './reading.ts';

interface Additions {
  /** What to merge into the user's config. */
  document: Table;
  /** What was left out or renamed, and why. */
  notes: string[];
}

/** The part of a tool's set-up that fits beside what the user's config, `text`, has. */
export function additionsTo(text: string, imported: Table, tool: string): Additions {
  const own = parseToml(text, paths.config);
  const ours = configOf(own, paths.config);
  const theirs = configOf(imported, tool);
  const notes: string[] = [];
  let document: Table = {};
  const put = (key: string[], value: unknown) => {
    document = withValue(document, key, value);
  };
  const add = (section: 'templates' | 'hooks', taken: { name: string }[], name: string, value: unknown) => {
    const others = [...taken, ...(section === 'hooks' ? theirs.hooks : theirs.entries)].map((item) => item.name);
    const free = taken.some((item) => item.name === name) ? freeName(`${name}-${tool}`, others) : name;
    const why = 'since its name was taken; remove the other if this replaces it';
    if (free !== name) notes.push(`${tool}'s ${section}.${name} is named ${free}, ${why}`);
    put([...spellingIn(own, [section]), free], value);
  };

  // A tool whose hooks are off must neither switch off the user's own nor have its own start to run.
  const leavesHooks = theirs.settings.hooks_enabled === false && runsHooks(ours);
  if (leavesHooks) notes.push(`${tool}'s hooks are left out, since they are switched off and tinge's are not`);

  for (const [key, value] of Object.entries(theirs.settings)) {
    const held: unknown = Reflect.get(ours.settings, key);
    if (typeof value !== 'object' && held !== undefined) {
      if (held !== value) notes.push(`your ${key} stays ${held}; ${tool} has ${value}`);
    } else if (!(leavesHooks && key === 'hooks_enabled')) put(spellingIn(own, key.split('.')), value);
  }

  // The built-in apps count on readable colours, which wallust's palettes do not give by themselves.
  const { apps = [], palette, check_contrast = theirs.settings.check_contrast } = ours.settings;
  if (tool === 'wallust' && apps.length > 0 && !palette && check_contrast === undefined) {
    put(['check_contrast'], true);
    notes.push(`check_contrast is turned on, so that the built-in apps can be read in ${tool}'s palette`);
  }

  const writers = new Map(ours.entries.flatMap((entry) => outputsOf(entry).map((id) => [id, entry])));
  for (const entry of theirs.entries) {
    const { name, target, ...fields } = entry;
    const rivals = outputsOf(entry).map((id) => writers.get(id));
    for (const rival of new Set(rivals)) {
      if (rival && sourceOf(rival) !== sourceOf(entry)) {
        notes.push(`your templates.${rival.name} stays; ${tool}'s ${name} has the same target`);
      }
    }
    if (rivals.every(Boolean)) continue;
    const free = target?.filter((_, index) => !rivals[index]);
    const { template, ...rest } = fields;
    const head = { ...(template && { template }), ...(free && { target: free.length === 1 ? free[0] : free }) };
    add('templates', ours.entries, name, { ...head, ...rest });
  }

  for (const { name, ...hook } of leavesHooks ? [] : theirs.hooks) {
    if (ours.hooks.some(({ command }) => command === hook.command)) continue;
    add('hooks', ours.hooks, name, hook.syntax || hook.timeout ? hook : hook.command);
  }
  return { document, notes };
}

const runsHooks = ({ settings, entries, hooks }: ConfigContent): boolean =>
  settings.hooks_enabled ??
  Boolean(hooks.length || settings.apps?.length || entries.some((e) => e.app || e.hook || e.pre_hook || e.post_hook));

export function freeName(wanted: string, taken: string[]): string {
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted}-${count}`;
  return name;
}

/** A key as the user's config spells it, since `Apps` and `apps` are one key to tinge and two to TOML. */
function spellingIn(table: unknown, [name, ...inner]: string[]): string[] {
  if (name === undefined) return [];
  const members = isTable(table) ? table : {};
  const written = Object.keys(members).find((key) => normalKey(key) === name) ?? name;
  return [written, ...spellingIn(members[written], inner)];
}

/** What an entry writes, one name a target. Several folders may share a target, and some entries have none. */
function outputsOf(entry: Entry): string[] {
  const source = sourceOf(entry);
  return entry.target?.map((target) => `${isFolder(source) ? source : ''}\0${located(target)}`) ?? [source];
}

const sourceOf = ({ template, template_dark, app }: Entry): string =>
  located(template ?? template_dark ?? app ?? '', templateFolders(paths.config)[0]);

/** A path with its variables and links resolved, as far as they can be. */
function located(written: string, base?: string): string {
  const path = pathOrNothing(written, base);
  return path ? leadsTo(path) : written;
}
