import { ask } from '../connect.ts';
import { report } from '../print.ts';

export async function reset(): Promise<void> {
  report(await ask('reset', {}));
}
