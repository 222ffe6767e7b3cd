import { usageError } from '../../config/messages/errors.ts';
import type { Call } from '../cli/command.ts';

/** The command lines that tinge can stand in for. */
export const TOOLS = {
  wallust: async () => (await import('../compat/wallust.ts')).wallustCommand,
  wal: async () => (await import('../compat/wal.ts')).walCommand,
  matugen: async () => (await import('../compat/matugen.ts')).matugenCommand,
  matey: async () => (await import('../compat/matey.ts')).mateyCommand,
};

export async function as({ args: [name = '', ...args] }: Call): Promise<void> {
  const tool = name.toLowerCase().replace(/^pywal(16)?$/, 'wal');
  const load = Object.entries(TOOLS).find(([known]) => known === tool)?.[1];
  if (!load) throw usageError(`the tool must be one of ${Object.keys(TOOLS).join(', ')}`);
  const [command, { runHooks }] = await Promise.all([load(), import('../compat/stand-in.ts')]);
  await command().parseAsync(args, { from: 'user' }).finally(runHooks);
}
