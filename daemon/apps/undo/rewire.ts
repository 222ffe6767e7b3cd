import { leadsTo } from '../../disk/links.ts';
import { adoptedSeat } from '../../disk/seats.ts';
import { isEdit } from '../changes.ts';
import { isSameEdit, type LineEdit } from '../edits/edit.ts';
import type { InstalledApp } from '../installed.ts';
import { applyEdit, changesOf, flat, stepsFor } from '../wiring.ts';
import { placeOfFile } from './color-links.ts';
import type { FileNote } from './notes.ts';
import { recognised } from './recognise.ts';
import type { UndoRecord } from './record.ts';
import { restoreFile } from './restore-file.ts';

/** Lines of the user's that an earlier release replaced, and that today's wiring leaves alone. */
export function displacedBy(app: InstalledApp, record: UndoRecord): { path: string; note: FileNote; edit: LineEdit }[] {
  return flat(app.code.retired?.(app.found)).flatMap((change) => {
    if (change.kind !== 'line') return [];
    const note = record.get('file', adoptedSeat(change.path) ?? leadsTo(change.path));
    const edit = note?.edits.filter((one) => one.kind === 'line').find(({ added }) => added === change.line);
    return note && edit?.removed && recognised(change) ? { path: change.path, note, edit } : [];
  });
}

export const giveBack = (app: InstalledApp, record: UndoRecord): Promise<void> =>
  record.hold(async () => {
    for (const { note, edit } of displacedBy(app, record))
      await restoreFile(
        record,
        note,
        note.edits.filter((one) => one !== edit),
      );
  });

/** Takes out the wiring that an earlier release gave an app, and puts today's in its place. */
export async function rewire(app: InstalledApp, record: UndoRecord): Promise<void> {
  const retired = app.installations.flatMap((found) => flat(app.code.retired?.(found)));
  const [first, ...others] = retired.filter((change) => change.kind === 'line' || change.kind === 'file');
  if (!first || !recognised(first)) return;
  for (const change of [first, ...others]) {
    const [note, seen] = [record.get('file', placeOfFile(change.path)), recognised(change)];
    const stay = note?.edits.filter((edit) => !seen?.edits.some((one) => isSameEdit(one, edit))) ?? [];
    const isNoted = note && (change.kind === 'file' || stay.length < note.edits.length);
    if (isNoted) await restoreFile(record, note, stay);
    else if (seen && !note) await restoreFile(record, seen);
    if (stay.length === 0) record.forget({ kind: 'file', id: placeOfFile(change.path) });
  }
  for (const { edit, state } of stepsFor(changesOf(app).filter(isEdit), record))
    if (state === 'due') await applyEdit(edit, app.name, record);
}
