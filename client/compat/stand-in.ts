import { type Command, Option } from 'commander';
import { isTable, type Table } from '../../config/checking.ts';
import { VERSION } from '../../config/version.ts';
import type { ColorsJson } from '../../daemon/engine/scheme/context.ts';
import type { Setup } from '../../daemon/importers/setup.ts';
import type { Params } from '../../daemon/ipc/protocol.ts';
import { finishHandover, type Handover } from '../../daemon/outputs/hooks/handover.ts';
import { newCommand } from '../cli/parser.ts';
import { report, warn, write } from '../cli/print.ts';
import { ask } from '../connection/ask.ts';

/** Scripts parse the version, so it begins as that of the release that tinge is compared with, on the same stream. */
export function standIn(tool: string, versionFlags: string, printVersion: (own: string) => unknown): Command {
  const option = new Option(versionFlags, 'print the version');
  return newCommand(tool)
    .description(`Takes the command line and the config folder of ${tool}, and applies them with tinge.`)
    .addOption(option)
    .on(`option:${option.name()}`, () => {
      printVersion(`tinge ${VERSION}`);
      process.exit(0);
    });
}

/** Accepts flags that mean nothing here, each with the reason that it gives when used. */
export function addIdleFlags(command: Command, reasons: Record<string, string>): void {
  for (const [flag, reason] of Object.entries(reasons)) {
    const option = new Option(flag, `no effect: ${reason}`);
    command
      .addOption(option)
      .on(`option:${option.name()}`, () => warn(`${option.long ?? option.short} has no effect: ${reason}`));
  }
}

export const emptySetup = (tool: string): Setup => ({ origin: tool, document: {}, warnings: [] });

/** One of a set-up's tables, such as `templates`, which is added where it is missing. */
export function tableIn({ document }: Setup, key: string): Table {
  const table = isTable(document[key]) ? document[key] : {};
  document[key] = table;
  return table;
}

const handovers: Handover[] = [];

/** With `forgiving`, a template that fails is only a warning. */
export async function applyWith(
  setup: Setup,
  params: Params<'run'>,
  quiet = false,
  forgiving = false,
): Promise<ColorsJson | null> {
  const { origin, document, warnings } = setup;
  const result = await ask('run', { ...params, setup: { origin, document }, caller: { shell: process.env.SHELL } });
  if (result.handover) handovers.push(result.handover);
  const said = quiet ? [] : [...warnings, ...result.warnings];
  report(forgiving ? { errors: [], warnings: [...said, ...result.errors] } : { errors: result.errors, warnings: said });
  return result.scheme;
}

/** A stand-in's last step, so that its hooks find the wallpaper set and the scheme saved. */
export async function runHooks(): Promise<void> {
  for (const handover of handovers.splice(0)) await finishHandover(handover, { write, warn });
}
