// A line of tinge's as an earlier release wrote it, or as it came with the dotfiles of another home.
import { relative } from 'node:path';
import { home, xdg } from '../../../config/paths.ts';
import type { Line } from './line.ts';
import { essence, splitLines, TRAILING_COMMENT, withoutComments } from './syntax.ts';

export interface EarlierForm {
  /** The line, or the item of a list, as it is now. */
  found: string;
  /** What takes its place, and the config with that done. */
  added: string;
  text: string;
  /** It loads this home's colour file. */
  works: boolean;
}

const FOLDERS = ['.config', '.local', '.var', ...[xdg.config, xdg.data, xdg.state].map((one) => relative(home, one))]
  .filter((name) => /^(?!\.\.)[\w./-]+$/.test(name))
  .join('|')
  .replaceAll('.', '\\.');
/** From the start of a full path to a folder that homes have, and never into a second path. */
const ANY_HOME = new RegExp(`(?<=^|[\\s"'=?])/(?:\\\\.|(?!\\s[~$/])[^"\\\\])*?(?=/(?:${FOLDERS})/)`, 'g');

const inThisHome = (text: string) => text.replace(ANY_HOME, '~');

/** Whether the text is this line, in any release's form and for any home. */
export const isFormOf = (text: string, { line, formerly = line }: Line, path: string): boolean =>
  [line, formerly].some((form) => essence(inThisHome(text), path) === essence(inThisHome(form), path));

/** Nothing where the config lacks the line, or has it only in its present form. Of several, the last stays. */
export function earlierForm(text: string, wanted: Line, path: string): EarlierForm | undefined {
  const forms = withoutComments(text, path)
    .split('\n')
    .flatMap((line, at) =>
      formsIn(line.replace(TRAILING_COMMENT, '').trim(), wanted, path).map((one) => ({ ...one, at })),
    );
  const isSame = (a: string, b: string) => essence(a, path) === essence(b, path);
  const earlier = forms.find(
    ({ found, added }) => !isSame(found, added) || (inThisHome(found) !== found && inThisHome(added) === added),
  );
  if (!earlier) return undefined;
  const lines = splitLines(text);
  for (const [index, { found, added, at }] of forms.entries()) {
    const [head = '', ...rest] = lines[at]?.split(found) ?? [];
    const tail = rest.join(found);
    if (index === forms.length - 1) lines[at] = head + added + tail;
    else lines[at] = added === wanted.line ? '' : head + tail.replace(/^ *, */, '');
  }
  const works = forms.every(({ found, added }) => isSame(found, added) || isSame(found, wanted.formerly ?? added));
  return { ...earlier, text: lines.join(''), works };
}

/** The whole line, or items of its list. */
function formsIn(text: string, wanted: Line, path: string): Pick<EarlierForm, 'found' | 'added'>[] {
  const { line, also, list, joins } = wanted;
  if (!text.includes('tinge')) return [];
  const isForeign = !text.includes(`${home}/`) && inThisHome(text) !== text;
  if (isFormOf(text, wanted, path) || (isForeign && also?.test(text))) return [{ found: text, added: line }];
  const added = list ? line.match(/".*"/)?.[0] : joins && line.slice(line.indexOf('=') + 1);
  if (!added) return [];
  const items = text.match(list ? /"(?:[^"\\]|\\.)*"|'[^']*'/g : /[^=,;|\s][^=,;|]*/g) ?? [];
  return items.filter((item) => isFormOf(item, { line: added }, path)).map((found) => ({ found, added }));
}
