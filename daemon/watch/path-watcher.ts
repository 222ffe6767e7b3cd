import { lossyName, statOf } from '../../config/files/file-names.ts';
import { home } from '../../config/paths.ts';
import { followLinks, isWithin } from '../disk/links.ts';
import { ANY_NAME, isNetworkOrFuse, pollFolder } from './poll-folder.ts';
import { type FolderWatch, watchFolder } from './watch-folder.ts';

export interface PathEvents {
  /** At the first sign of a change, which may still be under way. */
  stirred?(): void;
  /** Once things have been quiet for a moment. */
  settled(): void;
  warn(message: string): void;
}

/** Longer than the gap between an editor's truncating a file and writing it, and than a tick of the file clock. */
const QUIET_MS = 40;
/** A file that is never quiet is still looked at this often. */
const LONGEST_WAIT_MS = 1000;

interface Watched {
  names: Set<string>;
  identity: string;
  watch: FolderWatch;
  /** Beside the kernel's watch, where that misses changes. */
  poll?: FolderWatch;
}

/** Tells when anything changes that decides what some paths lead to: a file, a link or a folder, at any level. */
export class PathWatcher {
  private readonly folders = new Map<string, Watched>();
  private timer: NodeJS.Timeout | undefined;
  private stirredAt = 0;

  constructor(private readonly on: PathEvents) {}

  /** Replaces what is watched. A path that ends in a slash stands for every entry of that folder. */
  set(paths: Iterable<string>): void {
    const wanted = namesByFolder(paths);
    for (const [folder, { identity, watch, poll }] of this.folders) {
      if (wanted.has(folder) && identity === identityOf(folder)) continue;
      watch.close();
      poll?.close();
      this.folders.delete(folder);
    }
    for (const [folder, names] of wanted) {
      const watched = this.folders.get(folder);
      if (watched) this.setNames(folder, watched, names);
      else this.open(folder, names);
    }
  }

  close(): void {
    this.set([]);
    clearTimeout(this.timer);
  }

  private open(folder: string, names: Set<string>): void {
    const identity = identityOf(folder);
    if (!identity) return;
    const watch = watchFolder(folder, {
      warn: this.on.warn,
      lost: () => {
        watched.identity = 'lost';
        this.awaitQuiet();
      },
      needsPolling: () => this.startPolling(folder, watched),
      event: (_, name) => this.noticeChange(watched, name),
    });
    const watched: Watched = { names, identity, watch };
    this.folders.set(folder, watched);
    if (isNetworkOrFuse(folder)) this.startPolling(folder, watched);
    this.awaitQuiet();
  }

  private setNames(folder: string, watched: Watched, names: Set<string>): void {
    const hasNewName = [...names].some((name) => !watched.names.has(name));
    const differs = hasNewName || names.size !== watched.names.size;
    watched.names = names;
    if (differs && watched.poll) this.startPolling(folder, watched);
    // A name that was not watched until now may have changed since it was read.
    if (hasNewName) this.awaitQuiet();
  }

  private startPolling(folder: string, watched: Watched): void {
    watched.poll?.close();
    watched.poll = pollFolder(folder, watched.names, (name) => this.noticeChange(watched, name));
  }

  private noticeChange({ names }: Watched, name: string | undefined): void {
    if (name && !names.has(name) && !names.has(ANY_NAME)) return;
    if (name) this.on.stirred?.();
    this.awaitQuiet();
  }

  private awaitQuiet(): void {
    if (!this.timer) this.stirredAt = performance.now();
    else if (performance.now() - this.stirredAt > LONGEST_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.on.settled();
    }, QUIET_MS);
  }
}

function namesByFolder(paths: Iterable<string>): Map<string, Set<string>> {
  const wanted = new Map<string, Set<string>>();
  for (const path of new Set(paths)) {
    const { steps, real } = followLinks(path);
    if (path.endsWith('/')) steps.push({ folder: real, name: ANY_NAME });
    for (const { folder, name } of steps) {
      // The way to the home folder does not change under a running session.
      if (name !== ANY_NAME && isWithin(home, `${folder}/${name}`)) continue;
      wanted.set(folder, (wanted.get(folder) ?? new Set<string>()).add(lossyName(name)));
    }
  }
  return wanted;
}

function identityOf(folder: string): string | undefined {
  const stats = statOf(folder);
  return stats?.isDirectory() ? `${stats.dev}:${stats.ino}` : undefined;
}
