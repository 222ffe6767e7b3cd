// Takes back what the record holds, and what the apps' lists of changes show that it lacks.
import { existsSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, errorAt, TingeError } from '../../../config/messages/errors.ts';
import { abbreviatePath } from '../../../config/paths.ts';
import { realPath } from '../../disk/links.ts';
import { isReadOnly } from '../../disk/read-only.ts';
import { removeDrafts, removeIfEmpty } from '../../disk/replace-file.ts';
import { reviseFile } from '../../disk/revise-file.ts';
import { type CustomEdit, type Edit, isEdit, textOf, type WriteFile } from '../changes.ts';
import { namesTinge } from '../edits/syntax.ts';
import { contentOf, matching } from '../search.ts';
import { placeOfFile } from './color-links.ts';
import { removeEmptyDconf } from './dconf-folder.ts';
import type { FileNote } from './notes.ts';
import { ownFoldersOf, recognised, remainderOf } from './recognise.ts';
import type { UndoRecord } from './record.ts';
import { type Restored, restoreFile } from './restore-file.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import { reattach } from './theme-links.ts';
import { looksLikeOurs } from './write-file.ts';

export interface Undone {
  files: Restored[];
  /** What could not be taken back now. It stays in the record. */
  errors: string[];
  /** What names tinge, or may be its work, and is left to the user since the record does not say that it is. */
  left: string[];
  /** The record was lost in whole or in part, so what is `left` may well be tinge's. */
  isUnsure: boolean;
}

/** One undo. Its caller holds the record. */
export class Undo {
  private readonly files = new Map<string, Restored>();
  private readonly errors: string[] = [];
  private readonly left: string[] = [];
  private readonly inFiles: ((WriteFile | Edit) & { app: string })[];
  /** The files of which the record knew. */
  private readonly noted: Set<string>;

  constructor(
    private readonly record: UndoRecord,
    private readonly settings: Settings,
    private readonly scope: Scope,
  ) {
    const inFiles = scope.changes.filter((change) => change.kind === 'file' || isEdit(change));
    // Lines go first, so that nothing is left naming a file that is gone.
    this.inFiles = inFiles.toSorted((a, b) => Number(isEdit(b)) - Number(isEdit(a)));
    this.noted = new Set(record.all('file').flatMap(({ id, alias = id }) => [id, placeOfFile(alias)]));
  }

  /** `enabled` has the apps that the config turns on. */
  async run(enabled: string[]): Promise<Undone> {
    const { record, scope } = this;
    const isStray = (change: WriteFile | Edit) => !isEdit(change) && !this.isNoted(change) && recognised(change);
    if (this.inFiles.some(isStray)) record.put({ kind: 'flag', id: 'incomplete' });
    const isUnsure = record.isNew || Boolean(record.get('flag', 'incomplete'));

    await this.restoreSettings(isUnsure, enabled);
    for (const notes of roundsOfUndoing(record.all('file').filter((note) => scope.hasFile(note))))
      await Promise.all(notes.map((note) => this.restore(note)));
    for (const edit of this.inFiles) if (edit.kind === 'custom') await this.takeBack(edit);
    if (isUnsure) await this.sweep();
    if (scope.isWhole) await this.attempt('dconf', () => removeEmptyDconf(record));
    await this.removeGenerated();
    await this.restoreLinks();
    if (this.errors.length === 0) this.nameTheRest(isUnsure, enabled);
    else if (isUnsure) record.settle({ kind: 'flag', id: 'incomplete' });
    if (scope.isWhole && this.errors.length === 0)
      for (const id of ['incomplete', 'rewire'] as const) record.forget({ kind: 'flag', id });
    return { files: [...this.files.values()], errors: this.errors, left: [...new Set(this.left)], isUnsure };
  }

  private async restoreSettings(isUnsure: boolean, enabled: string[]): Promise<void> {
    const { record, scope } = this;
    const changes = isUnsure ? scope.changes.filter((change) => change.kind === 'setting') : [];
    const named: string[] = changes.flatMap(({ keys }) => keys);
    const noted = record.all('setting').filter(({ app }) => scope.hasApp(app));
    for (const note of [...noted.reverse(), ...named.map((id) => ({ id, earlier: '', ours: [] }))])
      await this.attempt(note.id, async () => {
        if ((await this.settings.restore(note)) && !note.earlier && named.includes(note.id))
          this.left.push(`${note.id}: is back at its default, since your own value is not known`);
        record.forget({ kind: 'setting', id: note.id });
      });
    for (const { app, keys, does } of changes)
      if (keys.length === 0 && enabled.includes(app)) this.left.push(`the settings that it took to ${does}`);
  }

  private async restore(note: FileNote): Promise<void> {
    await this.attempt(note.id, async () => {
      const writer = this.scope.writerOf(note);
      if (writer)
        throw new TingeError(`${note.id}: ${writer} is open and would write it back; close it, and run this again`);
      const stay = this.scope.stayingEdits(note);
      const restored = await restoreFile(this.record, note, stay);
      for (const one of restored) this.files.set(placeOfFile(one.path), one);
      removeDrafts(dirname(note.id));
      // A colour file that the user has edited stays noted, or a later undo would take it for a stray one.
      const isEdited = note.edits.length === 0 && note.isMade && restored[0]?.outcome === 'kept';
      if (stay.length === 0 && !(isEdited && looksLikeOurs(note.id, Buffer.from(contentOf(note.id)))))
        this.record.forget(note);
    });
  }

  private async takeBack({ path, without }: CustomEdit): Promise<void> {
    if (without(contentOf(path)) === contentOf(path)) return;
    await this.attempt(path, async () => {
      if (isReadOnly(realPath(path))) throw new TingeError(`${path}: is read-only`);
      await reviseFile(realPath(path), (old) => old && Buffer.from(without(`${old}`)));
      this.files.set(placeOfFile(path), { path, outcome: 'cleaned' });
    });
  }

  /** Takes out what can be recognised without the record. */
  private async sweep(): Promise<void> {
    for (const change of this.inFiles)
      await this.attempt(change.path, async () => {
        const path = placeOfFile(change.path);
        const isDone = this.record.get('file', path) || (!isEdit(change) && this.isNoted(change));
        const note = isDone ? undefined : recognised(change);
        if (note) await this.restore(note);
        removeDrafts(dirname(path));
        for (const id of ownFoldersOf(path)) this.record.settle({ kind: 'folder', id });
      });
  }

  private async removeGenerated(): Promise<void> {
    const { record, scope } = this;
    const named = scope.changes.flatMap((change) => (change.kind === 'generated' ? matching(change.path) : []));
    const noted = record.all('generated').filter(({ app }) => scope.hasApp(app));
    for (const id of [...noted.map((note) => note.id), ...named])
      await this.attempt(id, () => {
        rmSync(id, { recursive: true, force: true });
        removeDrafts(dirname(id));
        record.forget({ kind: 'generated', id });
      });
    const inUse = scope.foldersInUse();
    for (const note of record.all('folder').sort((a, b) => b.id.length - a.id.length)) {
      if (!inUse.includes(note.id)) removeIfEmpty(note.id);
      if (!existsSync(note.id) || (scope.isWhole && this.errors.length === 0)) record.forget(note);
    }
  }

  private async restoreLinks(): Promise<void> {
    for (const note of this.record.all('link').sort((a, b) => b.id.length - a.id.length))
      await this.attempt(note.id, () => {
        if (reattach(note) || (this.scope.isWhole && this.errors.length === 0)) this.record.forget(note);
      });
  }

  /** With a whole record, that is only what the user has added under tinge's name. */
  private nameTheRest(isUnsure: boolean, enabled: string[]): void {
    for (const change of this.inFiles) {
      const isSuspect = isUnsure && enabled.includes(change.app) && (isEdit(change) || !this.isNoted(change));
      const rest = (isSuspect || (isEdit(change) && namesTinge(textOf(change)))) && remainderOf(change, this.record);
      if (rest) this.left.push(`${abbreviatePath(change.path)}: ${rest}`);
    }
    for (const path of isUnsure ? this.scope.going.targets : [])
      if (existsSync(path) && !this.isNoted({ path }))
        this.left.push(`${abbreviatePath(path)}: the target of an entry of yours`);
  }

  private isNoted({ path }: { path: string }): boolean {
    return this.noted.has(placeOfFile(path));
  }

  private async attempt(path: string, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.errors.push(causeOf(errorAt(path, error)));
    }
  }
}

/**
 * Edits go before the colour files that they name. A file that has moved behind a link may have been taken over again
 * in its new place, and one that was adopted may have been edited in its source. Those later steps are undone first.
 * The files of one round go together, so that one look for their writers serves them all.
 */
function roundsOfUndoing(notes: FileNote[]): FileNote[][] {
  const rounds: FileNote[][] = Array.from({ length: 8 }, () => []);
  for (const note of notes) {
    const { id, alias = id, edits } = note;
    const [isSource, hasMoved] = [id.includes('/.tinge/'), placeOfFile(alias) !== id];
    rounds[(isSource ? 0 : 4) + (hasMoved ? 2 : 0) + (edits.length > 0 ? 0 : 1)]?.push(note);
  }
  return rounds;
}
