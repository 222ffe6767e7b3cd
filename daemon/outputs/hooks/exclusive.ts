// Two reloads of one app must not overlap: the older could end last and leave its colours, or make Plasma ignore the newer.
import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runtimeFolder } from '../../../config/runtime-folder.ts';

/** The waiting is left to a shell, so that it goes on after tinge has exited. Without `flock`, nothing waits. */
const WAIT_THEN_RUN = `exec 9<"$1"
timeout "$3" flock 9 2>/dev/null
read -r newest <&9
[ "$newest" = "$2" ] || exit 0
shift 3
"$@" 9<&-`;

/** A command line that runs `command` once the app's last one has ended, unless a newer one has come by then. */
export function exclusively(app: string, command: string[], longestWaitSeconds: number): string[] {
  const lock = join(runtimeFolder(), 'hooks', `${app}.lock`);
  const ticket = randomUUID();
  mkdirSync(dirname(lock), { recursive: true });
  writeFileSync(lock, `${ticket}\n`);
  return ['/bin/sh', '-c', WAIT_THEN_RUN, 'tinge', lock, ticket, `${longestWaitSeconds}`, ...command];
}
