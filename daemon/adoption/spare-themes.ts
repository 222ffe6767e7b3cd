// People keep whole collections of themes and use one. The others are no part of their design.
import { basename, dirname, extname } from 'node:path';
import { xdg } from '../../config/paths.ts';
import { codeOf, isStyleSheet } from '../engine/design/syntax.ts';
import type { Found } from '../engine/design/types.ts';

export interface Config {
  path: string;
  /** Where it is, with no link on the way. */
  real: string;
  text: string;
  /** Asked only where it matters, since a collection may have hundreds of files. */
  colors(): Found[];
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
const MANY_ALIKE = 5;
const CHOICE = /theme|style|skin|scheme|palette|colou?r|flavou?r|rice|import|include|source|require|\.\w/i;

function grouped<T>(items: T[], keyOf: (item: T) => string | undefined): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

const hasColors = ({ colors }: Config) => colors().length > 0;

/** Alternatives are numbered, as `style-1` is, or set the very same keys. */
function kindOf({ path, colors }: Config): string | undefined {
  if (IN_THEMES.test(path) || colors().length === 0) return undefined;
  const keys = [...new Set(colors().map(({ key }) => key))].sort();
  return /^(.*\D)\d+\.\w+$/.exec(path)?.[1] ?? (keys.length > 2 ? `${dirname(path)} ${keys}` : undefined);
}

/** What is in a folder named for themes, and many files of a kind side by side. */
function collectionsAmong(configs: Config[]): Theme[][] {
  const filed = grouped(configs, ({ path }) => IN_THEMES.exec(path)?.[0]).map(([path, files]) => ({ path, files }));
  const alike = grouped(configs, kindOf).filter(([, files]) => files.length >= MANY_ALIKE);
  return [
    ...grouped(filed, ({ path }) => dirname(path)).map(([, themes]) => themes),
    ...alike.map(([, files]) => files.map((file) => ({ path: file.path, files: [file] }))),
  ];
}

/** Whether a config is the same app's as a folder of themes, or stands above it as a shell's does. */
function isBeside(config: string, folder: string): boolean {
  const usual = folder.replace(xdg.data, xdg.config);
  const app = dirname(usual) === xdg.config ? usual : dirname(usual);
  return config.startsWith(`${app}/`) || config.startsWith(`${folder}/`) || usual.startsWith(`${dirname(config)}/`);
}

const isNamedIn = (text: string, name: string) =>
  text.includes(name) && new RegExp(`(?<![\\w-])${name.replace(/\W/g, '\\$&')}(?![\\w-])`).test(text);

/** Beside them a name is enough. From elsewhere, as in `rofi -theme`, it takes the folder and the file. */
function namedBy({ path, real, text }: Config, themes: Theme[]): Theme[] {
  const folder = dirname(themes[0]?.path ?? '');
  const isNear = isBeside(path, folder) || dirname(real) === dirname(themes[0]?.files[0]?.real ?? '');
  if (!isNear && !text.includes(`${basename(folder)}/`)) return [];
  const lines = codeOf(text, path, isStyleSheet(text, path)).split('\n');
  // A file may hold nothing but the name.
  const choices = lines.filter((line) => lines.length < 3 || CHOICE.test(line)).join('\n');
  const nameOf = (theme: string) =>
    isNear ? basename(theme, extname(theme)) : `${basename(folder)}/${basename(theme)}`;
  return themes.filter((theme) => isNamedIn(choices, nameOf(theme.path)));
}

/** The configs with colours, less the themes that no config in use names or links to. */
export function withoutSpareThemes(configs: Config[]): Config[] {
  const collections = collectionsAmong(configs);
  const inUse = new Set(configs);
  const isUsed = ({ files }: Theme) => files.some((file) => file.isChosen || inUse.has(file));
  const use = (themes: Theme[]) => {
    for (const file of themes.flatMap(({ files }) => files)) inUse.add(file);
  };
  for (const file of collections.flat().flatMap(({ files }) => files)) inUse.delete(file);
  use(collections.flat().filter(isUsed));
  // The set grows on the way, since one theme may import another.
  for (const config of inUse) for (const themes of collections) use(namedBy(config, themes));
  // One or two are no collection, unless a config tells which of them it is.
  use(collections.filter((themes) => themes.length < 3 && !themes.some(isUsed)).flat());
  return [...inUse].filter(hasColors);
}
