// Where tinge's extension lies for each build, and its place in the build's list of extensions.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorAt, orNothing, TingeError } from '../../config/messages/errors.ts';
import { expandPath } from '../../config/paths.ts';
import { contentOf } from '../../daemon/apps/search.ts';
import { realPath } from '../../daemon/disk/links.ts';
import { isReadOnly } from '../../daemon/disk/read-only.ts';
import { reviseFile } from '../../daemon/disk/revise-file.ts';
import { touch } from '../../daemon/disk/touch.ts';

type Listed = { identifier?: { id?: string }; metadata?: { pinned?: boolean } };

const [ID, VERSION] = ['tinge.theme', '1.0.0'];
/** For every profile, and neither synced nor updated from a marketplace. */
const METADATA = { isApplicationScoped: true, isMachineScoped: true, pinned: true, source: 'vsix' };

/** By a build's config folder, the folder in which it has `extensions`. */
const BUILDS = Object.entries({
  '$XDG_CONFIG_HOME/Code': '~/.vscode',
  '$XDG_CONFIG_HOME/Code - OSS': '~/.vscode-oss',
  '$XDG_CONFIG_HOME/Code - Insiders': '~/.vscode-insiders',
  '$XDG_CONFIG_HOME/VSCodium': '~/.vscode-oss',
  '$XDG_CONFIG_HOME/Cursor': '~/.cursor',
  '$XDG_CONFIG_HOME/Windsurf': '~/.windsurf',
  '$XDG_DATA_HOME/code-server': '$XDG_DATA_HOME/code-server',
  '~/.var/app/com.visualstudio.code/config/Code': '~/.var/app/com.visualstudio.code/data/vscode',
  '~/.var/app/com.visualstudio.code-oss/config/Code - OSS': '~/.var/app/com.visualstudio.code-oss/data/vscode',
  '~/.var/app/com.vscodium.codium/config/VSCodium': '~/.var/app/com.vscodium.codium/data/codium',
});

/** As the manifest writes a target: one for each build that has a config folder, and else the usual one. */
export function extensionFolders(): string[] {
  const present = BUILDS.filter(([config]) => existsSync(expandPath(config)));
  const builds = present.length > 0 ? present : BUILDS.slice(0, 1);
  return [...new Set(builds.map(([, data]) => `${data}/extensions/${ID}-${VERSION}`))];
}

export const listBeside = (folder: string): string => join(dirname(folder), 'extensions.json');

const isOurs = (one?: Listed) => one?.identifier?.id === ID;

function parsed(text: string): Listed[] | undefined {
  const list = orNothing(() => JSON.parse(text.trim() || '[]'));
  return Array.isArray(list) ? list : undefined;
}

const entryFor = (folder: string) => parsed(contentOf(listBeside(folder)))?.find(isOurs);

/** A build that has no list yet makes one of the folders that it finds. From then on it loads only what is listed. */
export const isLoaded = (folder: string): boolean => !existsSync(listBeside(folder)) || Boolean(entryFor(folder));

export async function register(folder: string): Promise<void> {
  const [list, manifest] = [listBeside(folder), join(folder, 'package.json')];
  if (!existsSync(list) || !existsSync(manifest)) return;
  if (!entryFor(folder)?.metadata?.pinned) {
    const place = { location: { $mid: 1, path: folder, scheme: 'file' }, relativeLocation: basename(folder) };
    await relist(list, [{ identifier: { id: ID }, version: VERSION, ...place, metadata: METADATA }]);
  }
  // Manifests are cached by the date of the list, and this one says whether the theme is dark.
  if (statSync(manifest).mtimeMs > statSync(list).mtimeMs) touch(list);
}

export async function unregister(folder: string): Promise<void> {
  if (entryFor(folder)) await relist(listBeside(folder), []);
}

async function relist(list: string, ours: object[]): Promise<void> {
  const path = realPath(list);
  if (isReadOnly(path)) throw new TingeError(`${list}: is read-only`);
  await reviseFile(path, (old) => {
    if (!old) return old;
    const all = parsed(`${old}`);
    if (!all) throw new TingeError(`${list}: is not a JSON list, so it is left alone`);
    return Buffer.from(JSON.stringify([...all.filter((one) => !isOurs(one)), ...ours]));
  }).catch((error) => {
    throw errorAt(list, error);
  });
}
