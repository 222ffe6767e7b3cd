import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { type Table, withoutGaps } from '../../config/checking.ts';
import { isFile, isFolder, readText } from '../../config/files/read-file.ts';
import { addSettingFlags } from '../../config/flags.ts';
import { parseToml } from '../../config/formats/toml.ts';
import { LIMITS } from '../../config/limits.ts';
import { causeOf, printable, usageError } from '../../config/messages/errors.ts';
import { WALLUST_PALETTES } from '../../config/wallust-names.ts';
import { isWallust2 } from '../../daemon/importers/migrate.ts';
import { writeOutput } from '../cli/files.ts';
import { collect } from '../cli/parser.ts';
import { print } from '../cli/print.ts';
import { findSchemeFile, loadScheme, savedName } from '../cli/scheme-files.ts';
import { migrate } from '../commands/migrate.ts';
import { themeSubject } from '../commands/theme.ts';
import { pickPicture } from './pick-picture.ts';
import { addIdleFlags, standIn } from './stand-in.ts';
import { listAsWallust } from './theme-lists.ts';
import type { Globals, Theme } from './wallust-apply.ts';
import { apply, applyFixed, applyTheme, placesOf, schemesFolder, setupFor } from './wallust-apply.ts';
import { debugReport, infoLine, schemeFile, swatches } from './wallust-output.ts';

/** `wallust pywal` takes these, and does nothing with them. */
const PYWAL_FLAGS = [
  '-a <alpha>',
  '-b <color>',
  '-o <program>',
  '--backend [name]',
  '--saturate <amount>',
  '--iterative',
  '--preview',
  '--vte',
  '-c',
  '-l',
  '-r',
  '-R',
  '-v',
];

const imageLine = (picture: string) => infoLine('image', printable(picture));

export function wallustCommand(): Command {
  const program = standIn('wallust', '-V, --version', (own) => print(`wallust 3.5.1 (${own})`));
  // wallust takes these on either side of the subcommand.
  const subcommand = (usage: string, about: string, isDefault = false) =>
    addGlobals(program.command(usage, { isDefault }).description(about));
  const globalsOf = (command: Command): Globals => {
    const own = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === 'cli');
    return { ...program.opts<Globals>(), ...Object.fromEntries(own) };
  };
  addGlobals(program.enablePositionalOptions());

  const run = subcommand('run <picture>', 'make a scheme from a picture', true)
    .option('-n, --no-cache', 'neither read nor write the cache')
    .option('-w, --overwrite-cache', 'compute afresh')
    .option('--dynamic-threshold', "find the threshold, whatever the config's is")
    .option('--save-scheme', 'save it in colorschemes/')
    .option('--print-scheme', 'print colours 0 to 15')
    .addOption(new Option('-g, --generation <name>').hideHelp());
  const schemeFlags = addSettingFlags(run, ['scheme']);
  run.action(async (picture: string, flags) => {
    const globals = globalsOf(run);
    const setup = setupFor(globals);
    if (flags.dynamicThreshold) delete setup.document.threshold;
    const cache = !flags.cache ? 'off' : flags.overwriteCache ? 'rewrite' : 'on';
    const subject = { kind: 'picture' as const, path: isFolder(picture) ? resolve(picture) : pickPicture(picture) };
    const overrides = withOldFlags(schemeFlags(), flags.generation);
    const lines = flags.printScheme ? [] : [imageLine(picture)];
    const scheme = await apply(setup, { subject, cache, overrides }, globals, lines);
    if (scheme && flags.saveScheme) writeOutput(join(schemesFolder(globals), savedName(scheme)), schemeFile(scheme));
    if (scheme && flags.printScheme) print(Object.values(scheme.colors).join('\n').toUpperCase());
  });

  subcommand('cs <scheme>', 'apply a scheme file')
    .option('-f, --format <format>', 'pywal, terminal-sexy or wallust')
    .action(async (name: string, { format }, command) => {
      const globals = globalsOf(command);
      const folders = [schemesFolder(globals)];
      if (!name.includes('/') && !findSchemeFile(name, folders)) return applyTheme(name, themeSubject(name), globals);
      // Its own folder comes before the working folder.
      const saved = [name, `${name}.json`].map((file) => resolve(schemesFolder(globals), file)).find(isFile);
      const { subject } = loadScheme(saved ?? name, { format, folders });
      const line = infoLine('colorscheme', `Using a colorscheme from file ${printable(subject.name)}`);
      await applyFixed(subject, [line], globals);
    });

  subcommand('theme <name>', 'apply a built-in theme; also `random` and `list`')
    .option('-p, --preview', 'only show it')
    .action(async (name: string, { preview }, command) => {
      if (name === 'list') listAsWallust();
      else if (preview) print(swatches(themeArgument(name).fixed.colors));
      else await applyTheme(name, themeArgument(name), globalsOf(command));
    });

  subcommand('migrate', 'upgrade a config of wallust 2').action((_, command) => {
    const { file } = placesOf(globalsOf(command));
    const isCurrent = !existsSync(file) || !isWallust2(parseToml(readText(file, LIMITS.configBytes), file));
    if (isCurrent) return print('Config format Ok.');
    return migrate({ args: [file], flags: {}, overrides: {} });
  });
  subcommand('debug', 'print the set-up as tinge reads it').action((_, command) => {
    const globals = globalsOf(command);
    print(debugReport(setupFor(globals).document, placesOf(globals)));
  });

  const pywal = subcommand('pywal', "`run` or `theme`, with pywal's flags")
    .option('-i <picture>', 'the picture, or a folder to pick one from')
    .option('-f, --theme <name>', 'a built-in theme')
    .option('-n', 'set no wallpaper, as always')
    .option('-e', "run none of pywal's reloads, as always")
    .option('-t', 'do not recolour the Linux console');
  addIdleFlags(pywal, Object.fromEntries(PYWAL_FLAGS.map((flag) => [flag, 'wallust ignores it too'])));
  pywal.action(async ({ i, theme, t }) => {
    const globals = globalsOf(pywal);
    const overrides = withoutGaps({ 'terminals.console': t && false });
    if (!i && !theme) throw usageError('name a picture with -i, or a theme with -f');
    if (!i) return applyTheme(theme, themeSubject(theme), globals, overrides);
    const setup = setupFor(globals);
    await apply(setup, { subject: { kind: 'picture', path: pickPicture(i) }, overrides }, globals, [imageLine(i)]);
  });
  return program;
}

/** wallust 2 had `-g` for the generator, and before that `-f` for the palette. */
function withOldFlags({ fallback_generator: typed, ...overrides }: Table, generation?: string): Table {
  const isPalette = WALLUST_PALETTES.some((palette) => palette === typed);
  return withoutGaps({
    ...(isPalette && { palette: typed }),
    ...overrides,
    fallback_generator: isPalette ? generation : (typed ?? generation),
  });
}

/** To wallust an unknown theme is wrong usage. */
function themeArgument(name: string): Theme {
  try {
    return themeSubject(name);
  } catch (error) {
    throw usageError(causeOf(error));
  }
}

function addGlobals(command: Command): Command {
  // wallust 2's name for it.
  const configPath = new Option('--config-path <file>').hideHelp();
  configPath.attributeName = () => 'configFile';
  return command
    .addOption(configPath)
    .option('-q, --quiet', 'print nothing but errors')
    .option('-s, --skip-sequences', 'do not recolour terminals')
    .option('-T, --skip-templates', 'write no templates')
    .option('-u, --update-current', 'recolour only this terminal')
    .option('-I, --ignore-sequence <colors>', 'colours that terminals are not sent', collect)
    .option('-C, --config-file <file>', 'in place of wallust.toml')
    .option('-d, --config-dir <folder>', 'in place of ~/.config/wallust')
    .option('--templates-dir <folder>', 'in place of its templates/')
    .option('-N, --no-config', 'read no config')
    .option('--no-hooks', 'run no hooks');
}
