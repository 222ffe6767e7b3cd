import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { once } from '../../config/lazy.ts';
import { errorAt, errorCode, TingeError } from '../../config/messages/errors.ts';
import { runtimeFolder } from '../../config/runtime-folder.ts';
import { isRunning, processTag } from './processes.ts';

const RETRY_MS = 20;

/** The same for processes that can see each other. */
const processTable = once(
  () => hostname().replace(/\W/g, '') + (statSync('/proc/self/ns/pid', { throwIfNoEntry: false })?.ino ?? ''),
);

export type Role = 'daemon' | 'client';
export type LockAttempt = { release(): void } | { heldBy: Role; pid: number };

/** Only the holder of this lock applies schemes and writes state. */
export const tryLock = (role: Role): LockAttempt => tryLockIn(runtimeFolder(), role);

/**
 * A lock is a folder with one file, named for its holder. Renaming onto a folder succeeds only while that is empty,
 * and a dead holder is removed by name, so two takers can never both win.
 * A holder in another container cannot be looked at. It counts as alive for `trustMs` after it last renewed the lock.
 */
export function tryLockIn(folder: string, role: Role, trustMs = 0): LockAttempt {
  const lock = join(folder, 'lock');
  const holder = `${role}.${processTag(process.pid)}.${processTable()}`;
  const claim = `${lock}.${holder}`;
  const isAlive = (name: string, path: string) => {
    const [, tag = '', table = processTable()] = name.split('.');
    if (table === processTable()) return isRunning(tag);
    return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < trustMs;
  };
  try {
    mkdirSync(claim, { recursive: true });
    writeFileSync(join(claim, holder), '');
    while (!renamed(claim, lock)) {
      for (const other of readdirSync(lock)) {
        const [otherRole, tag = ''] = other.split('.');
        if (isAlive(other, join(lock, other))) return { heldBy: otherRole as Role, pid: Number.parseInt(tag, 10) };
        rmSync(join(lock, other), { force: true, recursive: true });
      }
    }
    for (const name of readdirSync(folder).filter((one) => one.startsWith('lock.')))
      if (!isAlive(name.slice('lock.'.length), join(folder, name)))
        rmSync(join(folder, name), { force: true, recursive: true });
    const renew = () => utimes(join(lock, holder), new Date(), new Date(), () => {});
    const renewal = trustMs ? setInterval(renew, trustMs / 4).unref() : undefined;
    return {
      release() {
        clearInterval(renewal);
        rmSync(join(lock, holder), { force: true });
      },
    };
  } catch (error) {
    throw errorAt(lock, error);
  } finally {
    rmSync(claim, { force: true, recursive: true });
  }
}

/** Waits for a client that holds the lock, but not for another daemon. */
export async function takeDaemonLock(): Promise<{ release(): void }> {
  for (;;) {
    const lock = tryLock('daemon');
    if ('release' in lock) return lock;
    if (lock.heldBy === 'daemon') throw new TingeError(`already running (pid ${lock.pid}); \`tinge stop\` ends it`);
    await sleep(RETRY_MS);
  }
}

/** The `processTag` of the daemon, if one holds the lock. */
export function daemonTag(): string | undefined {
  const lock = join(runtimeFolder(), 'lock');
  const [role, tag = ''] = (existsSync(lock) && readdirSync(lock)[0]?.split('.')) || [];
  return role === 'daemon' && isRunning(tag) ? tag : undefined;
}

function renamed(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch (error) {
    if (errorCode(error) === 'ENOTEMPTY' || errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}
