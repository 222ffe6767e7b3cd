// Nearly every colour file is as tinge left it at the last change. It need not be searched for, read or backed up.
import { fstatSync, readFileSync, readlinkSync, type Stats, statSync } from 'node:fs';
import { statOf } from '../../../config/files/file-names.ts';
import { errorAt, orNothing } from '../../../config/messages/errors.ts';
import { digest } from '../../disk/digest.ts';
import { draftFor } from '../../disk/replace-file.ts';
import { keepCopy } from './backups.ts';
import type { FileNote } from './notes.ts';
import type { UndoRecord } from './record.ts';
import { noteDone } from './write-file.ts';

export interface Place {
  /** By which the record knows it. */
  seat: string;
  /** What holds the content, without links. */
  file: string;
  /** How it is meant to be linked. */
  linking?: string;
  /** What the link at the seat says, if there is one. */
  link?: string;
  /** Tells programs that watch the seat. */
  announce?(): unknown;
}

interface Left extends Pick<Stats, 'ino' | 'ctimeMs' | 'mtimeMs' | 'size' | 'mode'> {
  place: Place;
  hash: string;
}

/** By the target's name. */
const lastLeft = new Map<string, Left>();

export function noteLeft(name: string, place: Place, hash: string): void {
  const { ino, ctimeMs, mtimeMs, size, mode, nlink } = statSync(place.file);
  if (nlink === 1) lastLeft.set(name, { place, hash, ino, ctimeMs, mtimeMs, size, mode: mode & 0o7777 });
}

/** Where a name leads, if that is still the file that tinge left. Ask this before each `rewriteLeft`. */
export function leftFile(name: string): string | undefined {
  const left = lastLeft.get(name);
  const stats = left && statOf(name);
  const isLinked = ({ seat, link }: Place) => !link || orNothing(() => readlinkSync(seat)) === link;
  if (stats && stats.ino === left.ino && stats.ctimeMs === left.ctimeMs && isLinked(left.place)) return left.place.file;
  lastLeft.delete(name);
  return undefined;
}

interface Rewrite {
  left: Left;
  content: Buffer;
  note: FileNote;
  begun(renaming: Promise<void>): void;
}

/** They share one write of the record, and one waking of the threads that rename them. */
const MOST_TOGETHER = 24;
const waiting: Rewrite[] = [];

/** Says whether the file has changed, or gives nothing where it is not as tinge left it. */
export function rewriteLeft(
  record: UndoRecord,
  name: string,
  content: Buffer,
  linking: Place['linking'],
): Promise<true> | false | undefined {
  const left = lastLeft.get(name);
  const note = left && record.get('file', left.place.seat);
  if (!left || note?.ours !== left.hash || note.next || left.place.linking !== linking) return undefined;
  const [{ place }, hash] = [left, digest(content)];
  if (hash === left.hash) return false;
  if (waiting.length === 0) process.nextTick(beginWaiting, record);
  const renaming = new Promise<void>((begun) => waiting.push({ left, content, note: { ...note, next: hash }, begun }));
  if (waiting.length === MOST_TOGETHER) beginWaiting(record);
  return renaming.then(
    async () => {
      noteDone(record, place.seat);
      noteLeft(name, place, hash);
      await place.announce?.();
      return true as const;
    },
    (error) => Promise.reject(errorAt(place.seat, error)),
  );
}

function beginWaiting(record: UndoRecord): void {
  const due = waiting.splice(0);
  try {
    if (due.length > 0) record.put(due.map(({ note }) => note));
  } catch (error) {
    for (const { begun } of due) begun(Promise.reject(error));
    return;
  }
  const drafts = due.map((one) => ({ ...one, place: draftFor(one.left.place.file, one.content, one.left.mode) }));
  // With no more to come there is nothing to do meanwhile, and on a busy machine another thread must wait its turn.
  const inBackground = due.length === MOST_TOGETHER;
  for (const { left, begun, place } of drafts)
    begun(place({ inBackground, replaced: (descriptor) => keepIfSaved(left, descriptor) }));
}

/** A save may have landed since `leftFile` looked. The rename itself changes the ctime. */
function keepIfSaved(left: Left, descriptor: number): void {
  const { ino, mtimeMs, size } = fstatSync(descriptor);
  if (ino !== left.ino || mtimeMs !== left.mtimeMs || size !== left.size)
    keepCopy(left.place.seat, readFileSync(descriptor));
}
