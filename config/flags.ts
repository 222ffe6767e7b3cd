import { type Command, Option } from 'commander';
import type { Setting } from './setting-types.ts';
import { type Scope, settingsIn } from './settings.ts';

const HEADINGS = { scheme: 'Scheme options:', output: 'Output options:', daemon: 'Daemon options:' };

/** Gives a command the flag of every setting in some scopes. The result reads them back, keyed as in the config. */
export function addSettingFlags(command: Command, scopes: readonly Scope[]): () => Record<string, unknown> {
  const added = scopes
    .flatMap((scope) => settingsIn(scope).map(([key, setting]) => ({ scope, key, setting })))
    .map(({ scope, key, setting }) => {
      const option = optionFor(setting).helpGroup(HEADINGS[scope]);
      command.addOption(option);
      // Either answer can be given, whichever the config holds.
      if (option.negate) command.addOption(new Option(`--${option.long?.slice('--no-'.length)}`).hideHelp());
      else if (option.isBoolean()) command.addOption(new Option(`--no-${option.name()}`).hideHelp());
      const spellings = [key, ...(setting.aliases ?? [])].map((name) => `--${name.replace(/[._]/g, '-')}`);
      const others = option.required ? spellings.filter((spelling) => spelling !== option.long) : [];
      for (const other of others) alias(command, option, other);
      return [key, option.attributeName()] as const;
    });
  return () =>
    Object.fromEntries(
      added
        .filter(([, name]) => command.getOptionValueSource(name) === 'cli')
        .map(([key, name]) => [key, command.getOptionValue(name)]),
    );
}

function optionFor({ flag, about, type }: Setting): Option {
  const option = new Option(flag, flag.startsWith('--no-') ? `do not ${about}` : about);
  if (type.kind !== 'pins' && type.kind !== 'customColors') return option;
  return option.argParser((pair: string, earlier: Record<string, string> | undefined) => {
    const [name = '', ...color] = pair.split('=');
    return { ...earlier, [name]: color.join('=') };
  });
}

/** A setting's key works as a flag too, such as `--color-space` or `--wallpaper-path`. */
function alias(command: Command, option: Option, spelling: string): void {
  const other = new Option(`${spelling} <value>`).hideHelp();
  other.attributeName = () => option.attributeName();
  command.addOption(option.parseArg ? other.argParser(option.parseArg) : other);
}
