import { appendFileSync, closeSync, fdatasyncSync, openSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { errorAt, orNothing, TingeError } from '../../../config/messages/errors.ts';
import { paths } from '../../../config/paths.ts';
import { removeDrafts, replaceFile } from '../../disk/replace-file.ts';
import { isHalfRevised, reviseFile } from '../../disk/revise-file.ts';
import { tryLockIn } from '../../processes/lock.ts';
import { readFormat1, removeFormat1 } from './format-1.ts';
import { loaded, type Note, type NoteOf, noteSchema, stored } from './notes.ts';

const FOLDER = join(paths.state, 'undo');
const FILE = join(FOLDER, 'record.jsonl');
const HEADER = '{"version":2}';
const TRUST_MS = 10_000;
const PATIENCE_MS = 30_000;
const RETRY_MS = 10;

const keyOf = ({ kind, id }: Pick<Note, 'kind' | 'id'>) => `${kind} ${id}`;
const lineOf = (note: Note) => `${JSON.stringify(stored(note))}\n`;

/**
 * All that tinge has changed and may have to take back: files, links and desktop settings.
 *
 * It is a file with one note a line, of which a later one replaces an earlier. A note is appended before the change that
 * it tells of, so neither a kill nor a full disk leaves a change without its note. Only the holder of its lock writes.
 * That lock lies beside it, since a container may share the home and nothing else.
 */
export class UndoRecord {
  /** There was none on the disk, so it may have been lost. */
  isNew = false;
  private notes = new Map<string, Note>();
  /** Tells whether another process has written the file. */
  private stamp: string | undefined;
  /** The file must be written anew before a line can be appended, or when the lock is given up. */
  private rewrite: 'first' | 'last' | undefined;
  private spoilt: string | undefined;
  /** Just read, so its last writer may have been killed. */
  private isFromDisk = false;
  private appending: number | undefined;
  private holders = 0;
  private lock: Promise<{ release(): void }> | undefined;

  constructor(private readonly warn: (message: string) => void = () => {}) {}

  /** Gives `work` the right to write. */
  async hold<T>(work: () => T | Promise<T>): Promise<T> {
    const leave = await this.enter();
    try {
      return await work();
    } finally {
      leave();
    }
  }

  /** The same, until what it gives is called. All who hold it in one process share the lock. */
  async enter(): Promise<() => void> {
    this.holders++;
    this.lock ??= this.take();
    const leave = (lock?: { release(): void }) => {
      if (--this.holders > 0) return;
      this.lock = undefined;
      if (lock) this.release(lock);
    };
    const lock = await this.lock.catch((error) => {
      leave();
      throw error;
    });
    return () => leave(lock);
  }

  get<Kind extends Note['kind']>(kind: Kind, id: NoteOf<Kind>['id']): NoteOf<Kind> | undefined {
    if (this.stamp === undefined) this.read();
    return this.notes.get(keyOf({ kind, id })) as NoteOf<Kind> | undefined;
  }

  all<Kind extends Note['kind']>(kind: Kind): NoteOf<Kind>[] {
    if (this.stamp === undefined) this.read();
    return [...this.notes.values()].filter((note): note is NoteOf<Kind> => note.kind === kind);
  }

  /** Call before the change. With `flush` the note also survives a power cut. */
  put(some: Note | Note[], { flush = false } = {}): void {
    const notes = [some].flat();
    try {
      if (this.rewrite === 'first') this.writeWhole();
      this.appending ??= openSync(FILE, 'a');
      appendFileSync(this.appending, notes.map(lineOf).join(''));
      if (flush) fdatasyncSync(this.appending);
    } catch (error) {
      this.rewrite = 'first';
      throw errorAt(FILE, error);
    }
    this.isNew = false;
    for (const note of notes) this.settle(note);
  }

  /** For after the change, when a kill would lose nothing. */
  settle(note: Note): void {
    this.notes.set(keyOf(note), note);
    this.rewrite ??= 'last';
  }

  forget(note: Pick<Note, 'kind' | 'id'>): void {
    if (this.notes.delete(keyOf(note))) this.rewrite ??= 'last';
  }

  private async take(): Promise<{ release(): void }> {
    for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(RETRY_MS)) {
      const lock = tryLockIn(FOLDER, 'client', TRUST_MS);
      if ('heldBy' in lock && performance.now() < deadline) continue;
      if ('heldBy' in lock) throw new TingeError(`${FILE}: another tinge (pid ${lock.pid}) is writing it`);
      try {
        await this.open();
        return lock;
      } catch (error) {
        lock.release();
        throw errorAt(FILE, error);
      }
    }
  }

  private async open(): Promise<void> {
    // One that has been deleted under a running daemon is written again.
    if (this.stamp && !stampOfFile()) this.rewrite = 'first';
    else if (this.stamp !== stampOfFile()) this.read();
    if (this.spoilt) {
      const aside = `${FILE}.spoilt-${Date.now()}`;
      replaceFile(aside, readFileSync(FILE), 0o600);
      this.warn(`${FILE}: cannot be read (${this.spoilt}); it is set aside as ${aside}`);
      this.spoilt = undefined;
    }
    if (this.rewrite === 'first') {
      removeDrafts(FOLDER);
      this.writeWhole();
      removeFormat1();
    }
    const begun = [...this.all('file').filter(({ next }) => next), ...(this.isFromDisk ? this.all('adopted') : [])];
    this.isFromDisk = false;
    for (const { id } of begun) if (isHalfRevised(id)) await reviseFile(id, (content) => content).catch(() => {});
  }

  private release(lock: { release(): void }): void {
    // Where that fails, the appended lines say all that matters.
    if (this.rewrite) orNothing(() => this.writeWhole());
    this.stopAppending();
    this.stamp = stampOfFile();
    lock.release();
  }

  private read(): void {
    this.stamp = stampOfFile();
    this.notes = new Map();
    this.isFromDisk = true;
    [this.rewrite, this.spoilt] = [undefined, undefined];
    const notes = this.stamp ? this.parse(readFileSync(FILE, 'utf8')) : readFormat1(this.warn);
    for (const note of notes) this.notes.set(keyOf(note), note);
    this.isNew = !this.stamp && notes.length === 0;
    if (!this.stamp || this.spoilt) this.rewrite = 'first';
  }

  private parse(text: string): Note[] {
    const [header, ...lines] = text.split('\n');
    // A last line without its end was cut short, so its change was never made.
    if (lines.pop()) this.rewrite = 'first';
    if (header !== HEADER) this.spoilt = 'its format is not version 2';
    const notes = (this.spoilt ? [] : lines).flatMap((line, index) => {
      const note = orNothing(() => loaded(v.parse(noteSchema, JSON.parse(line))));
      if (!note) this.spoilt = `line ${index + 2} is damaged`;
      return note ?? [];
    });
    return this.spoilt ? [...notes, { kind: 'flag', id: 'incomplete' }] : notes;
  }

  private stopAppending(): void {
    if (this.appending !== undefined) closeSync(this.appending);
    this.appending = undefined;
  }

  private writeWhole(): void {
    this.stopAppending();
    replaceFile(FILE, `${HEADER}\n${[...this.notes.values()].map(lineOf).join('')}`, 0o600, { sync: true });
    this.rewrite = undefined;
  }
}

function stampOfFile(): string {
  const stats = statSync(FILE, { throwIfNoEntry: false, bigint: true });
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeNs}` : '';
}
