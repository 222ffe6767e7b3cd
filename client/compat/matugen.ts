import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { isTable, type Table, withoutGaps } from '../../config/checking.ts';
import { configOf } from '../../config/load.ts';
import { TingeError, usageError } from '../../config/messages/errors.ts';
import { abbreviatePath, expandPath } from '../../config/paths.ts';
import { layerSettings } from '../../config/settings.ts';
import { jsonTable, merged } from '../../config/variables.ts';
import { IMPORTERS } from '../../daemon/importers/index.ts';
import type { Setup } from '../../daemon/importers/setup.ts';
import type { Params } from '../../daemon/ipc/protocol.ts';
import { collect } from '../cli/parser.ts';
import { print, tell, warn } from '../cli/print.ts';
import { ask } from '../connection/ask.ts';
import { type Base16, colorTable, sortedJson } from './matugen-output.ts';
import { pickPicture } from './pick-picture.ts';
import { addIdleFlags, applyWith, emptySetup, standIn, tableIn } from './stand-in.ts';

type SchemeFlag = 'mode' | 'type' | 'contrast' | 'opacity' | 'lightnessDark' | 'lightnessLight';
type SourceFlag = 'fallbackColor' | 'prefer' | 'sourceColorIndex';
type Switch = 'dryRun' | 'continueOnError' | 'quiet' | 'verbose' | 'debug';
type Flags = Partial<
  Record<SchemeFlag | SourceFlag | 'config' | 'prefix' | 'json' | 'includeImageInJson', string> &
    Record<Switch | 'showColors' | 'showSourceColors' | 'oldJsonOutput', true> &
    Record<'importJson' | 'importJsonString', string[]>
>;
type Named = Params<'run'>['subject'];

const RESIZE_FILTERS = ['nearest', 'triangle', 'catmull-rom', 'gaussian', 'lanczos3'];

/** Scripts take all that follows the name as the version. */
function printVersion(own: string): void {
  print('matugen 4.2.0');
  tell(`this is the stand-in of ${own}`);
}

export function matugenCommand(): Command {
  const program = standIn('matugen', '-V, --version', printVersion)
    .option('-m, --mode <mode>', 'dark, light or smart')
    .option('-t, --type <type>', 'the scheme type')
    .option('--contrast <level>', 'from -1 to 1')
    .option('-c, --config <file>', 'in place of ~/.config/matugen/config.toml')
    .option('-p, --prefix <folder>', 'put every target below it')
    .option('-j, --json <format>', 'print the colours: hex, rgb, rgba, hsl, hsla or strip')
    .option('--old-json-output', 'as before version 4')
    .option('--dry-run', 'apply nothing')
    .option('--show-colors', 'show the roles')
    .option('--show-source-colors', "print the picture's best colours, and apply nothing")
    .option('--source-color-index <index>', 'which of them to take')
    .option('--prefer <quality>', 'or what to choose by')
    .option('--fallback-color <color>', 'for a grey picture')
    .option('--opacity <amount>', 'from 0 to 1')
    .option('--import-json <file>', 'more variables', collect)
    .option('--import-json-string <json>', 'more variables', collect)
    .option('--lightness-dark <amount>', 'lightens the dark roles, up to 1, or darkens them')
    .option('--lightness-light <amount>', 'darkens the light roles, down to -1, or lightens them')
    .addOption(
      new Option('--include-image-in-json <yes>', "whether it has the picture's path").choices(['true', 'false']),
    )
    .addOption(new Option('-b, --base16-backend <name>', 'how base16 colours are made').choices(['wal']))
    .option('--continue-on-error', 'exit with 0 although a template fails')
    .option('-v, --verbose', 'say which scheme is made')
    .option('-d, --debug', 'and with which settings')
    .option('-q, --quiet', 'no warnings about the set-up')
    // Those of earlier releases.
    .addOption(new Option('-l, --lightmode').implies({ mode: 'light' }).hideHelp())
    .addOption(new Option('-a, --amoled').implies({ mode: 'amoled' }).hideHelp())
    .addOption(new Option('--alternative-json-output').implies({ oldJsonOutput: false }).hideHelp());
  addIdleFlags(program, {
    '-r, --resize-filter <filter>': "tinge's `backend` setting takes its place",
    '--palette <name>': 'matugen 1 replaced it with --type',
  });
  program.options.find(({ short }) => short === '-r')?.choices(RESIZE_FILTERS);
  const flags = () => program.opts<Flags>();
  program
    .command('image <picture>')
    .action((picture: string) => matugen({ kind: 'picture', path: pickPicture(picture) }, flags()));
  program.command('color <notation> <color>').action((notation: string, color: string) => {
    if (!/^(hex|rgb|hsl)$/.test(notation)) throw usageError('the notation must be hex, rgb or hsl');
    const written = notation === 'hex' || color.includes('(') ? color : `${notation}(${color})`;
    return matugen({ kind: 'color', color: written }, flags());
  });
  program.command('json <file>').action(async (file: string) => {
    const { importJson = [], fallbackColor = '#4285f4' } = flags();
    await matugen({ kind: 'color', color: fallbackColor }, { ...flags(), importJson: [file, ...importJson] }, true);
  });
  return program;
}

async function matugen(subject: Named, flags: Flags, isJson = false): Promise<void> {
  const setup = setupFor(flags);
  const lists = flags.showSourceColors;
  if (lists && subject.kind !== 'picture') return warn('--show-source-colors needs a picture');
  // An index counts in the picture's own order.
  const material = tableIn(setup, 'material');
  const isIndexed = lists || (flags.sourceColorIndex ?? material.source_index) !== undefined;
  if (isIndexed) delete material.prefer;
  const overrides = {
    ...overridesFor({ ...flags, ...(await modeAndType(subject, flags)), ...(isIndexed && { prefer: undefined }) }),
    // A JSON file brings its own colours, so terminals keep theirs.
    ...(isJson && { 'terminals.enabled': false }),
  };
  const asked = { subject, overrides: layerSettings(configOf(setup.document, setup.origin).settings, overrides) };
  if (lists) return printSourceColors(asked);
  if ((flags.verbose || flags.debug) && !flags.quiet) await describe(asked, setup, flags);
  if (flags.showColors && !isJson) await printColors(asked);
  if (flags.json)
    await printVariables({ ...asked, format: flags.json, old: flags.oldJsonOutput, onlyImported: isJson }, flags);
  // Asking for the scheme is what finds a bad picture or flag in a dry run.
  if (flags.dryRun) await ask('scheme', asked);
  else await applyWith(setup, { subject, overrides }, flags.quiet, flags.continueOnError);
}

async function modeAndType(subject: Named, { mode = 'dark', type }: Flags): Promise<Pick<Flags, 'mode' | 'type'>> {
  if (mode === 'amoled') warn('amoled is taken as dark: matugen itself has dropped it');
  const smart =
    subject.kind === 'picture' && (mode === 'smart' || type === 'scheme-smart')
      ? await (await import('./matugen-smart.ts')).smartChoiceFor(subject.path)
      : { mode: 'dark', type: 'tonal-spot' };
  return {
    mode: mode === 'smart' ? smart.mode : mode === 'amoled' ? 'dark' : mode,
    type: type === 'scheme-smart' ? smart.type : type,
  };
}

async function describe(asked: Params<'scheme'>, setup: Setup, { debug }: Flags): Promise<void> {
  const { mode, material } = (await ask('scheme', asked)).scheme;
  const type = asked.overrides?.['material.type'] ?? 'tonal-spot';
  tell(`a ${mode} ${type} scheme from ${material.source_color}`);
  tell(`entries of ${setup.origin}: ${Object.keys(tableIn(setup, 'templates')).join(', ') || 'none'}`);
  if (debug) tell(`settings: ${JSON.stringify(asked.overrides)}`);
}

async function printColors(asked: Params<'scheme'> & { subject: Named }): Promise<void> {
  const { json } = await ask('matugen-json', { ...asked, format: 'hex', old: true });
  print(colorTable((await ask('scheme', asked)).scheme.material, (json as { base16: Base16 }).base16));
}

async function printVariables(asked: Params<'matugen-json'>, { includeImageInJson }: Flags): Promise<void> {
  const json = { ...((await ask('matugen-json', asked)).json as Table) };
  if (includeImageInJson === 'false') delete json.image;
  print(sortedJson(json));
}

async function printSourceColors({ subject, overrides }: Params<'scheme'>): Promise<void> {
  const colors = new Set<string | undefined>();
  for (const index of [0, 1, 2, 3]) {
    const { scheme } = await ask('scheme', { subject, overrides: { ...overrides, 'material.source_index': index } });
    colors.add(scheme.material.source_color);
  }
  print([...colors].join('\n'));
}

const overridesFor = (flags: Flags): Table =>
  withoutGaps({
    mode: flags.mode,
    alpha: flags.opacity && 100 * Number(flags.opacity),
    'material.type': flags.type,
    'material.source': 'matugen',
    'material.contrast': flags.contrast && Math.max(-1, Math.min(1, Number(flags.contrast))),
    'material.lightness_dark': flags.lightnessDark,
    'material.lightness_light': flags.lightnessLight,
    'material.fallback_color': flags.fallbackColor,
    'material.prefer': flags.prefer,
    'material.source_index': flags.sourceColorIndex,
  });

function setupFor({ config, prefix, importJson = [], importJsonString = [] }: Flags): Setup {
  const read = IMPORTERS.matugen.read({ configFile: config && resolve(config) });
  if (config && !read) throw new TingeError(`${resolve(config)}: no such file`);
  const setup = read ?? emptySetup('matugen');
  const { document } = setup;
  const files = importJson.map((file) => abbreviatePath(resolve(file)));
  document.variable_files = [document.variable_files ?? [], files].flat();
  document.variables = importJsonString
    .map((text) => jsonTable(text, '--import-json-string'))
    .reduce(merged, tableIn(setup, 'variables'));
  for (const entry of Object.values(tableIn(setup, 'templates'))) {
    if (!prefix || !isTable(entry) || !entry.target) continue;
    const below = (target: unknown) => abbreviatePath(join(resolve(prefix), expandPath(String(target))));
    entry.target = [entry.target].flat().map(below);
  }
  return setup;
}
