import { watch } from 'node:fs';
import { basename } from 'node:path';
import type { ChokidarOptions, FSWatcher } from 'chokidar';
import { hasStrays } from '../../config/files/encodings.ts';
import { osPath } from '../../config/files/file-names.ts';
import { chokidar } from '../../config/libraries.ts';
import { errorCode, orNothing } from '../../config/messages/errors.ts';

export interface FolderEvents {
  /** `rename` is an entry made, removed or renamed; `change` is one written to. No name means that any may have. */
  event(kind: 'rename' | 'change', name: string | undefined): void;
  /** The folder itself was removed or moved, so this watch may be dead. */
  lost?(): void;
  /** There is no kernel watch, so no more events will come. */
  needsPolling(): void;
  warn(message: string): void;
}

export interface FolderWatch {
  close(): void;
}

export const POLL_MS = 1000;

export const isOutOfWatches = (error: unknown): boolean => ['ENOSPC', 'EMFILE'].includes(errorCode(error) ?? '');

/** A chokidar watcher of one folder and the wanted entries directly inside it. Links are not followed. */
export function watchEntries(
  folder: string,
  isWanted: (name: string) => boolean,
  backend: ChokidarOptions['backend'],
): FSWatcher {
  return new (chokidar().FSWatcher)({
    backend,
    pollingInterval: POLL_MS,
    pollingBinaryInterval: POLL_MS,
    depth: 0,
    followSymlinks: false,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    atomic: false,
    ignored: (path) => path !== folder && !isWanted(basename(path)),
  }).add(folder);
}

/**
 * Reports at once what the kernel sees directly inside one folder.
 * It passes on chokidar's raw events, since `change` holds back for 50 ms a write that closely follows another.
 */
export function watchFolder(folder: string, on: FolderEvents): FolderWatch {
  if (hasStrays(folder)) return watchBytes(folder, on);
  const watcher = watchEntries(folder, () => false, 'native');
  const giveUp = () => {
    void watcher.close();
    on.needsPolling();
  };
  watcher.on('raw', (kind, name) => {
    if (kind === 'rename' && name === basename(folder)) on.lost?.();
    on.event(kind === 'change' && name ? 'change' : 'rename', name || undefined);
  });
  watcher.on('ready', () => {
    // CHOKIDAR_USEPOLLING overrides the backend.
    if (watcher.options.backend === 'polling') giveUp();
    // Setting up a watch takes a moment, in which a change would go unseen.
    on.event('rename', undefined);
  });
  watcher.on('error', (error) => {
    if (!isOutOfWatches(error)) return;
    on.warn(
      'no inotify watches are left, so files are polled; raise fs.inotify.max_user_watches and max_user_instances',
    );
    giveUp();
  });
  return { close: () => void watcher.close() };
}

/** chokidar takes only a name that is UTF-8. */
function watchBytes(folder: string, on: FolderEvents): FolderWatch {
  const watcher = orNothing(() => watch(osPath(folder), (kind, name) => on.event(kind, name ?? undefined)));
  return watcher?.on('error', () => on.lost?.()) ?? { close() {} };
}
