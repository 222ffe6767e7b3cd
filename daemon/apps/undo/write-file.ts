// Every write of a file that may have to be taken back goes through here.

import { existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { editableText } from '../../../config/files/encodings.ts';
import { readBytes } from '../../../config/files/read-file.ts';
import { oncePer } from '../../../config/lazy.ts';
import { LIMITS } from '../../../config/limits.ts';
import { errorAt, onFile, TingeError } from '../../../config/messages/errors.ts';
import { home } from '../../../config/paths.ts';
import { digest } from '../../disk/digest.ts';
import { realPath } from '../../disk/links.ts';
import { isReadOnly } from '../../disk/read-only.ts';
import { replaceFile } from '../../disk/replace-file.ts';
import { type Revise, reviseFile } from '../../disk/revise-file.ts';
import { touch } from '../../disk/touch.ts';
import { type Edit, isSameEdit } from '../edits/edit.ts';
import { namesTinge } from '../edits/syntax.ts';
import { copiesOf, keepCopy } from './backups.ts';
import type { FileNote } from './notes.ts';
import type { UndoRecord } from './record.ts';

export interface Revision {
  content: Buffer;
  /** Without one, the whole file is tinge's. */
  edit?: Edit;
  /** The built-in app that it is for. */
  app?: string;
  /** What a file that was missing began as. */
  seed?: Buffer;
  /** The file held tinge's work already, though the record says nothing of it. */
  wasTaken?: boolean;
}

/** A file's new content, from its old one and what is noted of it. Nothing leaves it as it is. */
export type Reviser = (old: Buffer | undefined, note: FileNote | undefined) => Revision | undefined;

export interface Options {
  /** Where the name's links lead, if that is known. */
  path?: string;
  /** It counts as changed even where it is right. */
  force?: boolean;
  /** Awaited if the file is about to change. */
  before?(): Promise<void>;
  /** Told when an edit can be read, which is before it is finished. */
  shown?(): void;
}

export interface WholeOptions extends Options {
  app?: string;
  /** It stays the same file. */
  inPlace?: boolean;
  /** The file that holds the content, where `path` is tinge's link to it. */
  live?: string;
}

const hashOf = oncePer<Buffer, string>(digest);

export const isOurs = (note: FileNote | undefined, content: Buffer): boolean =>
  note !== undefined && [note.ours, note.next].includes(hashOf(content));

/** An app's colour file, known by its name and its text alone. */
export function looksLikeOurs(path: string, content: Buffer): boolean {
  const name = relative(home, path);
  const hasNoComments = /\.(json|opts)$/.test(name);
  return namesTinge(name) && (namesTinge(dirname(name)) || hasNoComments || namesTinge(content.toString('latin1')));
}

/** Writes a file that is wholly tinge's from now on. Says whether it has changed. */
export async function writeWhole(
  record: UndoRecord,
  name: string,
  content: Buffer,
  { path = realPath(name), ...options }: WholeOptions = {},
): Promise<boolean> {
  const { app, force, inPlace, before, live: file = path } = options;
  const wasTaken = (old?: Buffer, note?: FileNote) =>
    Boolean(app && !note && (file !== path || (old?.length && looksLikeOurs(name, old))));
  const revise = (old?: Buffer, note?: FileNote): Revision => ({ content, app, wasTaken: wasTaken(old, note) });
  try {
    const [stats, note] = [statSync(file, { throwIfNoEntry: false }), record.get('file', path)];
    const old = stats && readBytes(file, LIMITS.outputBytes);
    const revision = revise(old, note);
    // A write that is not noted as done came just before a kill, and its hooks never ran.
    const isDone = note ? !note.next && note.ours === hashOf(content) : !revision.wasTaken;
    if (old?.equals(content) && isDone && !force) return false;
    if (old && isReadOnly(file, stats)) throw new TingeError(`${path}: is read-only`);
    noteAhead(record, name, path, old, revision);
    await before?.();
    // The user may have saved it during that wait.
    const present = before && existsSync(file) ? readBytes(file, LIMITS.outputBytes) : old;
    if (present && !isOurs(note, present)) await reviseNoted(record, name, path, revise, { file });
    else if (stats && (inPlace || stats.nlink > 1)) writeFileSync(file, content);
    else replaceFile(file, content, stats && stats.mode & 0o7777);
    noteDone(record, path);
    return true;
  } catch (error) {
    throw errorAt(path, error);
  }
}

/** The same for a file that is ready elsewhere, and too large to pass through this process. */
export function copyWhole(
  record: UndoRecord,
  name: string,
  { draft, hash }: { draft: string; hash: string },
  { path, app, force, isUntouched }: Pick<WholeOptions, 'app' | 'force'> & { path: string; isUntouched: boolean },
): boolean {
  return onFile(path, () => {
    const [stats, note] = [statSync(path, { throwIfNoEntry: false }), record.get('file', path)];
    const old = stats && !isUntouched ? readBytes(path, LIMITS.pictureBytes) : undefined;
    if (note?.ours === hash && !note.next && !force && (isUntouched || (old && hashOf(old) === hash))) return false;
    if (stats && isReadOnly(path, stats)) throw new TingeError(`${path}: is read-only`);
    if (isUntouched && note) record.put({ ...note, next: hash });
    else noteAhead(record, name, path, old, { content: hash, app });
    replaceFile(path, { copyOf: draft }, stats && stats.mode & 0o7777);
    noteDone(record, path);
    return true;
  });
}

/** Edits a file that stays the user's, and says whether it has changed. */
export async function writePart(
  record: UndoRecord,
  name: string,
  revise: Reviser,
  { path = realPath(name), force, before, shown }: Options = {},
): Promise<boolean> {
  try {
    const note = record.get('file', path);
    const old = before && existsSync(path) ? readBytes(path, LIMITS.outputBytes) : undefined;
    if (before && (force || !old || !revise(old, note)?.content.equals(old))) await before();
    const hasChanged = await reviseNoted(record, name, path, revise, { shown });
    noteDone(record, path);
    // Scripts wait for the new date.
    if (force && !hasChanged) touch(path);
    return hasChanged || Boolean(force || note?.next);
  } catch (error) {
    throw errorAt(path, error);
  }
}

/** Changes a text of the user's in a way that only its original can take back. */
export function rewriteText(record: UndoRecord, name: string, change: (text?: string) => string): Promise<boolean> {
  const revise: Reviser = (old) => {
    const { text, encode } = editableText(old);
    return { content: encode(change(old && text)), edit: { kind: 'rewrite' } };
  };
  return record.hold(() => writePart(record, name, revise));
}

/** Says whether the file has changed. */
async function reviseNoted(
  record: UndoRecord,
  name: string,
  path: string,
  revise: Reviser,
  { shown, file = path }: { shown?: () => void; file?: string },
): Promise<boolean> {
  let hasChanged = false;
  const noting: Revise = (old) => {
    const note = record.get('file', path);
    const revision = revise(old, note);
    if (!revision) return old;
    const isSame = Boolean(old?.equals(revision.content));
    if (!isSame && old && isReadOnly(file)) throw new TingeError(`${path}: is read-only`);
    const isNews = () => revision.edit && note && !note.edits.some((one) => isDeepStrictEqual(one, revision.edit));
    if (!isSame || isNews() || revision.wasTaken) noteAhead(record, name, path, old, revision);
    hasChanged ||= !isSame;
    return revision.content;
  };
  const before = record.get('file', path);
  const isDisposable = (old: Buffer) => Boolean(before?.isMade && !before.isShared) && isOurs(before, old);
  await reviseFile(file, noting, { shown, isDisposable });
  return hasChanged;
}

/** Notes a write that is about to be made, and keeps a copy of anything that is not tinge's. A hash may stand for the content. */
export function noteAhead(
  record: UndoRecord,
  name: string,
  path: string,
  old: Buffer | undefined,
  { content, edit, app, seed, wasTaken }: Omit<Revision, 'content'> & { content: Buffer | string },
): void {
  const known = record.get('file', path);
  const ours = old && isOurs(known, old) ? hashOf(old) : undefined;
  const [lost] = !known && old && record.get('flag', 'incomplete') && !edit && !wasTaken ? copiesOf(path) : [];
  const copy = old && !ours ? keepCopy(path, old) : undefined;
  const note: FileNote = known ?? {
    kind: 'file',
    id: path,
    alias: name === path ? undefined : name,
    original: wasTaken && !edit ? undefined : (lost ?? copy ?? (seed && keepCopy(path, seed))),
    isMade: !old || (wasTaken && !edit),
    mode: old && statSync(path).mode & 0o7777,
    edits: [],
  };
  if (!old) noteFolders(record, path);
  if (wasTaken) record.put({ kind: 'flag', id: 'incomplete' });
  const isShared = note.isShared || wasTaken || (known && !ours && copy !== known.original);
  const edits = edit ? [...note.edits.filter((one) => !isSameEdit(one, edit)), edit] : note.edits;
  const apps = app ? [...new Set([...(note.apps ?? []), app])] : note.apps;
  const next = typeof content === 'string' ? content : hashOf(content);
  record.put({ ...note, apps, edits, isShared, ours, next }, { flush: copy !== undefined });
}

export function noteDone(record: UndoRecord, path: string): void {
  const note = record.get('file', path);
  if (note?.next) record.settle({ ...note, ours: note.next, next: undefined });
}

/** Those that are about to be made for a file. */
export function noteFolders(record: UndoRecord, path: string): void {
  for (let id = dirname(path); !existsSync(id); id = dirname(id)) record.put({ kind: 'folder', id });
}
