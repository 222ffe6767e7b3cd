import {
  close,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fchmodSync,
  fdatasyncSync,
  mkdirSync,
  openSync,
  rename,
  renameSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { listFolder, osPath } from '../../config/files/file-names.ts';
import { once } from '../../config/lazy.ts';
import { orNothing } from '../../config/messages/errors.ts';
import { isRunning, processTag } from '../processes/processes.ts';

const DRAFT = /^\.tinge-(\d+-\d+)(\.\d+)?\.tmp$/;
const MOST_HELD = 256;
/** Freeing blocks slows the writes beside it, so it waits for a pause. */
const PAUSE_MS = 50;
const held: number[] = [];
let closing: NodeJS.Timeout | undefined;
const umask = once(() => process.umask());
const draftName = once(() => `.tinge-${processTag(process.pid)}.tmp`);

/** This process's name for what it is about to rename. `removeDrafts` knows it after a kill. */
export const draftIn = (folder: string): string => join(folder, draftName());

/** With `copyOf`, the kernel copies that file. */
type Content = string | Uint8Array | { copyOf: string };

/** Writes beside the file and renames, so that it is wholly old or wholly new at every moment. */
export function replaceFile(path: string, content: Content, mode?: number, { sync = false } = {}): void {
  const [folder, draft] = [osPath(dirname(path)), osPath(draftIn(dirname(path)))];
  const old = holdOpen(path);
  try {
    if (old === undefined) mkdirSync(folder, { recursive: true });
    writeNew(draft, content, mode, sync);
    renameSync(draft, osPath(path));
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw error;
  } finally {
    if (old !== undefined) closeLater(old);
  }
}

let drafts = 0;
const renameInBackground = promisify(rename);

interface Placing {
  inBackground: boolean;
  /** Given the file that has just been replaced, which can still be read. */
  replaced?(descriptor: number): void;
}

/** Writes a draft that can wait beside others of its folder, and gives the function that puts it in place. */
export function draftFor(path: string, content: Uint8Array | { link: string }, mode?: number) {
  const draft = osPath(`${dirname(path)}/${draftName().slice(0, -'tmp'.length)}${drafts++}.tmp`);
  const old = 'link' in content ? undefined : holdOpen(path);
  let failure: unknown;
  try {
    if ('link' in content) symlinkSync(content.link, draft);
    else writeNew(draft, content, mode, false);
  } catch (error) {
    failure = error;
  }
  return async ({ inBackground, replaced }: Placing): Promise<void> => {
    try {
      if (failure) throw failure;
      if (inBackground) await renameInBackground(draft, osPath(path));
      else renameSync(draft, osPath(path));
      if (old !== undefined) replaced?.(old);
    } catch (error) {
      orNothing(() => unlinkSync(draft));
      throw error;
    } finally {
      if (old !== undefined) closeLater(old);
    }
  };
}

function writeNew(path: string | Buffer, content: Content, mode: number | undefined, sync: boolean): void {
  const descriptor = openSync(path, 'wx', mode);
  try {
    if (typeof content === 'object' && 'copyOf' in content) copyFileSync(content.copyOf, path);
    else writeFileSync(descriptor, content);
    if (mode !== undefined && mode & umask()) fchmodSync(descriptor, mode);
    if (sync) fdatasyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Freeing the old file's blocks is the slow part of a rename. While it is open, that is left to another thread. */
function holdOpen(path: string): number | undefined {
  return orNothing(() => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
}

function closeLater(descriptor: number): void {
  const closeAll = () => {
    for (const one of held.splice(0)) close(one, () => {});
  };
  closing ??= setTimeout(closeAll, PAUSE_MS).unref();
  closing.refresh();
  if (held.push(descriptor) >= MOST_HELD) closeAll();
}

/** Removes what a killed `replaceFile` left in a folder. One that cannot be read or changed holds no draft of ours. */
export function removeDrafts(folder: string): void {
  for (const name of listFolder(folder)) {
    const writer = name.match(DRAFT)?.[1];
    if (writer && !isRunning(writer)) orNothing(() => rmSync(join(folder, name), { force: true }));
  }
}

export function removeIfEmpty(folder: string): void {
  // It fails where the user has put something there.
  if (existsSync(folder)) orNothing(() => rmdirSync(folder));
}
