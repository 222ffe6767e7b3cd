import { usageFailure } from '../../config/failure.ts';
import { TOOLS } from '../as/tools.ts';
import type { Call } from '../command.ts';

export async function as({ args: [name = '', ...args] }: Call): Promise<void> {
  const tool = name.toLowerCase().replace(/^pywal(16)?$/, 'wal');
  const load = Object.entries(TOOLS).find(([known]) => known === tool)?.[1];
  if (!load) throw usageFailure(`the tool must be one of ${Object.keys(TOOLS).join(', ')}`);
  await (await load())().parseAsync(args, { from: 'user' });
}
