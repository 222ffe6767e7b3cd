// An app with a style sheet has tinge's stock rules, or else the user's own design, which is adopted.
import { basename, dirname, resolve } from 'node:path';
import { abbreviatePath, pathOrNothing, xdg } from '../../config/paths.ts';
import { isWithin, leadsTo } from '../disk/links.ts';
import { isReadOnly } from '../disk/read-only.ts';
import { adoptedSeat } from '../disk/seats.ts';
import type { Change, InsertLine } from './changes.ts';
import type { Rendering } from './contract.ts';
import { namesTinge } from './edits/syntax.ts';
import type { Installation } from './installation.ts';
import { recolored, watched } from './own-design.ts';
import { contentOf, isReadable } from './search.ts';

export interface Style {
  /** The user's sheet is the one that a running copy was given with one of `options`, or the first of these. */
  files: string[];
  options?: string[];
  /** The system's own sheets. A copy of one is no design of the user's. */
  defaults?: string[];
  /** For another language than CSS: what of a file is style, and the paths that an import's name may stand for. */
  styleOf?(text: string, path: string): string;
  pathsFor?(name: string): string[];
}

const COMMENT = /("[^"\n]*"|'[^'\n]*'|url\([^)\n]*\))|\/\*[\s\S]*?\*\/|\/\/.*/g;
const IMPORT = /[@?](?:import|theme)\s+(?:url\(\s*)?["'](?:file:\/\/)?([^"'\n]+)["']\s*\)?[ \t]*;?/g;
const ORIGIN = /^\/\* Your own design, from (.+) \*\/$/m;
const MOST_FILES = 64;

/** So that the text can stand in another folder. */
const withFullUrls = (text: string, path: string) =>
  text.replace(
    /(?<!@import\s+)url\(\s*["']?(?![a-z]+:|\/)([^"')]+)["']?\s*\)/g,
    (_, name) => `url(${JSON.stringify(resolve(dirname(path), name))})`,
  );

/** The sheet with each import in its place, and the files of that. What a generator writes is left out. */
function flattened(sheet: string, style: Style, watch = (_: string) => {}, isWritten = (_: string) => false) {
  const { styleOf = withFullUrls, pathsFor = (name) => [name] } = style;
  const paths: string[] = [];
  const read = (path: string): string => {
    if (paths.includes(path) || paths.length > MOST_FILES) return '';
    paths.push(path);
    return styleOf(contentOf(watched(path, watch)).replace(COMMENT, '$1'), path).replace(IMPORT, (_, name: string) => {
      const file = pathsFor(name)
        .flatMap((one) => pathOrNothing(one, dirname(path)) ?? [])
        .find(isReadable);
      if (!file || namesTinge(basename(file)) || isWithin(file, xdg.cache) || isWritten(leadsTo(file))) return '';
      return file === '/dev/null' ? '' : read(file);
    });
  };
  return { text: read(sheet).trim(), paths };
}

/** The files with hard-coded colours. Nothing where the sheet is stock or sets no colour. */
function designIn(found: Installation, { text, paths }: ReturnType<typeof flattened>, style: Style) {
  const isStock = found.existing(style.defaults ?? []).some((path) => flattened(path, style).text === text);
  if (isStock || !/background|color/.test(text)) return undefined;
  return found.design(paths.map(abbreviatePath)).filter(({ path }) => paths.includes(path));
}

/** `line` imports the colour file into a sheet. An adopted design needs it only to use the names there. */
export function wireSheet(found: Installation, line: InsertLine, style: Style): Change[] {
  const sheet = flattened(line.path, style);
  const files = designIn(found, sheet, style) ?? [];
  if (files.length === 0 || files.some(({ path }) => isReadOnly(leadsTo(path)))) return [line];
  return /\btinge[_-]/.test(sheet.text) ? [line, ...files] : files;
}

/**
 * The variable `own_style`, which takes the place of the stock rules where the user has a design. A design that is not
 * adopted, such as a theme of the system's, is repeated there in the scheme's colours.
 */
export async function ownStyle(rendering: Rendering, style: Style): Promise<{ own_style?: string }> {
  const { found, target, watch, isWritten, running } = rendering;
  const usual = found.paths(style.files);
  const given = found.paths(found.configs([], { options: style.options, running }));
  // A sheet that was given as an option still counts while the program is not running.
  const earlier = (contentOf(target).match(ORIGIN)?.slice(1) ?? []).filter(
    (path) => !/style-(dark|light)/.test(path) && !usual.includes(path) && contentOf(path).includes('tinge'),
  );
  for (const path of usual) watched(path, watch);
  const path = [...given.filter((one) => contentOf(one)), ...earlier, ...usual].find(isReadable);
  const sheet = path && flattened(path, style, watch, isWritten);
  const design = sheet && designIn(found, sheet, style);
  if (!design) return {};
  const copy = design.every((one) => adoptedSeat(one.path)) ? '' : await recolored(sheet.text, path, rendering);
  return { own_style: `/* Your own design, from ${path.replaceAll('*/', '')} */\n${copy}`.trim() };
}
