// People keep whole collections of themes and use one. The others are no part of their design.
import { basename, dirname, extname } from 'node:path';
import { xdg } from '../../config/paths.ts';
import { isWithin } from '../disk/links.ts';
import { codeOf, isStyleSheet } from '../engine/design/syntax.ts';
import type { Sheet } from '../engine/design/types.ts';

export interface Config extends Sheet {
  /** A link leads to it, as a style switcher makes. */
  isChosen: boolean;
}

/** A file or folder in a collection, with its files. */
interface Theme {
  path: string;
  files: Config[];
}

/** The outermost file or folder in a folder that is named for themes. */
const IN_THEMES =
  /^.*?\/(?:[^/]*(?:themes|schemes)|colou?rs|styles?|stylesets|skins|palettes|presets|rices|kvantum)\/[^/]+/i;
const MANY_IN_THEMES = 3;
const MANY_ALIKE = 5;
const CHOICE = /theme|style|skin|scheme|palette|colou?r|flavou?r|rice|import|include|source|require|\.\w/i;

function grouped<T>(items: T[], keyOf: (item: T) => string | undefined): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key)
      groups
        .set(key, groups.get(key) ?? [])
        .get(key)
        ?.push(item);
  }
  return [...groups];
}

/** Those of a folder named for themes, and files that stand side by side and set the very same keys. */
function themesAmong(configs: Config[]): Theme[] {
  const many = (themes: Theme[], least: number, kindOf: (theme: Theme) => string | undefined) =>
    grouped(themes, kindOf).flatMap(([, kind]) => (kind.length >= least ? kind : []));
  const filed = grouped(configs, ({ path }) => IN_THEMES.exec(path)?.[0]).map(([path, files]) => ({ path, files }));
  const single = configs.map((file) => ({ path: file.path, files: [file] }));
  return [
    ...many(
      filed.filter(({ files }) => files.some(hasColors)),
      MANY_IN_THEMES,
      ({ path }) => dirname(path),
    ),
    ...many(single, MANY_ALIKE, ({ path, files }) => {
      const keys = [...new Set(files[0]?.colors.map(({ key }) => key))].sort();
      return keys.length > 2 ? `${dirname(path)} ${keys}` : undefined;
    }),
  ];
}

const hasColors = ({ colors }: Config) => colors.length > 0;

/** Whether a config is the same app's as a theme, or stands above it as a shell's does. */
function isBeside(config: string, theme: string): boolean {
  const folder = dirname(theme).replace(xdg.data, xdg.config);
  const app = dirname(folder) === xdg.config ? folder : dirname(folder);
  return isWithin(config, app) || isWithin(config, dirname(theme)) || isWithin(folder, dirname(config));
}

const isNamedIn = (text: string, name: string) =>
  text.includes(name) && new RegExp(`(?<![\\w-])${name.replace(/\W/g, '\\$&')}(?![\\w-])`).test(text);

/** The configs with colours, less the themes that no config in use names or links to. */
export function withoutSpareThemes(configs: Config[]): Config[] {
  const spare = new Set(themesAmong(configs).filter(({ files }) => !files.some(({ isChosen }) => isChosen)));
  const inUse = new Set<Config>();
  const admit = () => {
    const waiting = new Set([...spare].flatMap(({ files }) => files));
    for (const config of configs) if (!waiting.has(config)) inUse.add(config);
  };
  admit();
  // The set grows on the way, since one theme may import another.
  for (const { path, text } of inUse) {
    const near = [...spare].filter(
      (theme) => isBeside(path, theme.path) || text.includes(`${basename(dirname(theme.path))}/`),
    );
    if (!near.length) continue;
    const lines = codeOf(text, path, isStyleSheet(text, path)).split('\n');
    // A file may hold nothing but the name.
    const choices = lines.filter((line) => lines.length < 3 || CHOICE.test(line)).join('\n');
    const named = near.filter((theme) =>
      isNamedIn(
        choices,
        isBeside(path, theme.path)
          ? basename(theme.path, extname(theme.path))
          : theme.path.split('/').slice(-2).join('/'),
      ),
    );
    for (const theme of named) spare.delete(theme);
    if (named.length) admit();
  }
  return [...inUse].filter(hasColors);
}
