import { resolve } from 'node:path';
import type { Command } from 'commander';
import { usageError } from '../../config/messages/errors.ts';
import { abbreviatePath } from '../../config/paths.ts';
import { IMPORTERS } from '../../daemon/importers/index.ts';
import { collect } from '../cli/parser.ts';
import { print } from '../cli/print.ts';
import { printRoles } from '../cli/swatches.ts';
import { ask } from '../connection/ask.ts';
import { pickPicture } from './pick-picture.ts';
import { addIdleFlags, applyWith, emptySetup, standIn, tableIn } from './stand-in.ts';

interface Flags {
  i?: string;
  t?: string[];
  light?: true;
  configs: boolean;
  dryRun?: true;
  quiet?: true;
  verbose?: true;
}

export function mateyCommand(): Command {
  const command = standIn('matey', '--version', (own) => print(`matey (${own})`))
    .argument('[picture]')
    .option('-i <picture>', 'the picture')
    .option('-t <file>', 'a further template', collect)
    .option('-l, --light', 'a light scheme')
    .option('-n, --no-configs', 'leave out the templates in ~/.config/matey')
    .option('-d, --dry-run', 'apply nothing')
    .option('-v, --verbose', 'show the roles')
    .option('-q, --quiet', 'no warnings about the set-up');
  addIdleFlags(command, { '-u, --use-cache': 'the cache is always used' });
  return command.action(matey);
}

async function matey(picture: string | undefined, flags: Flags): Promise<void> {
  const path = flags.i ?? picture;
  if (!path) throw usageError('name a picture');
  const params = {
    subject: { kind: 'picture' as const, path: pickPicture(path) },
    overrides: { mode: flags.light ? 'light' : 'dark', 'material.source': 'matugen' },
  };
  if (flags.dryRun || flags.verbose) printRoles((await ask('scheme', params)).scheme.material);
  if (flags.dryRun) return;
  const setup = (flags.configs ? IMPORTERS.matey.read({}) : undefined) ?? emptySetup('matey');
  for (const file of flags.t ?? [])
    tableIn(setup, 'templates')[file] = { template: abbreviatePath(resolve(file)), syntax: 'matey' };
  await applyWith(setup, params, flags.quiet);
}
