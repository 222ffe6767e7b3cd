import { setFlagsFromString } from 'node:v8';
import { measureMemory } from 'node:vm';
import { readProcessFile } from './processes.ts';

/** V8's own pace suits a busy server, and would keep three times the memory. `node --v8-options` explains each. */
export const SMALL_HEAP_OPTIONS = ['--optimize-for-size', '--semi-space-growth-factor=1', '--no-sparkplug'];

/** Long enough to let a burst of changes end. */
const IDLE_MS = 1000;
/** V8 frees the space for new objects only once little has been allocated for five seconds. */
const REST_MS = 5500;
let timer: NodeJS.Timeout | undefined;

/** Set here, since the daemon's command line belongs to the units and start-up scripts on users' disks. */
export const preferSmallHeap = (): void => setFlagsFromString(SMALL_HEAP_OPTIONS.join(' '));

/** glibc has read the unit's settings by now, and they would slow a bar that a hook starts. */
export function hideHeapSettings(): void {
  for (const name of ['MALLOC_ARENA_MAX', 'MALLOC_MMAP_THRESHOLD_']) delete process.env[name];
}

/** Gives memory back to the system once work has stopped, and then calls `tidied`. */
export function tidyWhenIdle(tidied?: () => void): void {
  clearTimeout(timer);
  const tidy = async () => {
    timer = setTimeout(collect, REST_MS).unref();
    // The second collection frees the pages and buffers that the first has emptied.
    await collect().then(collect);
    tidied?.();
  };
  timer = setTimeout(tidy, IDLE_MS).unref();
}

/** For when work starts, which a collection would slow. */
export const holdTidying = (): void => clearTimeout(timer);

/** In bytes, without the pages of programs and libraries where the system tells them apart. */
export function ownMemory(): number {
  const kilobytes = readProcessFile(process.pid, 'status')?.match(/^RssAnon:\s*(\d+)/m)?.[1];
  return kilobytes ? Number(kilobytes) * 1024 : process.memoryUsage.rss();
}

/** An eager measurement starts a collection, and is Node's one call that does so without a flag or a debugger. */
const collect = () => measureMemory({ execution: 'eager' });
