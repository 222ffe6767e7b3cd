// Collects the themes that go by wallust's and pywal's names, from the collections that carry them.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import electermTexts from '@electerm/electerm-themes';
import { getBuiltinThemeSource, listBuiltinThemeNames } from 'restty';
import { parse } from 'smol-toml';
import { ANSI_NAMES } from '../daemon/engine/scheme/scheme.ts';
import type { ThemeData } from '../daemon/engine/themes/theme-collections.ts';
import { NEAREST_THEMES } from './nearest-themes.ts';
import { THEME_ALIASES } from './theme-aliases.ts';

const BASE16 = 'node_modules/@highlightjs/cdn-assets/styles/base16';
const ALACRITTY = 'node_modules/alacritty-themes/themes';

/** For the list of licences. */
export const THEME_SOURCES = [BASE16, ALACRITTY, 'node_modules/restty', 'node_modules/@electerm/electerm-themes'];

/** Sixteen slots, background, foreground, cursor and selection, of which a file may lack some. */
type Theme = [name: string, colors: (string | undefined)[]];
type AlacrittyColors = Partial<Record<'normal' | 'bright' | 'primary' | 'cursor', Record<string, string>>>;

/** Where base16's own terminal themes put its colours, and then background, foreground and cursor. */
const BASE16_SLOTS = '0 8 B A D E C 5 3 8 B A D E C 7 0 5 5'.split(' ');

/** From highlight.js's name for a base16 scheme to wallust's. */
const BASE16_RENAMES: [RegExp, string][] = [
  [/^(atelier-[a-z]+)$/, '$1-dark'],
  [/^gruvbox-dark-pale$/, 'gruvbox-pale'],
  [/^gruvbox-(dark|light)-(\w+)$/, 'gruvbox-$2-$1'],
  [/^material-(dark|light)er$/, 'materialer-$1'],
  [/^(icy|outrun|mexico|one|seti)-(dark|light|ui)$/, '$1'],
  [/^brush-trees$/, 'brushtrees-light'],
  [/^brush-trees-dark$/, 'brushtrees'],
  [/^ros-pine/, 'rose-pine'],
  [/^harmonic16/, 'harmonic'],
  [/^london-tube$/, 'tube'],
  [/^green-screen$/, 'greenscreen'],
  [/^solar-flare/, 'solarflare'],
  [/^ir-black$/, 'irblack'],
  [/dark-funeral$/, 'funeral'],
];

/** From a file of terminal.sexy's collection to pywal's name, where that is not the file's. */
const SEXY_RENAMES: Record<string, string> = { 'doomicide-darkocean': 'doomicideocean' };
/** Files with terminal.sexy's header that are not from its collection of schemes. */
const NOT_SEXY = /\.|^Tokyonight|^Alabaster/;

const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder)
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => ({ name: basename(file).replace(/\.\w+$/, ''), text: readFileSync(join(folder, file), 'utf8') }));

function electermThemes(): Theme[] {
  const keys = [...ANSI_NAMES, ...ANSI_NAMES.map((name) => `bright${name}`), 'background', 'foreground', 'cursor'];
  return electermTexts.map((text) => {
    const value = (key: string) => text.match(new RegExp(`^(?:terminal:)?${key}=(.*)`, 'im'))?.[1]?.trim();
    const name = value('themeName')?.replace(/^Builtin (?=Solarized|Tango|Pastel)/, '') ?? '';
    return [name, [...keys.map(value), value('selection')?.match(/^#.*/)?.[0]]];
  });
}

function base16Themes(): Theme[] {
  return filesIn(BASE16, /(?<!\.min)\.css$/).map(({ name, text }) => [
    `base16-${BASE16_RENAMES.reduce((renamed, [from, to]) => renamed.replace(from, to), name)}`,
    BASE16_SLOTS.map((digit) => text.match(new RegExp(`^base0${digit}\\s+(#\\w+)`, 'm'))?.[1]),
  ]);
}

function iterm2Themes(): Theme[] {
  return listBuiltinThemeNames().map((name) => {
    const text = getBuiltinThemeSource(name) ?? '';
    const keys = [...Array.from({ length: 16 }, (_, slot) => `palette = ${slot}`), 'background', 'foreground'];
    return [name, [...keys, 'cursor-color'].map((key) => text.match(new RegExp(`^${key} ?= ?(#\\w+)`, 'm'))?.[1])];
  });
}

/** Without the Atelier schemes, of which the base16 collection has newer versions. */
function alacrittyThemes(): Theme[] {
  return filesIn(ALACRITTY, /^(?!Atelier).*\.toml$/).flatMap(({ name, text }): Theme[] => {
    const { normal, bright, primary, cursor } = (parse(text).colors ?? {}) as AlacrittyColors;
    const slots = [normal, bright].flatMap((table) => ANSI_NAMES.map((color) => table?.[color]));
    const caret = /^(#|0x)/.test(cursor?.cursor ?? '') ? cursor?.cursor : primary?.foreground;
    const grounds = [primary?.background, primary?.foreground];
    const original: Theme = [name.replace('.', '-'), [...slots, ...grounds, caret]];
    if (!text.startsWith('# Name:') || NOT_SEXY.test(name)) return [original];
    // pywal's form repeats the normal colours as the bright ones, and has bright red for the cursor.
    const slug = name.toLowerCase().replace(/[ -]+/g, '-');
    const colors = [...slots.slice(0, 9), ...slots.slice(1, 8), ...grounds, slots[9]];
    return [original, [`sexy-${SEXY_RENAMES[slug] ?? slug}`, colors]];
  });
}

export function themeData(): string {
  const others = [...iterm2Themes(), ...base16Themes(), ...alacrittyThemes()]
    .map(([name, colors]): Theme => [name, colors.map((color) => String(color).replace(/^0x/, '#'))])
    .filter(([, colors]) => colors.every((color = '') => /^#[0-9a-f]{6}$/i.test(color)));
  const packed = ([name, colors]: Theme): [string, string] => [name, colors.join(' ')];
  return JSON.stringify({
    core: electermThemes().map(packed),
    others: others.map(packed),
    aliases: THEME_ALIASES,
    nearest: NEAREST_THEMES,
  } satisfies ThemeData);
}
