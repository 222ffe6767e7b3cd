// Adopts files, and keeps the config's list of them.

import { mergeIntoToml, removeFromTomlList } from '../../config/edit.ts';
import { type Config, readConfig } from '../../config/load.ts';
import { causeOf } from '../../config/messages/errors.ts';
import { pathOrNothing, paths } from '../../config/paths.ts';
import { adopt, type Candidate, candidateFor, listedAs } from '../../daemon/adoption/adopt.ts';
import type { AppPlan } from '../../daemon/apps/plan.ts';
import { realPath } from '../../daemon/disk/links.ts';
import { isReadOnly } from '../../daemon/disk/read-only.ts';
import { adoptedSeat } from '../../daemon/disk/seats.ts';
import { report, tell } from '../cli/print.ts';
import { editConfig, record } from './edit-config.ts';

export type Due = Candidate & { state: 'due' | 'done' };

export const isDue = (candidate: Candidate): candidate is Due => candidate.state === 'due';

/** What these apps adopt, and then the `listed` files, each once. */
export function adoptionsFor(plans: AppPlan[], listed: readonly string[]): Candidate[] {
  const ofApps = plans.flatMap(({ app, changes }) =>
    changes.flatMap((change) => {
      if (change.kind !== 'adopt') return [];
      const isExpected = app.installations.some(({ targets }) => targets.includes(change.path));
      return { ...candidateFor(change.path, record, { isExpected }), app: app.name };
    }),
  );
  const others = listed.map((written) => candidateFor(pathOrNothing(written) ?? written, record));
  const idOf = (one: Candidate) => ('seat' in one ? one.seat : one.name);
  return [...ofApps, ...others].filter((one, at, all) => all.findIndex((other) => idOf(other) === idOf(one)) === at);
}

/** Gives the number of those that were adopted. They get their colours when the files are next written. */
export async function adoptAll(due: Due[]): Promise<number> {
  if (due.length === 0) return 0;
  const listed = readConfig().adopt.files;
  const files = due.map(listedAs).filter((name) => !listed.includes(name));
  // The record alone serves this home.
  if (files.length > 0 && isReadOnly(realPath(paths.config)))
    tell(`${paths.config} is read-only; for other homes, add this under [adopt]: files = ${JSON.stringify(files)}`);
  else if (files.length > 0)
    await editConfig((text = '') => mergeIntoToml(mergeIntoToml(text, { adopt: { files: [] } }), { adopt: { files } }));
  const results = await record.hold(() => Promise.allSettled(due.map((one) => adopt(one, record))));
  const errors = results.flatMap((result) => (result.status === 'rejected' ? causeOf(result.reason) : []));
  report({ errors, warnings: [] });
  return due.length - errors.length;
}

/** Call before files are given back. What it gives takes them off the list afterwards. */
export function unlisting({ adopt }: Config): () => Promise<void> {
  const isAdopted = (written: string) => Boolean(adoptedSeat(pathOrNothing(written) ?? '/'));
  const before = adopt.files.filter(isAdopted);
  return async () => {
    const gone = before.filter((written) => !isAdopted(written));
    if (gone.length === 0) return;
    if (isReadOnly(realPath(paths.config)))
      return tell(`${paths.config} is read-only; take ${gone.join(', ')} out of its list`);
    await editConfig((text = '') => removeFromTomlList(text, 'adopt.files', (item) => gone.includes(item)));
  };
}
