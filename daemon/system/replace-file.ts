import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRunning, processTag } from './processes.ts';

const DRAFT = /^\.tinge-(\d+-\d+)\.tmp$/;
let draftName: string | undefined;

/** Writes beside the file and renames, so that it is wholly old or wholly new at every moment. */
export function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  draftName ??= `.tinge-${processTag(process.pid)}.tmp`;
  const draft = join(dirname(path), draftName);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, { mode, flag: 'wx' });
    // The umask may have narrowed it.
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Removes what a killed `replaceFile` left in a folder. */
export function removeDrafts(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const writer = name.match(DRAFT)?.[1];
      if (writer && !isRunning(writer)) rmSync(join(folder, name), { force: true });
    }
  } catch {
    // A folder that cannot be read or changed holds no draft of ours.
  }
}
