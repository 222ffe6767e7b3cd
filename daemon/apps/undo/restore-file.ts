import { chmodSync, existsSync, lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { editableText } from '../../../config/files/encodings.ts';
import { TingeError } from '../../../config/messages/errors.ts';
import { digest } from '../../disk/digest.ts';
import { leadsTo, realPath } from '../../disk/links.ts';
import { isReadOnly } from '../../disk/read-only.ts';
import { reviseFile } from '../../disk/revise-file.ts';
import type { Edit } from '../edits/edit.ts';
import { withoutEdits } from '../edits/undo-edit.ts';
import { BACKUPS, keepCopy, readCopy } from './backups.ts';
import { bringHome, placeOfFile, removeLiveFiles } from './color-links.ts';
import type { FileNote } from './notes.ts';
import type { UndoRecord } from './record.ts';
import { isOurs, noteDone } from './write-file.ts';

export interface Restored {
  path: string;
  /** `restored` is as before tinge; `cleaned` has lost tinge's part and kept the user's edits; `kept` is untouched. */
  outcome: 'restored' | 'removed' | 'cleaned' | 'kept';
  /** The folder with what was there before, for a file that was kept. */
  backups?: string;
}

/** Takes tinge's work out of one file, but for the edits that `stay`. Whatever the user has done since stays too. */
export async function restoreFile(record: UndoRecord, note: FileNote, stay: Edit[] = []): Promise<Restored[]> {
  const restored: Restored[] = [];
  for (const name of placesOf(note)) {
    const unlinked = bringHome(placeOfFile(name));
    const outcome = (await restoreAt(record, name, note, stay)) ?? unlinked;
    const backups =
      outcome === 'kept' && note.original && !note.isMade ? dirname(join(BACKUPS, note.original)) : undefined;
    if (outcome) restored.push({ path: name, outcome, backups });
  }
  if (note.edits.length === 0) removeLiveFiles(note.id);
  if (stay.length === 0) return restored;
  noteDone(record, note.id);
  record.settle({ ...(record.get('file', note.id) ?? note), edits: stay });
  return restored;
}

/** Where the file was written, and where its name leads now. */
function placesOf({ id, alias = id }: FileNote): string[] {
  if (!existsSync(alias) || leadsTo(alias) === leadsTo(id)) return [id];
  return existsSync(id) ? [id, alias] : [alias];
}

async function restoreAt(record: UndoRecord, name: string, note: FileNote, stay: Edit[]) {
  const path = realPath(name);
  const [original, edits] = [readCopy(note.original), note.edits.filter((edit) => !stay.includes(edit))];
  const wasMissing = !existsSync(path);
  // A file of tinge's that the user has moved into their dotfiles is theirs to remove.
  const mayRemove = note.isMade && !wasMissing && !lstatSync(name).isSymbolicLink();

  function outcomeFor(present: Buffer | undefined): [Restored['outcome'] | undefined, Buffer | undefined] {
    // Deleting their own config is an edit of the user's; deleting tinge's output is not.
    if (!present) return original && note.edits.length === 0 ? ['restored', original] : [undefined, undefined];
    if (stay.length === 0 && isOurs(note, present) && !(note.isShared && edits.length > 0)) {
      if (mayRemove) return ['removed', undefined];
      if (original && !note.isMade) return ['restored', original];
    }
    if (edits.length === 0) return [original?.equals(present) || stay.length > 0 ? undefined : 'kept', present];
    const { text, encode } = editableText(present);
    const before = editableText(original).text;
    const cleaned = withoutEdits(text, edits, before, note.alias ?? name);
    if (mayRemove && [before.trim(), '{}'].includes(cleaned.trim())) return ['removed', undefined];
    if (cleaned !== text) return [cleaned === before && !note.isMade ? 'restored' : 'cleaned', encode(cleaned)];
    return [text !== before && edits.some(({ kind }) => kind === 'rewrite') ? 'kept' : undefined, present];
  }

  let outcome: Restored['outcome'] | undefined;
  await reviseFile(path, (present) => {
    const [result, content] = outcomeFor(present);
    outcome = result;
    if (content === present) return present;
    if (present && isReadOnly(path) && !(!content && isOurs(note, present)))
      throw new TingeError(`${path}: is read-only`);
    const ours = present && isOurs(note, present) ? digest(present) : undefined;
    if (present && !ours) keepCopy(path, present);
    // So that a kill half way is noticed.
    if (content) record.put({ ...note, isShared: note.isShared || !ours, ours, next: digest(content) });
    return content;
  });
  if (wasMissing && outcome && note.mode) chmodSync(path, note.mode);
  return outcome;
}
