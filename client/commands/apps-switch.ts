import { enabledApps } from '../../config/apps.ts';
import { removeFromTomlList } from '../../config/edit.ts';
import { readConfig } from '../../config/load.ts';
import { TingeError } from '../../config/messages/errors.ts';
import { paths } from '../../config/paths.ts';
import { readApp } from '../../daemon/apps/catalog.ts';
import type { Call } from '../cli/command.ts';
import { tell } from '../cli/print.ts';
import { ask } from '../connection/ask.ts';
import { unlisting } from '../setup/adopting.ts';
import { listApps, wireApps } from '../setup/carry-out.ts';
import { editConfig } from '../setup/edit-config.ts';
import { planInit } from '../setup/init-plan.ts';
import { printApps } from '../setup/print-plan.ts';
import { reportRestored } from './reset.ts';

export async function enable({ args }: Call): Promise<void> {
  const plan = await planInit({ apps: args, service: false });
  if (plan.unlisted.length)
    throw new TingeError(
      `${paths.config}: is read-only; add ${plan.unlisted.join(', ')} to its apps, and run this again`,
    );
  // To name an app is the user's latest choice.
  for (const step of plan.apps.flatMap(({ steps }) => steps)) if (step.state === 'due') step.laterChoice = undefined;
  printApps(plan);
  if (plan.apps.length === 0) throw new TingeError('nothing was enabled');
  await listApps(plan);
  await wireApps(plan, () => false);
  const names = plan.apps.map(({ app }) => app.name);
  tell(`enabled ${names.join(', ')}; \`tinge apps disable ${names.join(' ')}\` takes it back`);
}

export async function disable({ args }: Call): Promise<void> {
  for (const name of args.map((written) => readApp(written).name)) await disableOne(name);
}

async function disableOne(name: string): Promise<void> {
  const config = readConfig();
  const entry = config.entries.find(({ app }) => app?.toLowerCase() === name);
  if (entry)
    throw new TingeError(`${paths.config}: the entry "${entry.name}" turns ${name} on; remove it, and run this again`);
  const wasOn = enabledApps(config).includes(name);
  if (wasOn) await editConfig((text = '') => removeFromTomlList(text, 'apps', (item) => item.toLowerCase() === name));
  const unlist = unlisting(config);
  const result = await ask('unwire', { app: name });
  await unlist();
  reportRestored(result);
  tell(wasOn || result.files.length ? `disabled ${name}` : `${name} was not enabled`);
}
