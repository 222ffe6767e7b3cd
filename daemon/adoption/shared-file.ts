// A shared file holds the user's settings beside lines that a desktop or tinge rewrites at each change. It is adopted
// without being recoloured: those lines change only in its live copy, and every other edit goes into its source.
import { basename } from 'node:path';
import { appNames } from '../../config/apps.ts';
import { pathOrNothing } from '../../config/paths.ts';
import { codeOf, readApp } from '../apps/catalog.ts';
import type { Shared } from '../apps/contract.ts';
import { namesTinge, splitLines } from '../apps/edits/syntax.ts';
import { seatFor } from '../disk/seats.ts';

interface Line {
  text: string;
  /** The header that it is under. A header is under itself. */
  section: string;
  /** What tells it from the file's other lines, whatever its value. */
  id: string;
  isChanging: boolean;
}

/** Of an XML element, or of a setting. */
const NAME = /<\w+ \w+="[^"]*"|[^\s=]+/;

export const sharedAt = (seat: string): Shared | undefined =>
  appNames()
    .flatMap((name) => codeOf(name).shared ?? [])
    .filter(({ path }) => seat.endsWith(basename(path).replace(/^\./, '')))
    .find(({ path }) => pathOrNothing(path) && seatFor(pathOrNothing(path) ?? '') === seat);

/** Whether the live copy of an adopted file stays in the file's own folder, which may be all that a sandbox sees. */
export const staysNear = (seat: string): boolean =>
  Boolean(sharedAt(seat)?.sharesFolder) ||
  appNames()
    .filter((name) => codeOf(name).sharesFolder)
    .map(readApp)
    .flatMap(({ merge, target = [] }) => (merge ? target : []))
    .some((path) => pathOrNothing(path) && seatFor(pathOrNothing(path) ?? '') === seat);

function linesOf(whole: string, { parts }: Shared): Line[] {
  const spans = [...whole.matchAll(new RegExp(parts, 'gm'))];
  const counts = new Map<string, number>();
  let [section, offset] = ['', 0];
  return splitLines(whole).map((text) => {
    const start = offset;
    offset += text.length;
    if (/^\[.*\]\s*$/.test(text)) section = text.trim();
    const name = `${section} ${text.match(NAME)?.[0]}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const isChanging = spans.some(({ index, 0: span }) => index <= start && start < index + span.length);
    return { text, section, id: `${name} ${counts.get(name)}`, isChanging };
  });
}

const isHeader = ({ text, section }: Line) => text.trim() === section && section !== '';

/** The lines that change. One that the user has given a value of their own is not among them, unless it wires tinge. */
function changingIn(live: Line[], source: Line[]): Set<string> {
  const isKept = ({ id, text }: Line) => namesTinge(text) || !live.some((line) => line.id === id);
  return new Set([...live, ...source.filter(isKept)].filter(({ isChanging }) => isChanging).map(({ id }) => id));
}

/** `lines`, with those of these ids as `other` has them. */
function grafted(lines: Line[], other: Line[], ids: Set<string>): string {
  const others = new Map(other.map((line) => [line.id, line]));
  const isNeeded = (line: Line) =>
    isHeader(line) && lines.some(({ id, section }) => section === line.section && !ids.has(id));
  const result = lines.flatMap((line) => (!ids.has(line.id) || isNeeded(line) ? line : (others.get(line.id) ?? [])));
  const placeOf = ({ id }: Line) => result.findIndex((line) => line.id === id);
  for (const [at, line] of other.entries()) {
    if (!ids.has(line.id) || placeOf(line) >= 0) continue;
    const above = other.slice(0, at).filter(({ section }) => section === line.section);
    const previous = above.findLast((one) => placeOf(one) >= 0);
    if (previous || !line.section) result.splice(previous ? placeOf(previous) + 1 : 0, 0, line);
    else result.push(...above.slice(0, 1), line);
  }
  return result.map(({ text }, at) => (text.endsWith('\n') || at === result.length - 1 ? text : `${text}\n`)).join('');
}

/** The source with the edits that were `saved` in its live copy. */
export function withEdits(source: string, saved: string, shared: Shared): string {
  const [own, live] = [linesOf(source, shared), linesOf(saved, shared)];
  const ids = changingIn(live, own);
  // A desktop that saves the file also sorts it, spaces it anew and drops all its comments. That is no edit.
  const isComment = ({ text }: Line) => /^\s*[#;]/.test(text);
  const keepsComments = live.some(isComment);
  const settingsIn = (lines: Line[]) =>
    lines
      .filter((line) => line.text.trim() && !ids.has(line.id) && !isHeader(line) && (keepsComments || !isComment(line)))
      .map(({ section, text }) => section + text.trim().replace(/\s*=\s*/, '='))
      .sort()
      .join('\n');
  return settingsIn(own) === settingsIn(live) ? source : grafted(live, own, ids);
}

/** The live copy, once the source has changed from `base`. A line that was edited there wins. */
export function withSource(live: string, source: string, base: string, shared: Shared): string {
  const [shown, own, earlier] = [linesOf(live, shared), linesOf(source, shared), linesOf(base, shared)];
  const ids = changingIn(shown, earlier);
  for (const { id, text } of own) if (!earlier.some((line) => line.id === id && line.text === text)) ids.delete(id);
  return grafted(own, shown, ids);
}
