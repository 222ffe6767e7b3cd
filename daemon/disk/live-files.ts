// What changes with the wallpaper lives in the state folder, and its usual path is a link. So dotfiles stay clean.
import { existsSync, lstatSync, mkdirSync, readlinkSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { once } from '../../config/lazy.ts';
import { home, paths } from '../../config/paths.ts';
import { leadsTo } from './links.ts';
import { draftIn } from './replace-file.ts';

const LIVE = join(paths.state, 'live');
const realHome = once(() => leadsTo(home));

/** A path without the links among its folders. Its last part may still be one. */
export const seatOf = (path: string): string => join(leadsTo(dirname(path)), basename(path));

/** Where the link at a seat leads. It is the same in every home, so that the link can be committed. */
export function liveOf(seat: string): string {
  const folder = relative(realHome(), dirname(seat)).replaceAll('/', '+').replace(/^\.+/, '');
  return join(leadsTo(LIVE), folder || 'home', basename(seat));
}

/** Whether tinge made the link at this path, in this home or another. */
export const isLiveLink = (path: string): boolean =>
  Boolean(lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) &&
  /(^|\/)tinge\/live\//.test(readlinkSync(path));

/** What the link at a seat says. */
export const linkTextOf = (seat: string): string => relative(dirname(seat), liveOf(seat));

export function makeLiveFolder(seat: string): void {
  // For a repository over the whole home.
  const ignore = join(LIVE, '.gitignore');
  mkdirSync(dirname(liveOf(seat)), { recursive: true });
  if (!existsSync(ignore)) writeFileSync(ignore, '*\n');
}

/** Puts the link in the place of whatever is there. A program that watches the folder takes that for a change. */
export function renewLink(seat: string): void {
  const draft = draftIn(dirname(seat));
  symlinkSync(linkTextOf(seat), draft);
  renameSync(draft, seat);
}
