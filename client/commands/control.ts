// Commands that make one request, and say what came of it.

import type { Call } from '../cli/command.ts';
import { print, report, reportDone } from '../cli/print.ts';
import { ask } from '../connection/ask.ts';
import { noDaemon, stopDaemon } from '../connection/connect.ts';

export async function refresh({ overrides }: Call): Promise<void> {
  report(await ask('refresh', { overrides, cache: 'rewrite' }));
}

export async function mode({ args: [mode], overrides }: Call): Promise<void> {
  const result = await ask('mode', { mode, overrides });
  if (mode === undefined) {
    report(result);
    return print(result.mode);
  }
  const { shown = result.mode } = result;
  reportDone(result, `the mode is now ${result.mode}${shown === result.mode ? '' : `, and the scheme is ${shown}`}`);
}

export async function pause(): Promise<void> {
  reportDone(await ask('pause', {}), 'paused; the colours stay until `tinge resume`');
}

export async function resume({ overrides }: Call): Promise<void> {
  const result = await ask('resume', { overrides });
  reportDone(result, `resumed; ${result.wallpaper ? `showing ${result.wallpaper}` : 'no wallpaper is known yet'}`);
}

export async function follow({ overrides }: Call): Promise<void> {
  const result = await ask('follow', { overrides });
  reportDone(result, `showing ${result.wallpaper} again, and following ${result.source}`);
}

export async function stop(): Promise<void> {
  if (!(await stopDaemon())) noDaemon();
}
