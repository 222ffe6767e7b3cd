import { type Command, Help, type Option } from 'commander';
import { addSettingFlags } from '../../config/flags.ts';
import { errorCode, reworded, usageError } from '../../config/messages/errors.ts';
import { didYouMean } from '../../config/messages/suggest.ts';
import { VERSION } from '../../config/version.ts';
import { type CommandDefinition, nameOf, sentence } from './command.ts';
import { COMMAND_GROUPS, COMMANDS, EXAMPLES } from './definitions/index.ts';
import { collect, newCommand } from './parser.ts';

const HELP_WIDTH = 80;

/** The command line. Where `called` names a command, the others are left out, which saves start-up time. */
export function createProgram(called?: string): Command {
  const program = newCommand('tinge')
    .description('Keeps every terminal and app in the colours of your wallpaper.')
    .version(VERSION)
    .enablePositionalOptions()
    .addHelpText('after', examplesText(EXAMPLES));
  const isKnown = COMMANDS.some((command) => nameOf(command) === called);
  if (!isKnown && called && /[./]/.test(called)) program.showHelpAfterError('To apply a picture: tinge run PICTURE');
  for (const [group, commands] of Object.entries(COMMAND_GROUPS)) {
    const wanted = commands.filter((command) => !isKnown || nameOf(command) === called);
    for (const command of wanted) addCommand(program, command).helpGroup(`${group}:`);
  }
  return program;
}

export function respelled(args: string[]): string[] {
  const { spellings = {} } = COMMANDS.find((command) => nameOf(command) === args[0]) ?? {};
  return args.map((arg) => (Object.hasOwn(spellings, arg) && spellings[arg]) || arg);
}

function addCommand(parent: Command, definition: CommandDefinition): Command {
  const { usage, summary, details, flags = {}, settings = [], examples, subcommands = [], load } = definition;
  const description = details ? `${sentence(summary)} ${details}` : sentence(summary);
  const command = parent.command(usage).summary(summary).description(description);
  for (const [flag, about] of Object.entries(flags)) {
    if (definition.repeatable?.some((name) => flag.includes(`${name} `))) command.option(flag, about, collect);
    else command.option(flag, about);
  }
  const readOverrides = addSettingFlags(command, settings);
  if (settings.some((scope) => scope === 'scheme' || scope === 'output')) foldSharedOptions(command);
  if (examples) command.addHelpText('after', examplesText(examples));
  for (const subcommand of subcommands) addCommand(command, subcommand);
  if (definition.passesFlagsOn) command.passThroughOptions();
  if (!load) return command;
  // Else a misspelt subcommand would be reported as one argument too many.
  if (subcommands.length) command.allowExcessArguments();
  return command.action(async () => {
    try {
      const [word] = command.args;
      if (word && subcommands.length && !command.registeredArguments.length)
        throw usageError(`${command.name()} has no command "${word}"${didYouMean(word, subcommands.map(nameOf))}`);
      await (await load())({ args: command.args, flags: command.opts(), overrides: readOverrides() });
    } catch (error) {
      throw asTyped(error, command, process.argv);
    }
  });
}

function examplesText(examples: Record<string, string>): string {
  const width = Math.max(...Object.keys(examples).map((line) => line.length));
  const lines = Object.entries(examples).map(([line, about]) => `  ${line.padEnd(width)}  # ${about}`);
  return `\nExamples:\n${lines.join('\n')}`;
}

/** Commands that take whole groups of settings list them by name alone, so that their own flags stand out. */
function foldSharedOptions(command: Command): void {
  const isShared = (option: Option) => option.helpGroupHeading !== undefined;
  const help = new Help();
  let isFolded = true;
  command.option('--help-all', 'display help with the shared options explained').on('option:help-all', () => {
    isFolded = false;
    command.help();
  });
  command.configureHelp({
    visibleOptions: (one) => help.visibleOptions(one).filter((option) => !(isFolded && isShared(option))),
  });
  command.addHelpText('after', () => {
    const shared = help.visibleOptions(command).filter(isShared);
    const lines = help.boxWrap(shared.map(({ long }) => long).join(' '), HELP_WIDTH - 2).replace(/^/gm, '  ');
    return isFolded ? `\nShared options, which --help-all explains:\n${lines}` : '';
  });
}

/** A usage error begins with a setting's flag or a request's parameter. This puts what the user typed in its place. */
function asTyped(error: unknown, command: Command, words: string[]): unknown {
  if (errorCode(error) !== 'USAGE') return error;
  return reworded(error, (message) => message.replace(/^[\w-]+(?= )/, (blamed) => spellingOf(blamed, command, words)));
}

function spellingOf(blamed: string, { options, registeredArguments }: Command, words: string[]): string {
  const name = blamed.replace(/^--/, '');
  const attribute = options.find((option) => option.name() === name || option.short === blamed)?.attributeName();
  const spellings = options
    .filter((option) => option.attributeName() === attribute)
    .flatMap(({ long, short }) => [long, short]);
  const typed = words
    .map((word) => word.match(/^(--[^=]+|-\w)/)?.[0])
    .findLast((flag) => flag && spellings.includes(flag));
  return typed ?? (registeredArguments.some((argument) => argument.name() === name) ? `the ${name}` : blamed);
}
