// An adopted file's usual place is its seat. The link there leads to the live copy, and the user's text lies beside it.
import { lstatSync, readlinkSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { orNothing } from '../../config/messages/errors.ts';
import { home, xdg } from '../../config/paths.ts';
import { isInstalled } from './installed-themes.ts';
import { followLinks, isThere, isWithin, leadsTo, realPath } from './links.ts';
import { isLiveLink, seatOf } from './live-files.ts';

/** In a hidden folder, so that no `include *` and no menu of styles takes it for a second file. */
export const sourceOf = (seat: string): string => join(dirname(seat), '.tinge', basename(seat));

/** stow links the hidden folder into place as well, which makes no second seat. */
export function hasSource(seat: string): boolean {
  const source = sourceOf(seat);
  if (!isThere(source)) return false;
  const real = leadsTo(source);
  return real === source || basename(dirname(real)) !== '.tinge' || !nextStep(seat) || isLiveLink(seat);
}

/** The seat that a name leads through, if it is adopted. */
export function adoptedSeat(name: string): string | undefined {
  const passed = new Set<string>();
  for (let seat: string | undefined = seatOf(name); seat && !passed.has(seat); seat = nextStep(seat)) {
    if (hasSource(seat)) return seat;
    passed.add(seat);
  }
  return undefined;
}

/** Where a file's text is in the user's own colours. */
export function ownPath(name: string): string {
  const seat = adoptedSeat(name);
  return realPath(seat && isLiveLink(seat) ? sourceOf(seat) : name);
}

/** Where the link at this path leads, one step on. */
export const nextStep = (path: string): string | undefined =>
  orNothing(() => lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink()
    ? seatOf(resolve(dirname(path), readlinkSync(path)))
    : undefined;

/**
 * The seat that a file has, or would get. A dotfile manager's link is followed to the file, and stays that manager's. A link
 * that chooses among styles is the seat itself, so that each style follows and none is touched.
 */
export function seatFor(name: string): string {
  const seat = seatOf(name);
  const next = followLinks(name).loops ? undefined : nextStep(seat);
  return adoptedSeat(name) ?? (next && !isChoice(seat, next) ? seatFor(next) : seat);
}

function isChoice(link: string, target: string): boolean {
  const [from, to] = [link, target].map((path) => basename(path).replace(/^(\.|dot[-_])/, ''));
  const isAppFolder = ![home, xdg.config].map(leadsTo).includes(dirname(link));
  return isAppFolder && (from !== to || isWithin(target, dirname(link)) || isInstalled(target));
}
