import { type Command, Option } from 'commander';
import type { Setting } from './setting-types.ts';
import { settingEntries } from './settings.ts';

const HEADINGS = { scheme: 'Scheme options:', output: 'Output options:', daemon: 'Daemon options:' };

/** Gives a command the flag of every setting in some scopes. The result reads them back, keyed as in the config. */
export function addSettingFlags(command: Command, scopes: readonly Setting['scope'][]): () => Record<string, unknown> {
  const added = settingEntries
    .filter(([, { scope }]) => scopes.includes(scope))
    .map(([key, setting]) => {
      const option = optionFor(setting).helpGroup(HEADINGS[setting.scope]);
      command.addOption(option);
      // Either answer can be given, whichever the config holds.
      if (option.negate) command.addOption(new Option(`--${option.long?.slice('--no-'.length)}`).hideHelp());
      else if (option.isBoolean()) command.addOption(new Option(`--no-${option.name()}`).hideHelp());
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
  if (type.kind !== 'pins') return option;
  return option.argParser((pair: string, earlier: Record<string, string> | undefined) => {
    const [name = '', ...color] = pair.split('=');
    return { ...earlier, [name]: color.join('=') };
  });
}
