import { isDeepStrictEqual } from 'node:util';
import { causeOf } from '../../config/messages/errors.ts';
import { expandPath } from '../../config/paths.ts';
import { type Settings, schemeSettingsKey } from '../../config/settings.ts';
import { isOnBattery } from '../desktop/battery.ts';
import { stamped } from '../disk/stamp.ts';
import { listPictures } from '../engine/image/folders.ts';
import { prefetch, prefetchCapacity, tooManyWarning } from '../engine/prefetch.ts';
import { tidyWhenIdle } from '../processes/memory.ts';
import { PathWatcher } from '../watch/path-watcher.ts';
import { lastTwoOfFolder, likelyNext } from './likely-next.ts';
import type { Pipeline } from './pipeline.ts';
import { Queue } from './queue.ts';
import type { Services } from './services.ts';
import { comingPictures } from './wallpaper/turn.ts';

/** Terminals and apps are still repainting. */
const AFTER_CHANGE_MS = 200;

/** Keeps in the cache the pictures of `wallpaper.folders`, on one watch for each folder, and those likely to come next. */
export class Prefetcher {
  private readonly watcher = new PathWatcher({ settled: () => this.wake(), warn: (warning) => this.warn([warning]) });
  /** All that wakes it during a pass shares the next. */
  private readonly passes = new Queue<'pass'>({
    run: () => this.pass(),
    runsAlone: () => false,
    afterBatch: tidyWhenIdle,
  });
  private settings: Settings | undefined;
  private key = '';
  private lastTwo: [string, string] | undefined;
  /** What the picture of the next `tinge wallpaper` depends on. Empty for a user who has no use for that. */
  private place = '';
  private timer: NodeJS.Timeout | undefined;
  /** The stamp that each picture had when it was dealt with. */
  private done = new Map<string, string>();

  constructor(
    private readonly services: Services,
    private readonly pipeline: Pipeline,
  ) {}

  configure(settings: Settings): void {
    const { store } = this.services;
    const { current, picture, folder, step, rotation } = store.state;
    const folders = settings['wallpaper.folders'];
    const key = JSON.stringify([folders, settings['cache.megabytes'], schemeSettingsKey(settings)]);
    const lastTwo =
      settings['wallpaper.sample_ahead'] && current ? lastTwoOfFolder([...store.history(), current]) : undefined;
    const isStepping = settings['wallpaper.sample_ahead'] && (step || rotation);
    const place = isStepping
      ? JSON.stringify([picture, folder, step, current?.madeWith, settings['wallpaper.recolor']])
      : '';
    if (key === this.key && place === this.place && isDeepStrictEqual(lastTwo, this.lastTwo)) return;
    if (key !== this.key) this.done = new Map();
    const wasNeeded = this.settings?.['wallpaper.folders'].length;
    [this.key, this.settings, this.lastTwo, this.place] = [key, settings, lastTwo, place];
    clearTimeout(this.timer);
    if (lastTwo || place || folders.length || wasNeeded) this.timer = setTimeout(() => this.wake(), AFTER_CHANGE_MS);
  }

  private wake(): void {
    this.passes.submit('pass').catch((error) => this.warn([causeOf(error)]));
  }

  private async pass(): Promise<void> {
    const { settings } = this;
    if (!settings) return;
    await this.pipeline.idle();
    const roots = settings['wallpaper.folders'].map((folder) => expandPath(folder));
    const { pictures, folders, errors } = listPictures(roots);
    this.watcher.set([...roots, ...folders].map((folder) => `${folder}/`));
    this.warn([...errors, ...tooManyWarning(pictures.length, settings)]);
    const likely = this.lastTwo && !isOnBattery() ? likelyNext(...this.lastTwo) : [];
    const coming = this.place ? comingPictures(settings, this.services.store) : [];
    const present = new Set([...coming, ...likely, ...pictures]);
    for (const path of this.done.keys()) if (!present.has(path)) this.done.delete(path);

    const capacity = prefetchCapacity(settings);
    const due = this.due([...coming, ...likely.slice(0, capacity / 2)], pictures.slice(0, capacity), coming);
    const prepared = coming[0] && this.pipeline.recoloring.prepare(coming[0]);
    let sampled = 0;
    for await (const { cached, error } of prefetch(due, settings, this.services.maker.cache)) {
      if (!cached && !error) sampled++;
      await this.pipeline.idle();
      if (settings !== this.settings) break;
    }
    if (coming[0] && settings === this.settings)
      await this.pipeline.submit({ type: 'render-ahead', picture: coming[0] });
    await prepared;
    if (sampled) this.services.log(`sampled ${sampled} of ${present.size} pictures ahead of time`);
  }

  /** Those that are new or changed: the likely ones, and then the latest arrivals. A bad one is tried again only once it changes. */
  private *due(likely: string[], configured: string[], coming: string[]): Iterable<string> {
    const { done } = this;
    const arrivals = stamped(configured).sort((a, b) => b.changedAt - a.changedAt);
    for (const { path, id, fresh } of [...stamped(likely), ...arrivals]) {
      // A fresh one is still being written, and its watch will call again.
      if (fresh || done.get(path) === id) continue;
      if (!configured.includes(path) && !coming.includes(path) && isOnBattery()) continue;
      done.set(path, id);
      yield path;
    }
  }

  private warn(warnings: string[]): void {
    this.services.diagnostics.set('prefetch', { warnings: warnings.map((warning) => `wallpaper.folders: ${warning}`) });
  }
}
