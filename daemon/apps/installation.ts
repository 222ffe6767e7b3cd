import { basename, dirname, join, relative } from 'node:path';
import type { Table } from '../../config/checking.ts';
import { abbreviatePath, home, pathOrNothing } from '../../config/paths.ts';
import { isThere, isWithin, leadsTo } from '../disk/links.ts';
import { isLiveLink } from '../disk/live-files.ts';
import { nextStep } from '../disk/seats.ts';
import { fileInOption, type Running, runningPrograms } from '../processes/running.ts';
import type { InsertLine, SetKeys, Terms } from './changes.ts';
import type { Line } from './edits/line.ts';
import type { Manifest } from './manifest.ts';
import { type ConfigLine, hasLine, linesInOrder, matching, ownFile, placeOf } from './search.ts';

/** A path as the manifest writes it, or several of which the first that exists counts, and else the first. */
export type Files = string | string[];

/** An unknown version counts as the newest. */
export function isBefore(version: number[] | undefined, other: string): boolean {
  const gaps = other.split('.').map((part, at) => (version?.[at] ?? 0) - Number(part));
  return version !== undefined && (gaps.find(Boolean) ?? 0) < 0;
}

/** One copy of an app in this home: the usual one, a fork's or a Flatpak's. It takes paths as the manifest writes them. */
export class Installation {
  constructor(
    readonly manifest: Manifest,
    /** Such as [1, 13, 1]. */
    readonly version: number[] | undefined,
    /** Turns a path of the manifest into this installation's. */
    readonly place: (written: string) => string = (written) => written,
  ) {}

  /** The colour files. */
  get targets(): string[] {
    return this.paths(this.manifest.target ?? []);
  }

  get target(): string {
    return this.targets[0] ?? '';
  }

  get companion(): string {
    return this.path(this.manifest.companion?.target ?? []);
  }

  isBefore(version: string): boolean {
    return isBefore(this.version, version);
  }

  /** In full. Those that name a variable which is not set are left out. */
  paths(files: Files): string[] {
    return [files].flat().flatMap((written) => pathOrNothing(this.place(written)) ?? []);
  }

  existing(files: Files): string[] {
    return this.paths(files).filter(isThere);
  }

  path(files: Files): string {
    return this.existing(files)[0] ?? this.paths(files)[0] ?? '';
  }

  running(): Running[] {
    return runningPrograms(this.manifest.programs);
  }

  /**
   * The first of these configs that exists, and any that a running copy was given in its place with one of the
   * `options`. Where there is none, the `usual` one.
   */
  configs(
    files: string[],
    {
      options,
      usual = files[0] ?? '',
      running = () => this.running(),
    }: { options?: string[]; usual?: string; running?(): Running[] } = {},
  ): string[] {
    const given = options ? running().flatMap(({ pid }) => fileInOption(pid, options) ?? []) : [];
    const inForce = files.filter((one) => this.existing(one).length > 0).slice(0, 1);
    const all = [...inForce, ...given.filter(isThere).map(abbreviatePath)];
    return all.length > 0 ? [...new Map(all.map((one) => [leadsTo(this.path(one)), one])).values()] : [usual];
  }

  /** Where a config is a link to a framework's, which is in no dotfiles and reads the user's settings from a file named after it, that file. */
  usersPart(config: string, endings: string[]): string {
    const path = this.path(config);
    const isForeign = nextStep(path) && !isLiveLink(path) && !/dot-?files|\bdots\b/i.test(nextStep(path) ?? '');
    const reads = (end: string) => isForeign && hasLine(ownFile(path), new RegExp(`\\${end}\\b`));
    const parts = endings.filter(reads).map((end) => config + end);
    return parts.find((part) => this.existing(part).length > 0) ?? parts[0] ?? config;
  }

  /** The colour file as that config can name it: by the way from its own folder, where no link makes that ambiguous. */
  targetFrom(config: Files): string {
    const folder = dirname(this.path(config));
    const way = relative(folder, this.target);
    const isSure = isWithin(folder, home) && leadsTo(join(leadsTo(folder), way)) === leadsTo(this.target);
    return isSure || !way.startsWith('../') ? way : this.target;
  }

  line(files: Files, line: string, how: Omit<Line, 'line'> & Terms = {}): InsertLine {
    return { kind: 'line', path: this.path(files), line, ...how, ...this.inFull(how) };
  }

  /** A line of the form `KEY = VALUE`, which takes the place of its key's line. */
  set(files: Files, section: string | undefined, line: string, how: Omit<Line, 'line'> & Terms = {}): InsertLine {
    const key = line.replace(/\s*=.*/s, '').replaceAll('.', '\\.');
    const dotted = section ? `(${section}\\.)?` : '';
    return this.line(files, line, { section, replaces: new RegExp(`^\\s*${dotted}${key}\\s*=`), ...how });
  }

  keys(files: Files, keys: Table, how: Terms & Pick<SetKeys, 'byHand'> = {}): SetKeys {
    return { kind: 'keys', path: this.path(files), keys, ...how, ...this.inFull(how) };
  }

  /** The lines of these files, whose names may have a `*`, and of all that they import but tinge's own. */
  lines(files: Files, fileOf?: (path: string) => string): ConfigLine[] {
    const { imports, merge } = this.manifest;
    const paths = this.paths(files).flatMap(matching);
    const mayMeetOwn = !merge && paths.length > 0 && (imports || `${files}`.includes('*'));
    const own = mayMeetOwn ? this.targets.flatMap((path) => [path, ...matching(`${path}/tinge*`)]) : [];
    return linesInOrder(paths, imports, own, fileOf);
  }

  /** Where the first of those lines that matches is. */
  find(files: Files, pattern: RegExp): string | undefined {
    const line = this.lines(files).find(({ text }) => pattern.test(text));
    return line && placeOf(line);
  }

  /** The first of these files, if none of their lines matches. */
  lacks(files: Files, pattern: RegExp): string | undefined {
    const [first] = this.lines(files);
    return first && !this.find(files, pattern) ? abbreviatePath(first.path) : undefined;
  }

  /** The files that a `*` matches whose names sort after `name`. */
  sortedAfter(files: string, name: string): string[] {
    const later = matching(this.path(files)).filter((path) => basename(path) > name);
    return later.map(abbreviatePath);
  }

  private inFull({ defaults = [], hides = [], readWith = [] }: Terms): Terms {
    return { defaults: this.paths(defaults), hides: this.paths(hides), readWith: this.existing(readWith) };
  }
}
