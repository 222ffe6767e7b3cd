import { dirname, extname } from 'node:path';
import { enabledApps } from '../../config/apps.ts';
import { absolute } from '../../config/files/file-names.ts';
import { isFolder } from '../../config/files/read-file.ts';
import { readConfig } from '../../config/load.ts';
import { printable, TingeError, usageError } from '../../config/messages/errors.ts';
import { abbreviatePath } from '../../config/paths.ts';
import { candidateFor, isSample, READ_ONLY } from '../../daemon/adoption/adopt.ts';
import { isScript, surveyDesigns } from '../../daemon/adoption/survey.ts';
import { plansFor } from '../../daemon/apps/plan.ts';
import { isWithin, leadsTo } from '../../daemon/disk/links.ts';
import { adoptedSeat, nextStep, seatFor, sourceOf } from '../../daemon/disk/seats.ts';
import type { Sheet } from '../../daemon/engine/design/types.ts';
import { adoptedSeats } from '../../daemon/outputs/files/adopted.ts';
import type { Call } from '../cli/command.ts';
import { printJson, report, tell } from '../cli/print.ts';
import { ask } from '../connection/ask.ts';
import { adoptAll, type Due, isDue, unlisting } from '../setup/adopting.ts';
import { record } from '../setup/edit-config.ts';
import { mappedDesigns, printFiles, printMappings } from '../setup/print-designs.ts';
import { goesAhead } from '../setup/questions.ts';
import { reportRestored } from './reset.ts';

const AS_A_TEMPLATE = '; `tinge templatize` prints it as a template, for an entry whose target the program can read';

export const HOW_TO_COMMIT =
  'if you keep dotfiles, commit each adopted file together with the .tinge folder beside it, which holds your own text';

export async function adopt({ args, flags }: Call): Promise<void> {
  const names = args.map(absolute);
  if (flags.list && (flags.remove || names.length > 0)) throw usageError('--list takes no path');
  if (flags.json && !flags.list) throw usageError('--json goes only with --list');
  if (flags.list) return list(flags.json === true);
  if (flags.remove) return remove(names, flags.dryRun === true);

  const due = filesToAdopt(names);
  if (due.length === 0) return void (process.exitCode || tell('found no more files with hard-coded colours'));
  await printFiles(due, adoptedSheets());
  const agreed = flags.dryRun ? [] : await askAbout(due, flags.yes === true);
  if (agreed.length === 0) return tell('nothing was changed');
  const adopted = await adoptAll(agreed);
  report(await ask('prime', {}));
  if (adopted === 0) return;
  tell(
    `adopted ${adopted === 1 ? '1 file' : `${adopted} files`}; edit as before, and \`tinge adopt --remove PATH\` gives one back`,
  );
  tell(HOW_TO_COMMIT);
}

/** Why a file that is named cannot be adopted is an error. One that is only found is passed over. */
export function filesToAdopt(names: string[]): Due[] {
  const [folders, files] = [names.filter(isFolder), names.filter((name) => !isFolder(name))];
  const found = names.length === 0 ? surveyDesigns() : folders.length > 0 ? surveyDesigns(folders) : [];
  const candidates = [...files, ...found].map((name, at) => candidateFor(name, record, { isNamed: at < files.length }));
  for (const one of candidates.slice(0, files.length)) {
    if (one.state === 'refused')
      report({
        errors: [`${one.name}: ${one.reason}, so it is not adopted${one.reason === READ_ONLY ? AS_A_TEMPLATE : ''}`],
        warnings: [],
      });
    else if (one.state === 'done') tell(`${one.name} is adopted already`);
    else if (one.sheet.colors.length === 0) tell(`${one.name} has no hard-coded colour, so it is left as it is`);
  }
  const due = candidates.filter(isDue).filter(({ sheet }) => sheet.colors.length > 0);
  // The styles that a link chooses among stay as they are, and follow through that link.
  const choices = [...due.map(({ seat }) => seat), ...adoptedSeats(readConfig(), record).map(sourceOf)].flatMap(
    (path) => nextStep(path) ?? [],
  );
  const isPassedOver = ({ name, seat }: Due) =>
    !files.includes(name) &&
    (isSample(seat, record) || (!nextStep(seat) && choices.some((one) => isOneOfAKind(one, seat))));
  return [...new Map(due.filter((one) => !isPassedOver(one)).map((one) => [one.seat, one])).values()];
}

const isOneOfAKind = (a: string, b: string) => dirname(a) === dirname(b) && extname(a) === extname(b);

/** A script runs with whatever it is given, so each needs a yes of its own. */
export async function agreedAmong(
  due: Due[],
  askOne: (question: string) => Promise<boolean | undefined>,
): Promise<Due[]> {
  const agreed: Due[] = [];
  for (const one of due) {
    const question = printable(`${abbreviatePath(one.name)} is a script. Adopt it too?`);
    if (!isScript(one.name, one.sheet.text) || (await askOne(question))) agreed.push(one);
    else tell(`${abbreviatePath(one.name)} is a script, and is left as it is`);
  }
  return agreed;
}

async function askAbout(due: Due[], isAgreed: boolean): Promise<Due[]> {
  const agreed: Due[] = [];
  const question = isAgreed ? undefined : 'Go ahead? Every file is backed up first.';
  await goesAhead(question, async (askOne) => void agreed.push(...(await agreedAmong(due, askOne))));
  return agreed;
}

function adoptedSheets(): Sheet[] {
  const candidates = adoptedSeats(readConfig(), record).map((seat) => candidateFor(seat, record));
  return candidates.flatMap((one) => (one.state === 'refused' ? [] : one.sheet));
}

async function list(isJson: boolean): Promise<void> {
  const sheets = adoptedSheets();
  const designs = await mappedDesigns(sheets);
  const plain = sheets.flatMap(({ path, colors }) => (colors.length > 0 ? [] : path));
  if (plain.length > 0) designs.push({ name: 'no colours of your own', files: plain, colors: [] });
  if (isJson) return printJson(designs);
  if (designs.length === 0) tell('nothing is adopted; `tinge adopt` looks for files with hard-coded colours');
  printMappings(designs);
}

async function remove(names: string[], isDryRun: boolean): Promise<void> {
  if (names.length === 0) throw usageError('--remove needs the path of an adopted file, or of a folder of them');
  const config = readConfig();
  const all = adoptedSeats(config, record);
  const seats = names.flatMap((name) => {
    const place = isFolder(name) ? leadsTo(name) : (adoptedSeat(name) ?? seatFor(name));
    const within = all.filter((seat) => isWithin(seat, place));
    if (within.length === 0) throw new TingeError(`${name}: is not adopted; \`tinge adopt --list\` shows what is`);
    return within;
  });
  for (const { app } of await plansFor(enabledApps(config), config.entries))
    if (app.merge && seats.includes(adoptedSeat(app.found.target) ?? ''))
      throw new TingeError(
        `${app.found.target}: also takes the colours of the app ${app.name}; \`tinge apps disable ${app.name}\` gives it back`,
      );
  if (isDryRun) return tell(`would give back ${seats.map(abbreviatePath).join(', ')}; nothing was changed`);
  const unlist = unlisting(config);
  reportRestored(await ask('unwire', { seats }));
  await unlist();
}
