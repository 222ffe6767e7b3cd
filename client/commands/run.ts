import { EXIT, Failure } from '../../config/failure.ts';
import type { Call } from '../command.ts';
import { ask } from '../connect.ts';
import { report } from '../print.ts';
import { schemeParams } from '../subject.ts';

export async function run(call: Call): Promise<void> {
  const { subject, ...params } = schemeParams(call.args[0], call);
  if (!subject) throw new Failure('name a picture, or give --color', EXIT.usage);
  report(await ask('run', { subject, ...params }));
}
