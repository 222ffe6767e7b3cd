import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { linkTarget } from '../../config/files/file-names.ts';
import { orNothing } from '../../config/messages/errors.ts';
import {
  ageMs,
  allPids,
  argumentsOf,
  isOwnProcess,
  isProcessOf,
  listProcesses,
  type ProcessInfo,
  processEnvironment,
  processInfo,
} from './processes.ts';

export interface Running {
  program: string;
  pid: number;
  args: string[];
  folder: string;
  startedAt: number;
}

/** A process this young may yet turn into another program. */
const YOUNG_MS = 3000;

/** Finds the user's processes of some programs. A scan that is not `full` skips those long known to be others. */
export class Scanner {
  found: Running[] = [];
  private firstSeen = new Map<number, number>();

  /** Gives the programs whose processes have changed. */
  scan(programs: string[], full: boolean): Set<string> {
    const now = performance.now();
    const before = this.found;
    const all = programs.length > 0 && full ? listProcesses() : undefined;
    const pids = all?.map(({ pid }) => pid) ?? (programs.length > 0 ? allPids() : []);
    const seenAt = this.firstSeen.size > 0 ? now : -Infinity;
    this.firstSeen = new Map(pids.map((pid) => [pid, this.firstSeen.get(pid) ?? seenAt]));
    const knownAs = (pid: number) => before.find((running) => running.pid === pid);
    const isOpen = (pid: number) => knownAs(pid) || now - (this.firstSeen.get(pid) ?? now) < YOUNG_MS;
    const candidates = all ?? pids.filter(isOpen).flatMap((pid) => processInfo(pid) ?? []);
    this.found = candidates.flatMap((info) => inspect(info, programs, knownAs(info.pid)) ?? []);
    this.found.sort((a, b) => b.startedAt - a.startedAt || b.pid - a.pid);
    const changed = [...before, ...this.found].filter((one) => before.includes(one) !== this.found.includes(one));
    return new Set(changed.map(({ program }) => program));
  }
}

const workingFolder = (pid: number) => orNothing(() => linkTarget(`/proc/${pid}/cwd`));

/** mpvpaper turns into its holder while its video is hidden, and tmux names each of its processes for its part. */
const isPartOf = (info: ProcessInfo, program: string) =>
  info.name.startsWith(`${program}: `) || isProcessOf(info, `${program}-holder`);

function inspect(info: ProcessInfo, programs: string[], known: Running | undefined): Running | undefined {
  const { pid } = info;
  const program = programs.find((name) => isProcessOf(info, name) || isPartOf(info, name));
  if (!program) return undefined;
  if (known?.program === program) return known;
  const environment = processEnvironment(pid);
  if (!isOwnProcess(pid) || environment.get('HOME') !== process.env.HOME) return undefined;
  const args = argumentsOf(pid);
  const startedAt = Date.now() - ageMs(info);
  const cwd = workingFolder(pid);
  // A fork may have turned into another program since it was listed, and the arguments are then that one's.
  if (!cwd || processInfo(pid)?.name !== info.name) return undefined;
  // A daemon moves to the root, away from where its arguments were meant.
  return { program, pid, args, folder: (cwd === '/' && environment.get('PWD')) || cwd, startedAt };
}

/** The user's own processes of some programs, newest first. */
export function runningPrograms(programs: string[]): Running[] {
  const scanner = new Scanner();
  scanner.scan(programs, true);
  return scanner.found;
}

/** The file that a process was given with one of these options. */
export function fileInOption(pid: number, options: string[]): string | undefined {
  const words = argumentsOf(pid).flatMap((word) => word.match(/^(--[^=]+)=(.*)/s)?.slice(1) ?? word);
  const value = words.findLast((_, index) => options.includes(words[index - 1] ?? ''));
  const cwd = value && workingFolder(pid);
  return cwd && resolve(cwd, value.replace(/^~(?=\/)/, homedir()));
}
