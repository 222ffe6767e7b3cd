import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder } from '../../../config/files/read-file.ts';
import { adoptedSeat } from '../../disk/seats.ts';
import { runningPrograms } from '../../processes/running.ts';
import { type Change, type InsertLine, isEdit } from '../changes.ts';
import { isFormOf } from '../edits/earlier-form.ts';
import type { Edit as MadeEdit } from '../edits/edit.ts';
import type { InstalledApp } from '../installed.ts';
import { changesOf } from '../wiring.ts';
import { placeOfFile } from './color-links.ts';
import type { FileNote } from './notes.ts';

/** Some apps, and the targets of some entries of the user's. */
export interface Themed {
  apps: InstalledApp[];
  targets: string[];
}

/** What an undo takes back: everything, or with `staying` only what belongs to `going` alone. */
export class Scope {
  /** Those of the apps that go, with each file of a template that is a folder. */
  readonly changes: (Change & { app: string })[];
  readonly isWhole: boolean;
  private readonly stayingLines: InsertLine[];
  private readonly stayingFiles: Set<string>;
  /** Where each change's path leads. It is found once, since every note asks. */
  private readonly places: Map<string, string>;

  constructor(
    readonly going: Themed,
    staying?: Themed,
  ) {
    const others = staying?.apps.flatMap(listOf) ?? [];
    const files = others.flatMap((change) => (change.kind === 'file' ? change.path : []));
    this.stayingLines = others.filter((change) => change.kind === 'line');
    this.stayingFiles = new Set([...files, ...(staying?.targets ?? [])].map(placeOfFile));
    this.changes = going.apps.flatMap(listOf).filter((change) => !this.stays(change));
    this.isWhole = !staying;
    const paths = this.changes.flatMap((change) => (change.kind === 'setting' ? [] : change.path));
    this.places = new Map(paths.map((path) => [path, placeOfFile(path)]));
  }

  hasApp(app: string): boolean {
    return this.isWhole || this.going.apps.some(({ name }) => name === app);
  }

  hasFile(note: FileNote): boolean {
    if (note.edits.length === 0 && this.stayingFiles.has(note.id)) return false;
    return this.isWhole || Boolean(note.apps?.some((app) => this.hasApp(app))) || this.changesIn(note).length > 0;
  }

  /** Other apps may have lines in the same file. */
  stayingEdits({ id, edits }: FileNote): MadeEdit[] {
    return edits.filter((edit) =>
      edit.kind === 'line'
        ? this.stayingLines.some((line) => isFormOf(edit.added, line, line.path))
        : this.stayingFiles.has(id),
    );
  }

  /** The open program that would write its own copy of the file back. */
  writerOf(note: FileNote): string | undefined {
    const writers = this.changesIn(note).flatMap((change) => {
      const { restart, found } = this.going.apps.find(({ name }) => name === change.app) ?? {};
      if (!isEdit(change)) return [];
      return change.openIn ?? (restart === 'before' ? found?.running()[0]?.program : undefined) ?? [];
    });
    return writers[0];
  }

  /** A program may crash if it reloads and its folder of themes is gone. */
  foldersInUse(): string[] {
    const reloading = this.going.apps.filter(({ signals = {} }) => runningPrograms(Object.keys(signals)).length > 0);
    return reloading.flatMap(({ found }) => found.targets.map((target) => dirname(placeOfFile(target))));
  }

  private changesIn({ id, alias }: FileNote) {
    return this.changes.filter(
      (one) => one.kind !== 'setting' && (one.path === alias || this.places.get(one.path) === id),
    );
  }

  private stays(change: Change): boolean {
    if (change.kind === 'line') return this.stayingLines.some(({ line }) => line === change.line);
    return change.kind === 'file' && this.stayingFiles.has(placeOfFile(change.path));
  }
}

function listOf(app: InstalledApp): (Change & { app: string })[] {
  const root = join(app.folder, app.template ?? 'app.toml');
  const names = isFolder(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [''];
  const files = names.filter((name) => !isFolder(join(root, name)));
  return changesOf(app)
    .filter((one) => !(one.kind === 'file' && one.merge && adoptedSeat(one.path)))
    .flatMap((one) =>
      one.kind === 'file' ? files.map((name): Change => ({ ...one, path: join(one.path, name) })) : one,
    )
    .map((change) => ({ ...change, app: app.name }));
}
