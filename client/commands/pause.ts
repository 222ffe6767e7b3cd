import { ask } from '../ask.ts';
import type { Call } from '../command.ts';
import { report } from '../print.ts';

export async function pause(): Promise<void> {
  report(await ask('pause', {}));
}

export async function resume({ overrides }: Call): Promise<void> {
  report(await ask('resume', { overrides }));
}
