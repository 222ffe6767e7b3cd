// Reading an app's config as the app does, to find what overrides tinge's colours.

import { existsSync, readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { isFolder, readVerbatim } from '../../config/files/read-file.ts';
import { tinyglobby } from '../../config/libraries.ts';
import { LIMITS } from '../../config/limits.ts';
import { orNothing } from '../../config/messages/errors.ts';
import { abbreviatePath, pathOrNothing } from '../../config/paths.ts';
import { isThere, leadsTo } from '../disk/links.ts';
import { adoptedSeat, ownPath } from '../disk/seats.ts';
import { stampOf } from '../disk/stamp.ts';
import { withoutComments } from './edits/syntax.ts';

/** Something that keeps an app's colours from showing. */
export interface Finding {
  text: string;
  advice: string;
  /** It is the user's own choice or business, and no fault. */
  isNote?: boolean;
}

export interface ConfigLine {
  path: string;
  number: number;
  text: string;
}

const MOST_FILES = 200;

export const placeOf = ({ path, number }: ConfigLine): string => `${abbreviatePath(path)}:${number}`;

/** A finding, if `where` is a place. */
export const obstacle = (where: string | false | undefined, says: string, advice: string): Finding | undefined =>
  where ? { text: `${where} ${says}`, advice } : undefined;

/** A note, if the profile is a Snap's. */
export const inSnap = (profile: string, advice: string): Finding | false =>
  profile.startsWith('~/snap/') && {
    text: `${profile} is in a Snap, which cannot read the GTK theme`,
    advice,
    isNote: true,
  };

/** As a place for `obstacle`, if its value matches. */
export const variable = (name: string, pattern: RegExp): string | false =>
  pattern.test(process.env[name] ?? '') && `$${name}`;

/** Also an adopted file in a fresh clone, whose link leads nowhere yet. */
export const isReadable = (path: string): boolean => existsSync(path) || Boolean(isThere(path) && adoptedSeat(path));

/** The files and folders that a path with `*` in any of its names stands for, in order. */
export function matching(path: string): string[] {
  const [, cwd = '/', pattern] = path.match(/^([^*]*\/)([^/]*\*.*)/s) ?? [];
  if (!pattern) return isReadable(path) ? [path] : [];
  if (!isFolder(cwd)) return [];
  const { escapePath, globSync } = tinyglobby();
  const options = { cwd, absolute: true, onlyFiles: false, expandDirectories: false };
  return globSync(pattern.split('*').map(escapePath).join('*'), options)
    .map((found) => found.replace(/\/$/, ''))
    .sort();
}

/** `matching` passes over sockets. */
export function socketsIn(folder: string): string[] {
  const entries = orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.filter((entry) => entry.isSocket()).map(({ name }) => join(folder, name));
}

/** As a path of the manifest: a file that a config names, in this folder unless the name says where. */
export const fileNamed = (folder: string, name: string): string =>
  (/^[~/]/.test(name) ? '' : `${folder}/`) + name.replaceAll('$', () => '$$');

/** A file that is missing or cannot be read has none. */
export const contentOf = (path = ''): string =>
  (isReadable(path) && orNothing(() => readVerbatim(existsSync(path) ? path : ownPath(path), LIMITS.outputBytes))) ||
  '';

/** Reads and parses a file again only when it has changed, since configs are asked about at every change of scheme. */
export function remembered<T>(parse: (text: string, path: string) => T): (path?: string) => T {
  const known = new Map<string, { id: string; value: T }>();
  return (path = '') => {
    const [stamp, last] = [existsSync(path) ? orNothing(() => stampOf(path)) : undefined, known.get(path)];
    if (last && last.id === stamp?.id) return last.value;
    const value = parse(contentOf(path), path);
    if (stamp && !stamp.fresh) known.set(path, { id: stamp.id, value });
    return value;
  };
}

/** With its comments blanked. */
export const linesOf = remembered((text, path): readonly string[] => withoutComments(text, path).split(/\r?\n/));

/** Where a config is in the user's own colours. */
export const ownFile = (path: string): string => (adoptedSeat(path) && orNothing(() => ownPath(path))) || path;

export const hasLine = (path: string | undefined, pattern: RegExp): boolean =>
  linesOf(path).some((line) => pattern.test(line));

/** The pattern's first group in the last line that it matches. */
export const valueIn = (path: string | undefined, pattern: RegExp): string | undefined =>
  linesOf(path)
    .map((line) => line.match(pattern)?.[1]?.trim())
    .findLast(Boolean);

/** The lines of some configs, with those of each imported file in its place. The files in `skipped` are left out. */
export function linesInOrder(
  paths: string[],
  imports: RegExp | undefined,
  skipped: string[],
  fileOf = (path: string) => path,
): ConfigLine[] {
  const visited = new Set(skipped.map(leadsTo));
  const read = (path: string): ConfigLine[] => {
    const real = leadsTo(path);
    if (visited.has(real) || visited.size > MOST_FILES) return [];
    visited.add(real);
    return linesOf(fileOf(path)).flatMap((text, index) => {
      const name = imports?.exec(text)?.[1];
      const file = name && pathOrNothing(name, dirname(path));
      // Lua and rofi leave the extension out.
      const files = file ? [file, ...(extname(file) ? [] : [file + extname(path)])].flatMap(matching) : [];
      return [{ path, number: index + 1, text }, ...files.flatMap(read)];
    });
  };
  return paths.flatMap(read);
}
