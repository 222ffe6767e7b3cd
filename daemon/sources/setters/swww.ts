import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../../../config/files/file-names.ts';
import { isFolder } from '../../../config/files/read-file.ts';
import { xdg } from '../../../config/paths.ts';
import type { Probe } from '../../desktop/probes/probe.ts';
import { findProgram, runProgram } from '../../processes/programs.ts';
import { lastWritten, Records, type Setter, type Wallpaper } from '../setter.ts';

const ANIMATION_FRAMES = /^[._]|__\d+x\d+/;
const PATH_FIELD = /^(\/|STDIN|0x)/;
const NO_FILE = /^(STDIN|0x[\da-f]{8})/;
const MAIN_SOCKET = /-([as]www)-daemon\.{1,2}sock$/;
const QUERY_LINE = /^(?:: )?(\S+): \d+x\d+, .*?currently displaying: image: (\/.*)/gm;
const LONGEST_NAMESPACE = 64;
const MOST_NAMESPACES = 16;

function setter(name: string, alias: string): Setter {
  const cache = join(xdg.cache, name);
  /** An answer that a record has overtaken does not count again after `clear-cache`. */
  let outdated: Wallpaper[] | undefined;
  return {
    alias,
    probe: untilRecorded(name, cache),
    read(records, answer = []) {
      const recorded = readCache(records, cache);
      if (recorded.length > 0) outdated = answer;
      return answer === outdated ? recorded : answer;
    },
  };
}

export const swww = setter('swww', 'awww');
export const awww = setter('awww', 'swww');

/** After 0.11.2 it keeps no record if its folder is missing. So the folder is made, and until its first record it is asked. */
function untilRecorded(name: string, cache: string): Probe<Wallpaper[]> {
  return {
    signals: () =>
      xdg.runtime && !existsSync(cache) && findProgram(name) ? [{ folder: xdg.runtime, prefix: 'wayland-' }] : [],
    async ask(session) {
      if (!mainDaemons().includes(name) || readCache(new Records(), cache).length > 0) return undefined;
      mkdirSync(cache, { recursive: true });
      const { ok, stdout } = await runProgram(name, ['query'], { env: session.env });
      const origin = { record: `${name} query`, at: Date.now() };
      const shown = [...stdout.matchAll(QUERY_LINE)].map(([, output, path = '']) => ({ ...origin, output, path }));
      return ok ? shown : undefined;
    },
  };
}

/** A file for each monitor, which later versions keep in a folder named for the version. */
function readCache(records: Records, cache: string): Wallpaper[] {
  const list = (folder: string) => records.list(folder, (name) => !ANIMATION_FRAMES.test(name));
  const top = list(cache);
  const versions = top.filter(({ path }) => isFolder(path)).map(({ path }) => list(path));
  const read = ({ name, path }: { name: string; path: string }) =>
    records.bytes(path, (bytes, origin) => ({ ...origin, output: name, path: pictureIn(`${bytes}`) })) ?? [];
  return lastWritten([top, ...versions].map((files) => files.filter(({ path }) => !isFolder(path)).flatMap(read)));
}

function pictureIn(text: string): string {
  const path = text.includes('\0') ? ofMainNamespace(text.split('\0')) : text.replace(/^\w+\n/, '').replace(/\n$/, '');
  return path.startsWith('/') ? path : '';
}

/** Each namespace has its name, a filter and a path, or its name, a fit, a filter and a path with no NUL after it. */
function ofMainNamespace(fields: string[]): string {
  const paths = new Map<string, string>();
  const isClosed = PATH_FIELD.test(fields[2] ?? '');
  let namespace = fields[0] ?? '';
  for (let at = isClosed ? 2 : 3; at < Math.min(fields.length, 3 * MOST_NAMESPACES); at += 3) {
    const field = fields[at] ?? '';
    const path = isClosed || at + 3 >= fields.length ? field : withoutNextName(field);
    if (!paths.has(namespace)) paths.set(namespace, path);
    namespace = isClosed ? (fields[at + 1] ?? '') : field.slice(path.length);
  }
  // swww cannot read back two namespaces without the NUL, and then keeps only the one that it is setting.
  return paths.get('') ?? (mainDaemons().length > 0 ? '' : ([...paths.values()][0] ?? ''));
}

/** The names of the programs that have a daemon in the unnamed namespace. */
function mainDaemons(): string[] {
  return (xdg.runtime ? listFolder(xdg.runtime) : []).flatMap((name) => name.match(MAIN_SOCKET)?.[1] ?? []);
}

function withoutNextName(field: string): string {
  const word = field.match(NO_FILE)?.[0];
  if (word) return word;
  const shortest = Math.max(field.lastIndexOf('/') + 2, field.length - LONGEST_NAMESPACE);
  for (let end = field.length; end >= shortest; end--) if (existsSync(field.slice(0, end))) return field.slice(0, end);
  return field;
}
