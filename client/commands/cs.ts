import { ask } from '../ask.ts';
import { type Call, textFlag } from '../command.ts';
import { report } from '../print.ts';
import { loadScheme } from '../scheme-files.ts';

export async function cs(call: Call): Promise<void> {
  const { subject, overrides } = await loadScheme(call.args[0] ?? '', {
    format: textFlag(call, 'format'),
    mode: call.overrides.mode,
  });
  report(await ask('run', { subject, overrides: { ...overrides, ...call.overrides } }));
}
