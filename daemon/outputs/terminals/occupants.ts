import { uptime } from 'node:os';
import { listProcesses, type ProcessInfo, processEnvironment } from '../../system/processes.ts';
import { type Device, isDevice, statOf } from './devices.ts';
import { holderFinder } from './holders.ts';
import { sessionOn } from './sessions.ts';

/** What is known about the two ends of a pty. On a system without /proc, that is nothing. */
export interface Occupant {
  leader?: ProcessInfo;
  holder?: string;
  term?: string;
  remote?: boolean;
}

export type Survey = (device: Device) => Occupant | 'starting' | 'vacant';

/** How long a new leader may take to exec. Some, such as sudo's monitor, never do. */
const EXEC_GRACE_SECONDS = 0.5;
const TICKS_PER_SECOND = 100;

/** Reads the process table once, to answer for any number of devices. */
export function surveyProcesses(): Survey {
  const processes = listProcesses();
  if (processes.length === 0) return () => ({});
  const findHolder = holderFinder(processes);
  return (device) => {
    const session = sessionOn(device, processes);
    if (!session) return 'vacant';
    const { leader, members } = session;
    // Before exec a process shows its parent's environment, and during exec an empty one.
    const program = members.find(({ executed }) => executed);
    const environment = program && processEnvironment(program.pid);
    if (!environment?.size && uptime() - leader.started / TICKS_PER_SECOND < EXEC_GRACE_SECONDS) return 'starting';
    const holder = findHolder(device, leader);
    // SSH_TTY is inherited, so it counts only where it names this very device and nothing better is known.
    const loginDevice = holder?.proven ? undefined : environment?.get('SSH_TTY');
    const remote = loginDevice !== undefined && isDevice(statOf(loginDevice), device);
    return { leader, holder: holder?.name, term: environment?.get('TERM'), remote };
  };
}
