// GNOME Shell deadlocks if any setting changes just as its garbage collector frees a settings object, and each change of
// wallpaper leaves it one to free. The collector runs from a timer of whole seconds, and GLib fires all of those at one
// moment in each second, which it derives from the session bus's address. So settings are not written around that moment.
import { setTimeout as sleep } from 'node:timers/promises';

const SECOND_MS = 1000;
/** A write takes this long to reach the shell. */
const BEFORE_MS = 60;
/** A collection may start late, and takes a while. */
const AFTER_MS = 140;

/** GLib's `g_str_hash`, as a signed number. */
const hashOf = (text: string) => new Int8Array(Buffer.from(text)).reduce((hash, byte) => (hash * 33 + byte) | 0, 5381);

/** Older GLib counts the hash in microseconds, and 2.90 in nanoseconds. */
const momentsOf = (hash: number) => [(hash / 1e3) % SECOND_MS, (hash / 1e6) % SECOND_MS];

/** How long a write must wait at this time of the monotonic clock. */
export function collectorPauseMs(busAddress: string, nowMs: number): number {
  const moments = momentsOf(Math.abs(hashOf(busAddress)));
  const isNear = (at: number) =>
    moments.some((moment) => (at + SECOND_MS + BEFORE_MS - moment) % SECOND_MS < BEFORE_MS + AFTER_MS);
  let pause = 0;
  while (isNear(nowMs + pause)) pause++;
  return pause;
}

export async function avoidShellCollector(env: NodeJS.ProcessEnv): Promise<void> {
  if (!/gnome/i.test(env.XDG_CURRENT_DESKTOP ?? '')) return;
  const pause = collectorPauseMs(env.DBUS_SESSION_BUS_ADDRESS ?? '', Number(process.hrtime.bigint()) / 1e6);
  if (pause > 0) await sleep(pause);
}
