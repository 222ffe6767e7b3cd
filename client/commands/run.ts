import { usageFailure } from '../../config/failure.ts';
import { ask } from '../ask.ts';
import type { Call } from '../command.ts';
import { report } from '../print.ts';
import { saveAsAsked, schemeParams } from '../subject.ts';

export async function run(call: Call): Promise<void> {
  const { subject, ...params } = schemeParams(call.args[0], call);
  if (!subject) throw usageFailure('name a picture, or give --color');
  report(await ask('run', { subject, ...params }));
  if (call.flags.saveScheme) await saveAsAsked((await ask('scheme', {})).scheme, call);
}
