import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shellCommands } from '../../config/formats/shell.ts';
import { causeOf, TingeError } from '../../config/messages/errors.ts';
import { withHome } from '../../config/paths.ts';
import { findProgram } from '../../daemon/processes/programs.ts';

/** Split as a shell would, but nothing in it is run. */
const words = (text: string) => shellCommands(text).flat().map(withHome);

/** The page stays behind in a private folder, since a browser may read it long after its launcher has returned. */
export function openPage(html: string, program: string | undefined, before: string[], after: string[]): void {
  const path = join(mkdtempSync(join(tmpdir(), 'tinge-')), 'colors.html');
  writeFileSync(path, html);
  const choices = program ? [program] : [...(process.env.BROWSER?.split(':') ?? []), 'xdg-open', 'open'];
  const commands = choices.map((choice) =>
    isProgram(choice) ? [choice] : words(choice).filter((word) => word !== '%s'),
  );
  const [name, ...args] = commands.find(([first = '']) => isProgram(first)) ?? [];
  const failure = (cause: string) => new TingeError(`${cause}; the page is ${path}`);
  if (!name) throw failure(program ? `${program}: no such program` : 'no browser was found: set BROWSER, or give -p');
  const line = [...args, ...before.flatMap(words), path, ...after.flatMap(words)];
  const { error, status } = spawnSync(name, line, { stdio: 'inherit' });
  if (error || status) throw failure(`${name}: ${error ? causeOf(error) : `failed with status ${status}`}`);
}

const isProgram = (name: string) => Boolean(name && findProgram(name));
