// An app's colour file is a link to a live file, so that a change shows in no dotfiles. The record knows it by its seat,
// which is where the link is, and an undo begins by making it a plain file again.
import { existsSync, lstatSync, lutimesSync, readFileSync, readlinkSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { once } from '../../../config/lazy.ts';
import { errorAt, errorCode, orNothing } from '../../../config/messages/errors.ts';
import { home, xdg } from '../../../config/paths.ts';
import { digest } from '../../disk/digest.ts';
import { followLinks, isThere, isWithin, leadsTo, realPath } from '../../disk/links.ts';
import { isLiveLink, liveOf, makeFolderOf, nearLiveOf, removeLive, renewLink } from '../../disk/live-files.ts';
import { isReadOnly } from '../../disk/read-only.ts';
import { draftFor, removeDrafts, replaceFile } from '../../disk/replace-file.ts';
import { sourceOf } from '../../disk/seats.ts';
import { noteLeft } from './left-alone.ts';
import type { UndoRecord } from './record.ts';
import { type WholeOptions, writeWhole } from './write-file.ts';

/** `near` keeps the live file in the link's own folder, which may be all that a sandbox sees. */
export type Linking = 'state' | 'near' | undefined;

interface LinkOptions extends WholeOptions {
  /** The link is made anew at each change. Any other only gets a new date, which is quicker. */
  isWatched?: boolean;
}

/** Nobody tracks the first two, and a sandbox cannot follow a link out of the others. */
const plainFolders = once(() => [xdg.cache, xdg.state, join(home, '.var/app'), join(home, 'snap')].map(leadsTo));
const NO_LINKS = ['EPERM', 'ENOSYS', 'ENOTSUP', 'EACCES', 'EROFS'];

const isAdopted = (seat: string) => isThere(sourceOf(seat));

export const isColorLink = (seat: string): boolean => Boolean(orNothing(() => isLiveLink(seat))) && !isAdopted(seat);

/** Where a path leads, but no further than to a colour file's link. */
export function placeOfFile(path: string): string {
  const real = leadsTo(path);
  if (!/tinge.live\//.test(real) && !orNothing(() => lstatSync(path).isSymbolicLink())) return real;
  const entries = followLinks(path).steps.map(({ folder, name }) => join(folder, name));
  return (
    entries.find((entry) => isColorLink(entry) && !statSync(entry, { throwIfNoEntry: false })?.isDirectory()) ?? real
  );
}

/** The live file of a link, unless that is another state folder's. It keeps its name when the link is moved. */
function liveBehind(seat: string): string | undefined {
  const live = leadsTo(resolve(dirname(seat), readlinkSync(seat)));
  return live === nearLiveOf(seat) || dirname(dirname(live)) === dirname(dirname(liveOf(seat))) ? live : undefined;
}

/** Writes a whole file behind a link, or without `linking` as a plain file. Says whether it has changed. */
export async function writeLinked(
  record: UndoRecord,
  name: string,
  content: Buffer,
  linking: Linking,
  options: LinkOptions,
): Promise<boolean> {
  const path = realPath(name);
  const seat = path === name ? name : placeOfFile(name);
  try {
    const isPlain = !linking || plainFolders().some((folder) => isWithin(seat, folder));
    const usual = () => (linking === 'near' ? nearLiveOf(seat) : liveOf(seat));
    if (isPlain && seat !== path) bringHome(seat);
    if (!isPlain) removeDrafts(dirname(seat));
    const live = !isPlain && isColorLink(seat) ? (liveBehind(seat) ?? usual()) : undefined;
    if (live) makeFolderOf(live);
    if (live && !liveBehind(seat)) renewLink(seat, relative(dirname(seat), live));
    const hasChanged = await writeWhole(record, name, content, { ...options, path: seat, live });
    const link = live && readlinkSync(seat);
    const announce = link ? announcer(seat, link, options) : undefined;
    if (hasChanged) await announce?.();
    if (live || isPlain) noteLeft(name, { seat, file: live ?? seat, linking, link, announce }, digest(content));
    // Right after a change, a program that minds a replaced file takes the two for one.
    else if (record.get('file', seat) && (hasChanged || !options.inPlace)) moveOut(seat, usual());
    return hasChanged;
  } catch (error) {
    throw errorAt(seat, error);
  }
}

/** For programs that watch the link's folder. One that is read-only has the new colours all the same. */
function announcer(seat: string, link: string, { isWatched }: LinkOptions): () => unknown {
  const renew = async () => readlinkSync(seat) === link && draftFor(seat, { link })({ inBackground: true });
  const touch = () => lutimesSync(seat, Date.now() / 1000, Date.now() / 1000);
  return () => (isWatched ? renew().catch(() => {}) : orNothing(touch));
}

/** A file stays plain if it has hard links or is locked, and where no link can be made. */
function moveOut(seat: string, live: string): void {
  const { mode, nlink } = statSync(seat);
  if (nlink > 1 || isReadOnly(seat)) return;
  try {
    makeFolderOf(live);
    replaceFile(live, readFileSync(seat), mode & 0o7777);
    renewLink(seat, relative(dirname(seat), live));
  } catch (error) {
    removeLive(live);
    if (!NO_LINKS.includes(errorCode(error) ?? '')) throw error;
  }
}

/** Puts the live file in the place of its link. A link that has none goes, and then this says so. */
export function bringHome(seat: string): 'removed' | undefined {
  if (!isColorLink(seat)) return undefined;
  const live = liveBehind(seat);
  const isDangling = !live || !existsSync(live);
  try {
    if (isDangling) rmSync(seat);
    else renameSync(live, seat);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    replaceFile(seat, readFileSync(seat), statSync(seat).mode & 0o7777);
  }
  if (live) removeLive(live);
  return isDangling ? 'removed' : undefined;
}

/** What is left of a link that the user has deleted, moved or saved over. */
export function removeLiveFiles(seat: string): void {
  if (!isAdopted(seat)) for (const live of [liveOf(seat), nearLiveOf(seat)]) removeLive(live);
}
