import { statOf } from '../../../config/files/file-names.ts';
import { type ProcessInfo, processInfo } from '../../processes/processes.ts';
import { type Device, isDevice } from './devices.ts';

export interface Session {
  leader: ProcessInfo;
  /** Oldest first. */
  members: ProcessInfo[];
}

const STANDARD_STREAMS = [0, 1, 2];

export const byAge = (a: ProcessInfo, b: ProcessInfo): number => a.started - b.started || a.pid - b.pid;

/** The session that has the device as its controlling terminal. */
export function sessionOn(device: Device, processes: readonly ProcessInfo[]): Session | undefined {
  const attached = processes.filter(({ terminal }) => terminal === device.number).sort(byAge);
  // The number alone also matches a container's pty, so a process that can be checked goes before one that cannot.
  const member =
    attached.find(({ pid }) => usesDevice(pid, device)) ??
    attached.find(({ pid }) => usesDevice(pid, device) === undefined);
  if (!member) return undefined;
  const members = attached.filter(({ session }) => session === member.session);
  return { leader: members.find(({ pid }) => pid === member.session) ?? member, members };
}

/** The leader as it is now, unless it has left its terminal. */
export function stillAttached(leader: ProcessInfo): ProcessInfo | undefined {
  const now = processInfo(leader.pid);
  return now?.started === leader.started && now.terminal === leader.terminal ? now : undefined;
}

/** Whether the process's /dev/pts is the one that the device is on. Nothing where that is hidden from us. */
export function sharesInstance(pid: number, device: Device): boolean | undefined {
  const folder = statOf(`/proc/${pid}/root/dev/pts`);
  return folder && folder.dev === device.instance;
}

function usesDevice(pid: number, device: Device): boolean | undefined {
  for (const stream of STANDARD_STREAMS) {
    const stats = statOf(`/proc/${pid}/fd/${stream}`);
    if (stats?.rdev === device.number) return isDevice(stats, device);
  }
  return sharesInstance(pid, device);
}
