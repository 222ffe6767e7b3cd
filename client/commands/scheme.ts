import { ask } from '../ask.ts';
import type { Call } from '../command.ts';
import { printJson, report } from '../print.ts';
import { saveAsAsked, schemeParams } from '../subject.ts';
import { printScheme } from '../swatches.ts';

export async function scheme(call: Call): Promise<void> {
  const result = await ask('scheme', schemeParams(call.args[0], call));
  report(result);
  if (call.flags.saveScheme) await saveAsAsked(result.scheme, call);
  if (call.flags.json) printJson(result.scheme);
  else printScheme(result.scheme);
}
