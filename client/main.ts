#!/usr/bin/env node
// Loading the parser would take longer than these two calls do, which scripts and bars make all day.
import { resolve } from 'node:path';
import { status } from './commands/status.ts';
import { tryDaemon } from './connect.ts';
import { fail } from './fail.ts';
import { report } from './print.ts';

async function answerQuickly([command, arg, ...rest]: string[]): Promise<boolean> {
  if (rest.length > 0) return false;
  if (command === 'status' && (arg === undefined || arg === '--json')) {
    await status({ args: [], flags: { json: Boolean(arg) }, overrides: {} });
    return true;
  }
  const isPlainRun = command === 'run' && arg && !arg.startsWith('-');
  const result = isPlainRun ? await tryDaemon('run', { subject: { kind: 'picture', path: resolve(arg) } }) : undefined;
  if (result) report(result);
  return result !== undefined;
}

answerQuickly(process.argv.slice(2))
  .then((answered) => answered || import('./cli.ts'))
  .catch(fail);
