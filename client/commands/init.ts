import { causeOf, printable, usageError } from '../../config/messages/errors.ts';
import { validateOverrides } from '../../config/schema.ts';
import { choiceAtStake, type Step } from '../../daemon/apps/wiring.ts';
import type { Call } from '../cli/command.ts';
import { tell, warn } from '../cli/print.ts';
import { tryDaemon } from '../connection/connect.ts';
import { listApps, wireApps } from '../setup/carry-out.ts';
import { changesAnything, type InitPlan, planInit } from '../setup/init-plan.ts';
import { HOW_TO_NAME_A_WALLPAPER, printPlan } from '../setup/print-plan.ts';
import { openQuestions } from '../setup/questions.ts';
import { importTool } from './import.ts';
import { install } from './service.ts';

export async function init({ flags, overrides }: Call): Promise<void> {
  const plan = await planInit({ apps: validateOverrides(overrides).apps, service: flags.service !== false });
  printPlan(plan);
  const answers: Answers | undefined = flags.yes || flags.dryRun ? { imports: [], replaced: [] } : await askAbout(plan);
  if (answers && !flags.dryRun) await carryOut(plan, answers);
  for (const tool of plan.imports) {
    if (!answers?.imports.includes(tool))
      tell(`you have a set-up of ${tool}; \`tinge import ${tool}\` takes over its templates and hooks`);
  }
  if (!answers || flags.dryRun) tell('nothing was changed');
}

interface Answers {
  imports: InitPlan['imports'];
  /** The steps that may replace a choice of the user's. */
  replaced: Step[];
}

/** Nothing where the user says no to the plan. */
async function askAbout(plan: InitPlan): Promise<Answers | undefined> {
  const questions = openQuestions();
  try {
    const agreed = !changesAnything(plan) || (await questions.ask('Go ahead? Every file is backed up first.'));
    if (agreed === undefined)
      throw usageError('no answer came, so nothing was changed; --yes goes ahead without asking');
    if (!agreed) return undefined;
    const imports: InitPlan['imports'] = [];
    for (const tool of plan.imports) if (await questions.ask(`Import your set-up of ${tool} too?`)) imports.push(tool);
    const replaced: Step[] = [];
    for (const step of plan.apps.flatMap(({ steps }) => steps).filter(choiceAtStake)) {
      const loss = step.edit.costs ? ' Undoing that may not bring it back.' : '';
      if (await questions.ask(printable(`Replace ${choiceAtStake(step)} in ${step.edit.path}?${loss}`)))
        replaced.push(step);
    }
    return { imports, replaced };
  } finally {
    questions.close();
  }
}

async function carryOut(plan: InitPlan, { imports, replaced }: Answers): Promise<void> {
  await listApps(plan);
  for (const tool of imports) await importTool(tool);
  const wallpaper = await wireApps(plan, (step) => replaced.includes(step));

  if (plan.service) await install().catch((error) => warn(causeOf(error)));
  else if (!(await tryDaemon('status', {})))
    tell('to follow the wallpaper, run `tinged` at log-in, or `tinge service install`');
  if (!wallpaper) tell(`no wallpaper was found, so apps have a plain scheme for now; ${HOW_TO_NAME_A_WALLPAPER}`);
  tell(
    changesAnything(plan)
      ? 'done; `tinge doctor` checks it, and `tinge uninstall` takes it back'
      : 'it was all set up already',
  );
}
