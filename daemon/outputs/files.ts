import { dirname } from 'node:path';
import { appEntry } from '../../config/apps.ts';
import { causeOf, Failure } from '../../config/failure.ts';
import type { Config } from '../../config/load.ts';
import type { Entry } from '../../config/schema.ts';
import { encodeVerbatim } from '../../config/text.ts';
import { Renderer } from '../engine/render/renderer.ts';
import type { Theme } from '../engine/theme.ts';
import type { Findings } from '../problems.ts';
import { followLinks, realPath } from '../system/links.ts';
import { removeDrafts } from '../system/replace-file.ts';
import { type FileJob, jobsOf } from './jobs.ts';
import type { Ledger } from './ledger.ts';
import { writeTarget } from './target.ts';

export interface FilesOutcome extends Findings {
  /** The entries with a file that was written. */
  changed: Entry[];
  /** A change to any of these could give another outcome. */
  dependsOn: Set<string>;
}

export interface WriteOptions {
  force: boolean;
  /** Paths that tinge follows, and so must not write. */
  followed: string[];
}

/** Renders every entry to its target. One that fails keeps its old output and stops no other. */
export class Files {
  private readonly renderer = new Renderer();
  private readonly tidied = new Set<string>();

  constructor(private readonly ledger: Ledger) {}

  write(theme: Theme, config: Config, { force, followed }: WriteOptions): FilesOutcome {
    const outcome: FilesOutcome = { changed: [], dependsOn: new Set(), errors: [], warnings: [] };
    const reads = (path: string) => void outcome.dependsOn.add(path);
    const attempt = <T>(entry: Entry | undefined, step: () => T): T[] => {
      try {
        return [step()];
      } catch (error) {
        outcome.errors.push(entry ? `${causeOf(error)} (entry "${entry.name}")` : causeOf(error));
        return [];
      }
    };

    const apps = [...new Set(theme.settings.apps)].flatMap((name) => attempt(undefined, () => appEntry(name)));
    const plan = [...config.entries, ...apps].map((entry) => ({
      entry,
      jobs: attempt(entry, () => jobsOf(entry, config.path, reads)).flat(),
    }));
    const inputs = [
      config.path,
      theme.wallpaper,
      ...followed,
      ...plan.flatMap(({ jobs }) => jobs.map((job) => job.template)),
    ];
    const taken = new Map(inputs.map((path) => [followLinks(path).real, 'is a file that tinge reads']));

    const writeJob = (job: FileJob, entry: Entry): boolean => {
      const target = realPath(job.target);
      if (taken.has(target)) throw new Failure(`${job.target}: ${taken.get(target)}, so it is not written`);
      taken.set(target, `is already the target of "${entry.name}"`);
      const text = this.renderer.render(job, theme, { reads, warn: (warning) => outcome.warnings.push(warning) });
      try {
        this.tidy(dirname(target));
        return writeTarget(target, encodeVerbatim(text), this.ledger, force);
      } catch (error) {
        reads(job.target);
        throw error;
      }
    };
    for (const { entry, jobs } of plan) {
      if (jobs.flatMap((job) => attempt(entry, () => writeJob(job, entry))).includes(true)) outcome.changed.push(entry);
    }
    attempt(undefined, () => this.ledger.save());
    this.renderer.keepOnly(outcome.dependsOn);
    return outcome;
  }

  private tidy(folder: string): void {
    if (!this.tidied.has(folder)) removeDrafts(folder);
    this.tidied.add(folder);
  }
}
