import { ask } from '../ask.ts';
import type { Call } from '../command.ts';
import { report } from '../print.ts';

export async function refresh({ overrides }: Call): Promise<void> {
  report(await ask('refresh', { overrides }));
}
