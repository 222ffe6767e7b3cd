import { Argument, Command, Option } from 'commander';
import { appNames } from '../../config/apps.ts';
import { addSettingFlags } from '../../config/flags.ts';
import { settingEntries } from '../../config/settings.ts';
import { type CommandDefinition, nameOf } from '../cli/command.ts';
import { COMMANDS } from '../cli/definitions/index.ts';

/** What may stand as an argument, or as a flag's value. */
export interface Values {
  words: readonly string[];
  /** What else it takes. A list is several of the words, with commas between. */
  kind?: 'files' | 'folders' | 'list';
}

export interface Flag {
  option: Option;
  /** Its short and long forms. */
  names: string[];
  /** Nothing for a switch. */
  values?: Values;
}

/** A command's definition, taken apart for manual pages and completions. */
export interface Outline {
  name: string;
  /** All the words that call it, such as `tinge service install`. */
  path: string;
  definition: CommandDefinition;
  flags: Flag[];
  operands: { argument: Argument; values: Values }[];
  subcommands: Outline[];
}

const VERSION_FLAG = { '-V, --version': 'print the version' };
const HELP = { usage: 'help [command]', summary: 'show the help of a command', choices: COMMANDS.map(nameOf) };

export function outlineOf(definition: CommandDefinition, parent?: string): Outline {
  const [name = '', ...operands] = definition.usage.split(' ');
  const path = parent ? `${parent} ${name}` : name;
  const { choices, flags = {}, subcommands = [] } = definition;
  const own = Object.entries({ ...flags, '-h, --help': 'show the help' }).map((flag) => new Option(...flag));
  return {
    name,
    path,
    definition,
    flags: [...own, ...settingOptions(definition.settings)].map((option) => flagOf(option, definition)),
    operands: operands.map((operand, index) => ({
      argument: new Argument(operand),
      values: valuesOf(operand, index === 0 ? choices : undefined),
    })),
    subcommands: subcommands.map((subcommand) => outlineOf(subcommand, path)),
  };
}

export const clientOutline = (): Outline =>
  outlineOf({
    usage: 'tinge',
    summary: 'keep every terminal and app in the colours of your wallpaper',
    flags: VERSION_FLAG,
    subcommands: [...COMMANDS, HELP],
  });

export const daemonOutline = (): Outline =>
  outlineOf({
    usage: 'tinged',
    summary: 'follow the wallpaper, and keep terminals and apps in its colours',
    flags: VERSION_FLAG,
    settings: ['daemon', 'scheme', 'output'],
  });

/** A command and all below it. */
export const flatten = (outline: Outline): Outline[] => [outline, ...outline.subcommands.flatMap(flatten)];

/** The flags of these settings that `--help` lists. */
export function settingOptions(settings: CommandDefinition['settings'] = []): Option[] {
  const command = new Command();
  addSettingFlags(command, settings);
  return command.options.filter(({ hidden }) => !hidden);
}

export const settingOf = (option: Option) => settingEntries.find(([, { flag }]) => flag === option.flags);

function flagOf(option: Option, { valueChoices = {} }: CommandDefinition): Flag {
  const names = [option.short ?? [], option.long ?? []].flat();
  const [placeholder] = option.flags.match(/[<[].*/) ?? [];
  if (!placeholder) return { option, names };
  const [key, setting] = settingOf(option) ?? [];
  if (key === 'apps') return { option, names, values: { words: appNames(), kind: 'list' } };
  const listed = valueChoices[option.long ?? ''];
  const words = listed ?? (setting?.type.kind === 'choice' ? setting.type.values : undefined);
  return { option, names, values: valuesOf(placeholder, words) };
}

/** A placeholder's name says whether it is a path. */
function valuesOf(placeholder: string, words?: readonly string[]): Values {
  if (/\b(picture|image|template|file|path|argument)s?\b/.test(placeholder))
    return { words: words ?? [], kind: 'files' };
  if (/\bfolders?\b/.test(placeholder)) return { words: words ?? [], kind: 'folders' };
  return { words: words ?? (/\bapps?\b/.test(placeholder) ? appNames() : []) };
}
