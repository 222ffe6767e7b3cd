import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { keepStrays } from '../../config/files/encodings.ts';
import { listFolder, statOf } from '../../config/files/file-names.ts';
import { once } from '../../config/lazy.ts';
import { orNothing } from '../../config/messages/errors.ts';

export interface ProcessInfo {
  pid: number;
  name: string;
  /** `S` while it waits for events, `R` or `D` while it works, and `T` while it is stopped. */
  state: string;
  parent: number;
  group: number;
  session: number;
  /** The device number of its controlling terminal, or 0. */
  terminal: number;
  /** The group in the foreground of that terminal. */
  foreground: number;
  ignoresSuspend: boolean;
  /** Clock ticks after boot. With the pid, it tells one process from a later one. */
  started: number;
  /** False between fork and exec, while name and environment are still the parent's. */
  executed: boolean;
}

const FORKED_WITHOUT_EXEC = 0x40;
const SIGTSTP_BIT = 1 << 19;

/** A file under /proc/PID, or nothing where the process is gone or closed to us. */
export function readProcessFile(pid: number, name: string): string | undefined {
  const path = `/proc/${pid}/${name}`;
  return orNothing(() => (name === 'cmdline' ? keepStrays(readFileSync(path)) : readFileSync(path, 'utf8')));
}

export function processInfo(pid: number): ProcessInfo | undefined {
  const stat = readProcessFile(pid, 'stat');
  if (!stat) return undefined;
  const nameEnd = stat.lastIndexOf(')');
  const fields = stat.slice(nameEnd + 2).split(' ');
  if (fields[0] === 'Z') return undefined;
  return {
    pid,
    name: stat.slice(stat.indexOf('(') + 1, nameEnd),
    state: fields[0] ?? '',
    parent: Number(fields[1]),
    group: Number(fields[2]),
    session: Number(fields[3]),
    terminal: Number(fields[4]),
    foreground: Number(fields[5]),
    ignoresSuspend: (Number(fields[30]) & SIGTSTP_BIT) !== 0,
    started: Number(fields[19]),
    executed: (Number(fields[6]) & FORKED_WITHOUT_EXEC) === 0,
  };
}

const TICK_MS = 10;
/** The kernel keeps this much of a process's name. */
export const NAME_LENGTH = 15;

export const ageMs = ({ started }: ProcessInfo): number => Math.max(0, uptime() * 1000 - started * TICK_MS);

/** Nix starts a program through a wrapper, and gives the real one a name of its own making. */
export const isProcessOf = ({ name }: ProcessInfo, program: string): boolean =>
  name === (name[0] === '.' && program[0] !== '.' ? `.${program}-wrapped` : program).slice(0, NAME_LENGTH);

export const argumentsOf = (pid: number): string[] => readProcessFile(pid, 'cmdline')?.split('\0').slice(1, -1) ?? [];

/** In a container, this pid is an ordinary process's. */
const KERNEL_PARENT = 2;
const seesKernel = once(() => processInfo(KERNEL_PARENT)?.name === 'kthreadd');

/** Without the kernel's threads, which are half of a desktop's list. Empty on a system without /proc. */
export function allPids(): number[] {
  const threads = seesKernel() ? readProcessFile(KERNEL_PARENT, `task/${KERNEL_PARENT}/children`) : undefined;
  const skipped = new Set(threads?.split(' '));
  return listFolder('/proc').flatMap((name) => (!skipped.has(name) && Number(name)) || []);
}

let listed: ProcessInfo[] | undefined;

/** All who ask before the next event share one look, which takes some milliseconds on a busy desktop. */
export function listProcesses(): readonly ProcessInfo[] {
  if (!listed) process.nextTick(() => (listed = undefined));
  listed ??= allPids().flatMap((pid) => processInfo(pid) ?? []);
  return listed;
}

export const isOwnProcess = (pid: number): boolean => statOf(`/proc/${pid}`)?.uid === process.getuid?.();

export function processEnvironment(pid: number): Map<string, string> {
  const entries = readProcessFile(pid, 'environ')?.split('\0').filter(Boolean) ?? [];
  return new Map(entries.map((entry) => [entry.slice(0, entry.indexOf('=')), entry.slice(entry.indexOf('=') + 1)]));
}

/** A name for one run of a process, fit for a file's name, which a reused pid does not share. */
export function processTag(pid: number): string {
  return `${pid}-${processInfo(pid)?.started ?? 0}`;
}

export function isRunning(tag: string): boolean {
  const [pid = 0, started = 0] = tag.split('-').map(Number);
  if (started) return processInfo(pid)?.started === started;
  return pid > 0 && (orNothing(() => process.kill(pid, 0)) ?? false);
}
