import { ask } from '../ask.ts';
import type { Call } from '../command.ts';
import { print, report } from '../print.ts';

export async function mode({ args: [mode], overrides }: Call): Promise<void> {
  const result = await ask('mode', { mode, overrides });
  report(result);
  if (mode === undefined) print(result.mode);
}
