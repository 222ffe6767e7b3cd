import { once } from '../../../config/lazy.ts';
import { TingeError } from '../../../config/messages/errors.ts';
import { nearMisses } from '../../../config/messages/suggest.ts';
import type { Tone } from '../scheme/scheme.ts';
import { allThemes, builtInThemes, loose, type NamedTheme, themeData } from './theme-collections.ts';

const MOST_SUGGESTIONS = 5;
/** A shorter word is two slips away from too many others. */
const SHORTEST_PART = 5;
/** pywal puts the collection before a theme's name. */
const COLLECTION = /^(base16|sexy|dkeg)-/i;

/** `insteadOf` is the name of the theme that was asked for, where this one is only the nearest. */
type Found = NamedTheme & { insteadOf?: string };

const themesByName = once(() => {
  const themes = new Map<string, Found>(allThemes().map((theme) => [loose(theme.name), theme]));
  for (const [alias, name] of Object.entries(themeData().aliases)) {
    const theme = themes.get(loose(name));
    if (theme) themes.set(loose(alias), theme);
  }
  for (const [name, lacking] of Object.entries(themeData().nearest)) {
    const theme = themes.get(loose(name));
    if (theme) for (const insteadOf of lacking) themes.set(loose(insteadOf), { ...theme, insteadOf });
  }
  return themes;
});

/** The theme of just that name. Where it has a dark and a light form, `mode` picks. */
export function exactTheme(typed: string, mode?: Tone): NamedTheme | undefined {
  const theme = lookUp(typed, mode);
  return theme?.insteadOf ? undefined : theme;
}

function lookUp(typed: string, mode?: Tone): Found | undefined {
  const wanted = loose(typed);
  const theme = themesByName().get(wanted);
  return !mode || !wanted || theme?.mode === mode ? theme : (themesByName().get(wanted + mode) ?? theme);
}

/** By a loosely written name, or `random`. A theme of another name is only given with a warning. */
export function findTheme(typed: string, mode?: Tone, onInexact?: (warning: string) => void): NamedTheme {
  const themes = allThemes();
  const random = loose(typed).match(/^random(dark|light)?$/);
  const pool = random ? themes.filter((theme) => theme.mode === (random[1] ?? mode ?? theme.mode)) : [];
  const exact = pool[Math.floor(Math.random() * pool.length)] ?? exactTheme(typed, mode);
  if (exact) return exact;

  const wanted = loose(typed.replace(COLLECTION, ''));
  const containing = (among: NamedTheme[]) => among.filter(({ name }) => wanted && loose(name).includes(wanted));
  const only = (among: NamedTheme[]) => (among.length === 1 ? among[0] : undefined);
  const inAnyForm = (name: string) => lookUp(name, mode) ?? lookUp(name, 'dark');
  // Part of a name is looked for in the core alone, so that it keeps its meaning as the other collections grow.
  const nearest: Found | undefined =
    inAnyForm(typed) ?? inAnyForm(wanted) ?? only(containing(builtInThemes())) ?? inAnyForm(`base16${wanted}`);
  if (nearest) {
    const { name, insteadOf } = nearest;
    onInexact?.(
      insteadOf
        ? `"${insteadOf}" is not built in; using the nearest theme, "${name}". \`tinge cs FILE\` reads the original from Gogh.`
        : `there is no theme "${typed}"; using "${name}"`,
    );
    return nearest;
  }

  const near = [...new Set([...containing(themes), ...nearThemes(wanted, themes)])];
  const suggestions = near
    .sort((a, b) => Number(COLLECTION.test(a.name)) - Number(COLLECTION.test(b.name)))
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => `"${name}"`);
  const advice = suggestions.length ? `did you mean ${suggestions.join(', ')}?` : '`tinge theme list` has them all';
  throw new TingeError(`there is no theme "${typed}"; ${advice}`);
}

/** Nearest first. People type a family's name alone, so a slip is also looked for in each part of a name. */
function nearThemes(wanted: string, themes: NamedTheme[]): NamedTheme[] {
  const wholes = themes.map((theme) => ({ theme, text: loose(theme.name) }));
  const parts = themes.flatMap((theme) => wordRuns(theme.name).map((text) => ({ theme, text })));
  const starts = wholes.map(({ theme, text }) => ({ theme, text: text.slice(0, wanted.length) }));
  const all = [...wholes, ...[...parts, ...starts].filter(({ text }) => text.length >= SHORTEST_PART)];
  const misses = nearMisses(wanted, [...new Set(all.map(({ text }) => text))]);
  return misses.flatMap((miss) => all.filter(({ text }) => text === miss).map(({ theme }) => theme));
}

function wordRuns(name: string): string[] {
  const words = name.split(/[\s_-]+|(?<=[a-z])(?=[A-Z])/).map(loose);
  return words.flatMap((_, start) =>
    words.slice(start).map((_, more) => words.slice(start, start + more + 1).join('')),
  );
}
