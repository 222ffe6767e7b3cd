import { usageFailure } from '../../config/failure.ts';
import type { Call } from '../command.ts';
import { bashScript } from '../manual/bash.ts';
import { fishScript } from '../manual/fish.ts';
import { clientOutline, daemonOutline } from '../manual/outline.ts';
import { zshScript } from '../manual/zsh.ts';
import { print } from '../print.ts';

const SCRIPTS = new Map([
  ['bash', bashScript],
  ['zsh', zshScript],
  ['fish', fishScript],
]);

export function completions({ args: [shell = ''] }: Call): void {
  const script = SCRIPTS.get(shell);
  if (!script) throw usageFailure(`no completions for "${shell}"; choose from ${[...SCRIPTS.keys()].join(', ')}`);
  print(script([clientOutline(), daemonOutline()]));
}
