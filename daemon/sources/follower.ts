import { causeOf, failureAt } from '../../config/failure.ts';
import { expandPath, home } from '../../config/paths.ts';
import type { Settings } from '../../config/settings.ts';
import { followLinks } from '../system/links.ts';
import { type Stamp, stampOf } from '../system/stamp.ts';
import { findPicture, writtenPath } from './picture-path.ts';
import type { Probes } from './probes/index.ts';
import { Reader } from './reader.ts';
import type { IsOurs } from './records.ts';
import type { Setter, Shown } from './setter.ts';
import { followedSetters } from './setters/index.ts';

/** What a source showed when it was last dealt with. Only the source whose picture was taken last has a hash. */
export interface Seen {
  picture: string;
  stamp: string;
  hash?: string;
}

/** A source that shows something other than what was last seen there. */
export interface Change {
  source: string;
  picture: string;
  stamp: Stamp;
  at: number;
}

export interface SourceReport {
  source: string;
  /** The file or the command that tells. */
  record: string;
  picture?: string;
  fault?: string;
  at: number;
}

const LONG_AGO = 1;

/** Compares what the sources say now with what they said before. It keeps no events, so it cannot miss one. */
export class Follower {
  /** Every path that the last look depended on. */
  paths: string[] = [];
  /** Those of them that lead to a picture, as against the setters' records. */
  pictures: string[] = [];
  /** When to look again even if nothing stirs. */
  nextLookAt: number | undefined;
  private found = new Map<string, SourceReport>();
  private readonly readers = new Map<string, Reader>();
  private readonly rejected = new Map<string, { message: string; stamp?: string }>();
  /** When each setter came to its picture, which a rewritten record does not move. */
  private readonly since = new Map<string, { picture: string; at: number }>();

  constructor(
    private readonly seen: Record<string, Seen>,
    private readonly helpers: { isOurs?: IsOurs; probes?: Probes } = {},
  ) {}

  get faults(): { source: string; message: string; at: number }[] {
    return this.report().flatMap(({ source, fault, at }) =>
      fault ? { source, message: fault, at: source === 'path' ? Infinity : at } : [],
    );
  }

  /** The sources that the last look found, newest first. */
  report(): SourceReport[] {
    return [...this.found.values()].sort((a, b) => b.at - a.at);
  }

  look(settings: Settings, { retry }: { retry: boolean }): Change[] {
    if (retry) this.rejected.clear();
    this.found = new Map();
    this.paths = [];
    this.pictures = [];
    this.nextLookAt = undefined;
    const path = settings['wallpaper.path'];
    const setters = followedSetters(settings);
    this.forgetUnless(path ? ['path'] : [...setters.keys()]);
    const changes = path
      ? this.lookAtPath(path)
      : [...setters].flatMap(([name, setter]) => this.lookAtSetter(name, setter, settings['wallpaper.output'], retry));
    this.paths.push(...this.pictures);
    return changes.filter((change) => !this.passOver(change, setters.get(change.source)) && !this.isRejected(change));
  }

  /** Marks a change as dealt with, and says whether it was one: a file written again with the same picture is none. */
  accept({ source, picture, stamp }: Change, hash?: string): boolean {
    const before = this.seen[source];
    const isChange = before?.picture !== picture || before.hash !== hash;
    if (hash && isChange) for (const other of Object.values(this.seen)) if (other.stamp) other.hash = undefined;
    // A fresh stamp proves nothing, so the content is compared once more at the next look.
    this.seen[source] = { picture, stamp: hash && stamp.fresh ? '' : stamp.id, hash };
    return isChange;
  }

  /** The picture is not tried again until it changes. */
  reject(change: Change, error: unknown): void {
    const { source, stamp } = change;
    this.rejected.set(source, { message: causeOf(error), stamp: stamp.fresh ? undefined : stamp.id });
    this.blame(change, causeOf(error));
  }

  /** With another choice of sources, what each shows counts afresh. */
  private forgetUnless(followed: string[]): void {
    const known = Object.keys(this.seen);
    if (known.some((source) => !followed.includes(source))) for (const source of known) delete this.seen[source];
  }

  private lookAtPath(path: string): Change[] {
    const report: SourceReport = { source: 'path', record: path, at: 0 };
    this.found.set('path', report);
    try {
      report.record = expandPath(path);
      const { picture, changedAt: at } = findPicture(report.record, (read) => this.pictures.push(read));
      Object.assign(report, { picture, at });
      const change = { source: 'path', picture, stamp: stampOf(picture), at };
      return this.isSeen(change) ? [] : [change];
    } catch (error) {
      report.fault = causeOf(error);
      return [];
    }
  }

  private lookAtSetter(source: string, setter: Setter, output: string | undefined, afresh: boolean): Change[] {
    const reader = this.readers.get(source) ?? new Reader(setter, this.helpers.isOurs ?? (() => false));
    this.readers.set(source, reader);
    const answer = setter.probe && this.helpers.probes?.answer(setter.probe);
    const { paths, shown, ours, fault, until } = reader.read(answer, output, afresh);
    this.paths.push(...paths);
    if (until) this.nextLookAt = Math.min(until, this.nextLookAt ?? until);
    if (fault) {
      const { record, message, at } = fault;
      this.found.set(source, { source, record, fault: message, at: this.dated(source, setter, message, at) });
    } else if (shown?.path) {
      const change = this.resolve(source, setter, shown);
      if (!ours) return change ? [change] : [];
      this.found.delete(source);
      if (change && change.picture !== this.seen[source]?.picture) this.accept(change);
    } else if (setter.sharedStore && (answer || !setter.probe)) {
      // So that a picture which turns up there later is known to be new.
      this.seen[source] ??= { picture: '', stamp: '' };
    }
    return [];
  }

  private resolve(
    source: string,
    setter: Setter,
    { path: written, record, at: recordedAt }: Shown,
  ): Change | undefined {
    const path = writtenPath(written, home);
    const setAt = Math.max(recordedAt, followLinks(path).relinkedAt);
    try {
      const { picture } = findPicture(path, (read) => this.pictures.push(read));
      const change = { source, picture, stamp: stampOf(picture), at: this.dated(source, setter, picture, setAt, path) };
      this.found.set(source, { source, record, picture, at: change.at });
      const seen = this.seen[source];
      if (seen?.picture !== picture) return change;
      // An edit to a picture that is no longer in force counts only once it is set again.
      if (this.isSeen(change) || (!seen.hash && setAt < change.stamp.changedAt)) return undefined;
      return { ...change, at: Math.max(setAt, change.stamp.changedAt) };
    } catch (error) {
      const fault = `${failureAt(path, error).message} (set by ${source})`;
      this.found.set(source, { source, record, fault, at: this.dated(source, setter, path, setAt) });
      return undefined;
    }
  }

  /** `path` is what the picture was known as while it was missing. */
  private dated(source: string, { sharedStore }: Setter, picture: string, at: number, path = picture): number {
    const before = this.since.get(source);
    const seen = this.seen[source]?.picture;
    const isNews = before || (seen !== undefined && seen !== picture);
    const isDoubtful = sharedStore && !isNews && !sharedStore.test(this.helpers.probes?.desktop() ?? '');
    const isSame = before && (before.picture === picture || before.picture === path);
    const since = { picture, at: isSame ? before.at : isDoubtful ? LONG_AGO : at };
    this.since.set(source, since);
    return since.at;
  }

  /** A change from before the picture in force is old news, as when a stale record's disk is mounted. */
  private passOver(change: Change, setter: Setter | undefined): boolean {
    // What a running program shows may be newer than its start.
    if (setter?.probe?.program && this.seen[change.source]?.picture) return false;
    const isOld = this.report().some(
      ({ source, picture, at }) =>
        source !== change.source && at > change.at && this.seen[source]?.hash && this.seen[source].picture === picture,
    );
    if (isOld) this.accept(change);
    return isOld;
  }

  private isSeen({ source, picture, stamp }: Change): boolean {
    return this.seen[source]?.picture === picture && this.seen[source].stamp === stamp.id;
  }

  private isRejected(change: Change): boolean {
    const rejected = this.rejected.get(change.source);
    if (rejected?.stamp !== change.stamp.id) return false;
    this.blame(change, rejected.message);
    return true;
  }

  private blame({ source, at }: Change, fault: string): void {
    const report = this.found.get(source);
    if (report) Object.assign(report, { fault, at });
  }
}
