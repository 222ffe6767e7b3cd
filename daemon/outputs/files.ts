import { dirname } from 'node:path';
import type { Entry } from '../../config/entries.ts';
import { causeOf, Failure } from '../../config/failure.ts';
import type { Config } from '../../config/load.ts';
import { abbreviatePath, expandPath } from '../../config/paths.ts';
import type { Cache } from '../engine/cache.ts';
import { once } from '../engine/lazy.ts';
import { Renderer } from '../engine/render/renderer.ts';
import { type Theme, themeFor } from '../engine/theme.ts';
import type { Findings } from '../problems.ts';
import { followLinks, realPath } from '../system/links.ts';
import { removeDrafts } from '../system/replace-file.ts';
import type { FileJob } from './jobs.ts';
import type { Ledger } from './ledger.ts';
import { entryError, planFiles } from './plan.ts';
import { isReadOnly, revisionFor, writeTarget } from './target.ts';
import { variablesOf } from './variables.ts';

export interface FilesOutcome extends Findings {
  entries: Entry[];
  /** The entries with a file that was written. */
  changed: Set<Entry>;
  /** A change to any of these could give another outcome. */
  dependsOn: Set<string>;
}

export interface WriteOptions {
  announce: boolean;
  force: boolean;
  /** Paths that tinge follows, and so must not write. */
  followed: string[];
  /** Only find the faults, and write nothing. */
  rehearsal?: boolean;
  /** Called before the first file of an entry is written. */
  beforeChange(entry: Entry): void;
}

/** Renders every entry to its target. One that fails keeps its old output and stops no other. */
export class Files {
  private readonly renderer = new Renderer();
  private readonly tidied = new Set<string>();

  constructor(
    private readonly ledger: Ledger,
    private readonly cache: Cache,
  ) {}

  write(theme: Theme, config: Config, options: WriteOptions): FilesOutcome {
    const outcome: FilesOutcome = { entries: [], changed: new Set(), dependsOn: new Set(), errors: [], warnings: [] };
    const reads = (path: string) => void outcome.dependsOn.add(path);
    const warn = (warning: string) => outcome.warnings.push(warning);
    const variables = once(() => variablesOf(theme.settings, reads));
    const plan = theme.settings.files_enabled ? planFiles(config, theme, this.cache, reads, outcome.errors) : [];
    const named = new Map(
      plan.flatMap(({ entry, jobs }) => jobs.map(({ template }) => [entry.name, template] as const)),
    );
    const templates = plan.flatMap(({ jobs }) => jobs.map(({ template }) => template));
    const claim = targetClaims([config.path, theme.wallpaper, ...options.followed, ...templates]);

    const markChanged = (entry: Entry) => {
      if (!outcome.changed.has(entry)) options.beforeChange(entry);
      outcome.changed.add(entry);
    };
    const writeJob = (job: FileJob, entry: Entry) => {
      const targets = job.targets.filter((target) => claim(target, entry));
      if (targets.length === 0 && (job.targets.length > 0 || job.syntax !== 'matey')) {
        // With no target there is no file to judge by, so its hooks go with the scheme.
        if (job.targets.length === 0 && options.announce) markChanged(entry);
        return;
      }
      let declared: string | undefined;
      const declareTarget = (path: string) => {
        declared = expandPath(path.startsWith('/') ? abbreviatePath(path) : path);
      };
      const report = {
        reads,
        warn,
        declareTarget,
        variables: () => ({ ...variables(), app_version: entry.version ?? null }),
      };
      const text = this.renderer.render({ ...job, named }, themeFor(theme, entry), report);
      if (targets.length === 0 && !declared) throw new Failure(`${job.template}: has no #out, and its entry no target`);
      if (targets.length === 0 && declared && claim(declared, entry)) targets.push(declared);
      for (const target of targets) {
        try {
          const path = realPath(target);
          if (options.rehearsal && isReadOnly(path)) throw new Failure(`${path}: is read-only`);
          if (options.rehearsal) continue;
          this.tidy(dirname(path));
          writeTarget(path, revisionFor(text, entry, path), this.ledger, {
            force: options.force,
            before: () => markChanged(entry),
          });
        } catch (error) {
          reads(target);
          outcome.errors.push(entryError(entry, error));
        }
      }
    };

    for (const { entry, jobs } of plan) {
      outcome.entries.push(entry);
      for (const job of jobs) {
        try {
          writeJob(job, entry);
        } catch (error) {
          outcome.errors.push(entryError(entry, error));
        }
      }
    }
    try {
      this.ledger.save();
    } catch (error) {
      outcome.errors.push(causeOf(error));
    }
    this.renderer.keepOnly(outcome.dependsOn);
    return outcome;
  }

  private tidy(folder: string): void {
    if (!this.tidied.has(folder)) removeDrafts(folder);
    this.tidied.add(folder);
  }
}

/** Gives each file to one entry, and none that tinge reads to any, so that no write can start a loop. */
function targetClaims(inputs: string[]): (target: string, entry: Entry) => boolean {
  const read = new Set(inputs.map((path) => followLinks(path).real));
  const owners = new Map<string, Entry>();
  return (target, entry) => {
    const path = realPath(target);
    if (read.has(path)) throw new Failure(`${target}: is a file that tinge reads, so it is not written`);
    const owner = owners.get(path);
    // The user's own template replaces a built-in one, and another tool's set-up the copy that was imported from it.
    if (owner && (entry.app || (owner.borrowed && !entry.borrowed))) return false;
    if (owner) throw new Failure(`${target}: is already the target of "${owner.name}", so it is not written`);
    owners.set(path, entry);
    return true;
  };
}
