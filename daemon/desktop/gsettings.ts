import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes } from '../../config/files/read-file.ts';
import { unquoted } from '../../config/formats/escapes.ts';
import { LIMITS } from '../../config/limits.ts';
import { orNothing } from '../../config/messages/errors.ts';
import { xdg } from '../../config/paths.ts';
import type { Session } from './probes/probe.ts';

/** Where the dconf and keyfile backends keep what the user has set. */
export const STORES = [join(xdg.config, 'dconf/user'), join(xdg.config, 'glib-2.0/settings/keyfile')];
export const COLOR_SCHEME = ['org.gnome.desktop.interface', 'color-scheme'] as const;

export const hasStore = (): boolean => STORES.some((path) => existsSync(path));

export async function getSetting(session: Session, schema: string, key: string): Promise<string | undefined> {
  const printed = await session.outputOf('gsettings', 'get', schema, key);
  return printed && unquoted(printed);
}

/** The keys and values in what `gsettings monitor` printed. */
export const changesIn = (printed: string): Record<string, string> =>
  Object.fromEntries([...printed.matchAll(/^([\w-]+): (.*)\n/gm)].map(([, key, value]) => [key, unquoted(value)]));

/** Both backends keep names as plain text, so a setting whose names are not there has never been set. */
export function storeMayHold(...words: string[]): boolean {
  // Looked for first: a store that a fresh account gets just after a failed read holds nothing yet.
  return STORES.filter((path) => existsSync(path)).some((path) => {
    const bytes = orNothing(() => readBytes(path, LIMITS.recordBytes));
    return !bytes || words.every((word) => bytes.includes(word));
  });
}
