// How a built-in app's colour file makes room for the colours that the user has set themselves.

import { orNothing } from '../../config/messages/errors.ts';
import { adoptedSeat, ownPath } from '../disk/seats.ts';
import { findColors } from '../engine/design/find.ts';
import type { Design } from '../engine/design/mapping.ts';
import { rewritten } from '../engine/design/rewrite.ts';
import type { Rendering } from './contract.ts';
import { HEADER, splitLines } from './edits/syntax.ts';
import { contentOf, linesOf } from './search.ts';

export interface Giving {
  /** The app's configs, and the system's own. */
  files: string[];
  stock?: string[];
  /** What a line sets, if it is a colour. */
  keyOf(line: string, section: string): string | false | undefined;
  /** Whether a key of the user's takes the place of one of tinge's. By default only the same one does. */
  covers?(own: string, key: string): boolean;
}

/** Where a config is in the user's own colours. An edit of it has the colour file made again. */
export function watched(path: string, watch: (path: string) => void): string {
  const own = adoptedSeat(path) ? (orNothing(() => ownPath(path)) ?? path) : path;
  watch(own);
  return own;
}

/** The lines of these configs and their imports, in the user's own colours. */
export function ownLines({ found, watch }: Rendering, files: string[]): string[] {
  const lines = found.lines(files);
  const texts = new Map(
    [...new Set(lines.map(({ path }) => path))].map((path) => [path, linesOf(watched(path, watch))]),
  );
  return lines.map(({ path, number }) => texts.get(path)?.[number - 1] ?? '');
}

/** A colour file without what the user has set. While their colours do not follow the scheme, it overrides them all. */
export function givingWay(rendered: string, rendering: Rendering, giving: Giving): string {
  const { files, stock = [], keyOf, covers = (own, key) => own === key } = giving;
  const keysIn = (lines: string[]) => {
    let section = '';
    return lines.map((line) => {
      section = line.match(HEADER)?.[1] ?? section;
      return { line, key: keyOf(line, section) || '' };
    });
  };
  const set = keysIn(ownLines(rendering, files)).filter(({ key }) => key);
  if (set.length === 0) return rendered;
  const design = rendering.found.design(files, stock);
  if (!design.every(({ path }) => adoptedSeat(path))) return rendered;
  const stockText = rendering.found.paths(stock).map(contentOf).join('\n');
  const own = set.filter(({ line }) => design.length > 0 || !stockText.includes(line.trim()));
  const kept = keysIn(splitLines(rendered)).filter(({ key }) => !(key && own.some((one) => covers(one.key, key))));
  return kept.map(({ line }) => line).join('');
}

/** The newest analysis for each colour file. */
const analysed = new Map<string, { text: string; design?: Design }>();

/** A design that is not adopted, in the scheme's colours, for the colour file to repeat. `path` tells its language. */
export async function recolored(text: string, path: string, { target, context }: Rendering): Promise<string> {
  const { designsOf, mappingFor } = await import('../engine/design/mapping.ts');
  if (analysed.get(target + path)?.text !== text)
    analysed.set(target + path, { text, design: designsOf([{ path, text, colors: findColors(text, path) }])[0] });
  const { design } = analysed.get(target + path) ?? {};
  const [sheet] = design?.sheets ?? [];
  if (!design || !sheet) return text;
  const mapping = mappingFor(design, context.scheme);
  return rewritten(sheet, (found) => found.spell(mapping(found).color));
}
