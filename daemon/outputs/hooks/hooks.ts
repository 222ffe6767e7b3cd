import { type StdioOptions, spawn } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Hook } from '../../../config/entries.ts';
import { withFile } from '../../../config/files/read-file.ts';
import { LIMITS } from '../../../config/limits.ts';
import type { ActiveDiagnostics } from '../../../config/messages/diagnostics.ts';
import { causeOf, orNothing, TingeError } from '../../../config/messages/errors.ts';
import { home, paths } from '../../../config/paths.ts';
import { runtimeFolder } from '../../../config/runtime-folder.ts';
import { digest } from '../../disk/digest.ts';
import { isRunning, processTag } from '../../processes/processes.ts';
import type { DueHook, Invocation } from './invocation.ts';

/** What `timeout` exits with after it has ended its command. */
const TIMED_OUT = 124;
const GRACE_SECONDS = 2;
const LOG_TAIL_BYTES = 300;
const GLANCE_MS = 2;
export const TOO_MANY = `${LIMITS.hookCopies} copies still run`;
export const HOOK_LOGS = join(paths.cache, 'hooks');

/** Starts hooks. They outlive tinge, since people start bars from them. */
export class Hooks {
  /** The newest copy of each hook, which alone decides whether it counts as failing. One that is held back has `retry`. */
  private readonly newest = new Map<string, { retry?(): void }>();

  constructor(private readonly diagnostics: ActiveDiagnostics) {}

  start(hook: DueHook, invocation: () => Invocation): void {
    const id = idOf(hook);
    const copy: { retry?(): void } = {};
    this.newest.set(id, copy);
    const ended = (error?: string) => {
      const errors = error ? [new TingeError(`hook "${hook.name}" ${error}`, 'HOOK_FAILED')] : [];
      if (this.newest.get(id) === copy) this.diagnostics.set(id, { errors });
      this.newest.get(id)?.retry?.();
    };
    try {
      if (hasRoomFor(hook)) {
        this.diagnostics.set(id, { errors: this.diagnostics.errors([id]) });
        launch(hook, invocation(), ended);
      } else {
        copy.retry = () => this.start(hook, invocation);
        this.diagnostics.set(id, { warnings: [`hook "${hook.name}" is held back: ${TOO_MANY}`] });
      }
    } catch (error) {
      ended(`could not be started: ${causeOf(error)}`);
    }
  }

  /** Forgets the errors of hooks that have been edited or removed. */
  keepOnly(hooks: Hook[]): void {
    const kept = new Set(hooks.map(idOf));
    for (const id of this.newest.keys()) {
      if (kept.has(id)) continue;
      this.newest.delete(id);
      this.diagnostics.set(id, {});
    }
  }
}

export const idOf = ({ name, command, timeout }: Hook): string =>
  `hook-${digest(JSON.stringify([name, command, timeout])).slice(0, 16)}`;

/** Copies are counted in files, so that the bound also holds across restarts and runs without a daemon. */
const copiesFolder = (id: string) => join(runtimeFolder(), 'hooks', id);

function runningCopies(id: string): number {
  const folder = copiesFolder(id);
  mkdirSync(folder, { recursive: true });
  for (const tag of readdirSync(folder)) if (!isRunning(tag)) rmSync(join(folder, tag), { force: true });
  return readdirSync(folder).length;
}

export const hasRoomFor = (hook: Hook): boolean => runningCopies(idOf(hook)) < LIMITS.hookCopies;

/** Waits until a hook's copies have ended, or until the deadline. They then run on. */
export async function waitForCopies(hook: Hook, deadline: number): Promise<void> {
  while (performance.now() < deadline && runningCopies(idOf(hook)) > 0) await sleep(GLANCE_MS);
}

export const logPathOf = ({ name }: Hook, extension = 'log'): string =>
  join(HOOK_LOGS, `${name.replace(/[^\w-]/g, '_').slice(0, 60)}.${extension}`);

export function launch(
  hook: DueHook,
  { shell, command, env }: Invocation,
  ended: (error?: string) => void,
  { folder = home, stdout }: { folder?: string; stdout?: number } = {},
): void {
  // `timeout` keeps the limit even after tinge has exited.
  const limit = hook.timeout ? ['timeout', '-k', `${GRACE_SECONDS}`, `${hook.timeout}`] : [];
  const [program = '', ...args] = [...limit, shell, '-c', command];
  const logPath = logPathOf(hook);
  const log = openLog(logPath);
  try {
    const cwd = existsSync(folder) ? folder : '/';
    const stdio: StdioOptions = ['ignore', stdout ?? 'ignore', log ?? 'ignore'];
    const child = spawn(program, args, { cwd, env, stdio, detached: true });
    child.on('error', (error) => ended(`could not be started: ${program}: ${causeOf(error)}`));
    child.on('exit', (code, signal) => {
      const wasEnded = code === TIMED_OUT || signal === 'SIGKILL';
      if (hook.timeout && wasEnded) ended(`was ended after ${hook.timeout} s`);
      // Death by a signal is no error: a hook that restarts a bar ends its own last copy.
      else ended(code && code < 128 ? `failed with status ${code}${lastWords(logPath)}` : undefined);
    });
    child.unref();
    if (child.pid) writeFileSync(join(copiesFolder(idOf(hook)), processTag(child.pid)), '');
  } finally {
    if (log !== undefined) closeSync(log);
  }
}

/** A file and not a pipe, which would kill a bar that writes to it after tinge has gone. */
export function openLog(path: string): number | undefined {
  return orNothing(() => {
    mkdirSync(join(path, '..'), { recursive: true });
    rmSync(path, { force: true });
    return openSync(path, 'a+', 0o600);
  });
}

/** The last line of a log, after a colon. */
export function lastWords(logPath: string): string {
  const tail = Buffer.alloc(LOG_TAIL_BYTES);
  const readTail = (log: number, size: number) => readSync(log, tail, { position: Math.max(0, size - tail.length) });
  const length = orNothing(() => withFile(logPath, readTail)) ?? 0;
  const line = tail.toString('utf8', 0, length).trim().split('\n').at(-1);
  return line ? `: ${line}` : '';
}
