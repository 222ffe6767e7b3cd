// GNOME Shell deadlocks if any setting changes just as its garbage collector frees a settings object, and each change of
// wallpaper leaves it one to free. The collector runs from a timer of whole seconds, and GLib makes all of those due at one
// moment in each second. So a setting is written only while the shell is idle, and if it will arrive before that moment.
import { setTimeout as sleep } from 'node:timers/promises';
import { isProcessOf, listProcesses, processInfo, readProcessFile } from '../../processes/processes.ts';
import { isDesktop } from '../detect.ts';
import { outputOf } from '../settings/store.ts';

/** Cinnamon's script engine is a copy of GNOME's. */
const SHELLS = ['gnome-shell', 'cinnamon'];
const SECOND_MS = 1000;
/** A timer may fire this late on an idle machine. */
const SLACK_MS = 15;
/** A write is given this many times as long as the last one took, within these bounds. */
const TRAVEL = { factor: 3, leastMs: 80, mostMs: 600 };
const GLANCE_MS = 4;
/** A shell that is never idle gets its setting in the end. */
const LONGEST_WAIT_MS = 3000;
/** GLib counts time in microseconds up to 2.88, and then in nanoseconds. */
const LAST_MINOR_IN_MICROSECONDS = 88;

let lastWriteMs = TRAVEL.mostMs / 6;
let glibMinor: number | undefined;

/** GLib's `g_str_hash`, as a signed number. */
const hashOf = (text: string) => new Int8Array(Buffer.from(text)).reduce((hash, byte) => (hash * 33 + byte) | 0, 5381);

/** How far into each second of the monotonic clock the timers are due. */
export const timerMomentMs = (busAddress: string, minor: number): number =>
  (Math.abs(hashOf(busAddress)) / (minor > LAST_MINOR_IN_MICROSECONDS ? 1e6 : 1e3)) % SECOND_MS;

/** Asleep in its main loop, which means that no timer is overdue. On a futex, it waits for its own threads instead. */
const isIdle = (pid: number) =>
  (processInfo(pid)?.state ?? 'S') === 'S' && !readProcessFile(pid, 'wchan')?.includes('futex');

async function untilSafe(shells: number[], moment: number): Promise<void> {
  const travel = Math.min(TRAVEL.mostMs, Math.max(TRAVEL.leastMs, TRAVEL.factor * lastWriteMs));
  for (const deadline = performance.now() + LONGEST_WAIT_MS; performance.now() < deadline; await sleep(GLANCE_MS)) {
    const since = (Number(process.hrtime.bigint()) / 1e6 + SECOND_MS - moment) % SECOND_MS;
    if (since > SLACK_MS && since + travel < SECOND_MS && shells.every(isIdle)) return;
  }
}

/** Runs one write of a setting, at a time when no shell collects its garbage. */
export async function betweenCollections(env: NodeJS.ProcessEnv, write: () => Promise<void>): Promise<void> {
  const processes = isDesktop(env, 'gnome', 'cinnamon') ? listProcesses() : [];
  const shells = processes.filter((one) => SHELLS.some((name) => isProcessOf(one, name))).map(({ pid }) => pid);
  if (shells.length === 0) return write();
  glibMinor ??= Number((await outputOf(env, ['gsettings', '--version']))?.split('.')[1]) || undefined;
  await untilSafe(shells, timerMomentMs(env.DBUS_SESSION_BUS_ADDRESS ?? '', glibMinor ?? 0));
  const began = performance.now();
  await write();
  lastWriteMs = performance.now() - began;
}
