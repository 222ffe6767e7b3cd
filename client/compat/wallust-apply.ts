// Applies a scheme with wallust's set-up, as its global flags ask.

import { join, resolve } from 'node:path';
import { type Table, withoutGaps } from '../../config/checking.ts';
import { TingeError } from '../../config/messages/errors.ts';
import { xdg } from '../../config/paths.ts';
import { schemeOfJson } from '../../daemon/engine/scheme/context.ts';
import { IMPORTERS } from '../../daemon/importers/index.ts';
import type { Setup } from '../../daemon/importers/setup.ts';
import type { Params } from '../../daemon/ipc/protocol.ts';
import { sequencesFor } from '../../daemon/outputs/terminals/sequences.ts';
import { print, write } from '../cli/print.ts';
import type { FixedChoice } from '../cli/scheme-files.ts';
import { applyWith, emptySetup, tableIn } from './stand-in.ts';
import { infoLine, italic, listedName, swatches } from './wallust-output.ts';

export type Theme = FixedChoice['subject'];

export interface Globals {
  quiet?: true;
  skipSequences?: true;
  skipTemplates?: true;
  updateCurrent?: true;
  ignoreSequence?: string[];
  configFile?: string;
  configDir?: string;
  templatesDir?: string;
  config: boolean;
  hooks: boolean;
}

const absolute = (path: string | undefined) => path && resolve(path);

/** Templates get the name as it was typed. */
export function applyTheme(name: string, theme: Theme, globals: Globals, overrides?: Table): Promise<void> {
  const lines = [infoLine('theme', `Using ${italic(name)}`)];
  if (name === 'random') lines.push(infoLine('theme', `randomly selected ${listedName(theme.name)}`));
  return applyFixed({ ...theme, name }, lines, globals, overrides);
}

export const schemesFolder = ({ configDir }: Globals) => resolve(configDir ?? IMPORTERS.wallust.folder, 'colorschemes');

export function placesOf({ configDir = IMPORTERS.wallust.folder, configFile }: Globals) {
  return { cache: xdg.cache, folder: resolve(configDir), file: resolve(configFile ?? join(configDir, 'wallust.toml')) };
}

export function setupFor({ config, configDir, configFile, templatesDir }: Globals): Setup {
  const place = {
    folder: absolute(configDir),
    configFile: absolute(configFile),
    templatesFolder: absolute(templatesDir),
    workingFolder: process.cwd(),
  };
  const setup = config ? IMPORTERS.wallust.read(place) : undefined;
  if (config && configFile && !setup) throw new TingeError(`${place.configFile}: no such file`);
  return setup ?? { ...emptySetup('wallust'), document: { palette: 'dark' } };
}

/** wallust runs its hooks only after `run`. */
export async function applyFixed(subject: Theme, lines: string[], globals: Globals, overrides?: Table): Promise<void> {
  const setup = setupFor(globals);
  delete setup.document.hooks;
  await apply(setup, { subject, overrides }, globals, lines);
}

/** `lines` say what is applied. They are printed with the colours, unless there are none. */
export async function apply(setup: Setup, params: Params<'run'>, globals: Globals, lines: string[]) {
  const broadcasts = !globals.skipSequences && !globals.updateCurrent;
  if (globals.skipTemplates) setup.document.templates = {};
  if (broadcasts) tableIn(setup, 'templates')['wallust-sequences'] = { app: 'wallust' };
  const ignore = globals.ignoreSequence?.flatMap((list) => list.split(','));
  const output = withoutGaps({
    'terminals.enabled': broadcasts && undefined,
    'terminals.ignore': ignore,
    hooks_enabled: globals.hooks && undefined,
  });
  const overrides = { ...params.overrides, ...output };
  // wallust only warns of a template that fails.
  const scheme = await applyWith(setup, { ...params, overrides }, globals.quiet, true);
  if (scheme && globals.updateCurrent && !globals.skipSequences)
    write(sequencesFor(schemeOfJson(scheme), undefined, { ignore }));
  if (!globals.quiet && lines.length) print([...lines, swatches(Object.values(scheme?.colors ?? {}))].join('\n'));
  return scheme;
}
