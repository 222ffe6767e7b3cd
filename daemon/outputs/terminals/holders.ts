import { readdirSync, readlinkSync } from 'node:fs';
import { errorCode, orNothing } from '../../../config/messages/errors.ts';
import { type ProcessInfo, readProcessFile } from '../../processes/processes.ts';
import { type Device, ptyIndex } from './devices.ts';
import { byAge, sharesInstance } from './sessions.ts';

/** `proven` is false where the holder's descriptors are closed to us, and it is only the parent of the session. */
type FindHolder = (device: Device, leader: ProcessInfo) => (ProcessInfo & { proven: boolean }) | undefined;

/** They adopt orphans, so being a session's parent says nothing about them. */
const REAPERS = new Set(['init', 'systemd']);

/** Finds who has a pty's master, reading each process's descriptors at most once. */
export function holderFinder(processes: readonly ProcessInfo[]): FindHolder {
  const byPid = new Map(processes.map((info) => [info.pid, info]));
  const masters = new Map<number, number[] | undefined>();

  function mastersOf(pid: number): number[] | undefined {
    if (!masters.has(pid)) masters.set(pid, readMasters(pid));
    return masters.get(pid);
  }

  function holds({ pid }: ProcessInfo, device: Device): boolean {
    return mastersOf(pid)?.includes(ptyIndex(device)) === true && sharesInstance(pid, device) !== false;
  }

  /** Masters leak to children, so of an unbroken line of ancestors that have it, the eldest opened it. */
  function holdingAncestor(device: Device, leader: ProcessInfo): ProcessInfo | undefined {
    let holder: ProcessInfo | undefined;
    const visited = new Set<ProcessInfo>();
    for (let info = byPid.get(leader.parent); info && !visited.has(info); info = byPid.get(info.parent)) {
      visited.add(info);
      if (holds(info, device)) holder = info;
      else if (holder) break;
    }
    return holder;
  }

  return (device, leader) => {
    const ancestor = holdingAncestor(device, leader);
    if (ancestor) return { ...ancestor, proven: true };
    const parent = byPid.get(leader.parent);
    if (parent && parent.pid !== 1 && !REAPERS.has(parent.name) && !mastersOf(parent.pid)) {
      return { ...parent, proven: false };
    }
    const [eldest] = processes.filter((info) => info.session !== leader.session && holds(info, device)).sort(byAge);
    return eldest && { ...eldest, proven: true };
  };
}

/** The pts numbers whose masters a process has open, or nothing where we may not look. */
function readMasters(pid: number): number[] | undefined {
  const indexOf = (descriptor: string) => {
    if (!targetOf(pid, descriptor).endsWith('/ptmx')) return [];
    const index = readProcessFile(pid, `fdinfo/${descriptor}`)?.match(/^tty-index:\s*(\d+)/m);
    return index ? [Number(index[1])] : [];
  };
  return orNothing(() => readdirSync(`/proc/${pid}/fd`).flatMap(indexOf));
}

function targetOf(pid: number, descriptor: string): string {
  try {
    return readlinkSync(`/proc/${pid}/fd/${descriptor}`);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return '';
    throw error;
  }
}
