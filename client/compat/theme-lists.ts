// The lists of themes, laid out as each tool prints them: scripts cut the names out for their menus.
import type { Tone } from '../../daemon/engine/scheme/scheme.ts';
import { allThemes, loose, type NamedTheme, themeData } from '../../daemon/engine/themes/theme-collections.ts';
import { exactTheme } from '../../daemon/engine/themes/themes.ts';
import { print } from '../cli/print.ts';

const isPywals = (name: string) => /^(base16|sexy-|dkeg-)/.test(name);

/** One word, so that a shell keeps it whole. */
const hyphenated = (name: string) => name.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])|[^\p{L}\d+]+/gu, '-').replace(/-$/, '');

function themesAndAliases(): NamedTheme[] {
  const aliases = Object.keys(themeData().aliases).flatMap((name) => {
    const theme = exactTheme(name);
    return theme ? { ...theme, name } : [];
  });
  return [...new Map([...allThemes(), ...aliases].map((theme) => [loose(theme.name), theme])).values()];
}

export function listAsWallust(): void {
  const heading = (text: string) => `\x1b[32m\x1b[1m${text}\x1b[0m\x1b[39m:`;
  const capitalized = (name: string) => name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase());
  const names = themesAndAliases().map(({ name }) => (isPywals(name) ? name : capitalized(hyphenated(name))));
  const extras = ['- random (select a random theme)', '- list (lists available themes) '];
  const listed = names.sort().map((name) => `- ${name}`);
  print([heading('Available themes'), ...listed, heading('Extra'), ...extras].join('\n'));
}

export function printWalList(heading: string, items: string[]): void {
  print([`\x1b[1;32m${heading}\x1b[0m:`, ...items].join('\n - '));
}

/** pywal has one name for the dark and the light form, and `-l` chooses. */
export function walName({ name, mode, fixed }: NamedTheme): string {
  const full = isPywals(name) ? name : hyphenated(name.toLowerCase());
  const short = full.replace(new RegExp(`-${mode}$`), '');
  return short === full || exactTheme(short, mode)?.fixed === fixed ? short : full;
}

export function listAsWal(own: string[], lastUsed: string | undefined): void {
  const marked = (names: string[]) =>
    [...new Set(names)].sort().map((name) => (name === lastUsed ? `${name} (last used)` : name));
  const themes = themesAndAliases();
  const builtIn = (wanted: Tone) => marked(themes.filter(({ mode }) => mode === wanted).map(walName));
  if (own.length) printWalList('User Themes', marked(own));
  printWalList('Dark Themes', builtIn('dark'));
  printWalList('Light Themes', builtIn('light'));
  const random = (kind: string) => `random${kind && `_${kind}`} (select a random ${kind || 'dark'} theme)`;
  printWalList('Extra', ['', 'dark', 'light', 'user'].map(random));
}
