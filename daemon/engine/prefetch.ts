import { setImmediate as letOthersRun } from 'node:timers/promises';
import { causeOf } from '../../config/messages/errors.ts';
import type { Settings } from '../../config/settings.ts';
import type { Cache } from '../disk/cache.ts';
import { SchemeMaker } from './scheme-maker.ts';

interface Prefetched {
  /** It was there already. */
  cached?: boolean;
  error?: string;
}

/** What one picture takes of the cache, at most: its sample, index entry and scheme, with room for trimming. */
const KILOBYTES_EACH = 64;

/** More than this would only push the first ones out again. */
export const prefetchCapacity = (settings: Settings): number =>
  Math.floor((settings['cache.megabytes'] * 1024) / KILOBYTES_EACH);

export const tooManyWarning = (count: number, settings: Settings): string[] =>
  count > prefetchCapacity(settings)
    ? [`the cache has room for ${prefetchCapacity(settings)} of ${count} pictures; raise cache.megabytes`]
    : [];

/** Puts pictures into the cache one by one, with a decoder of its own at the lowest priority, so no real change waits for it. */
export async function* prefetch(paths: Iterable<string>, settings: Settings, cache: Cache): AsyncGenerator<Prefetched> {
  const maker = new SchemeMaker(cache, { background: true });
  try {
    for (const path of paths) {
      const made = maker.make({ kind: 'picture', path }, settings);
      const outcome = await made.then(({ cached }) => ({ cached })).catch((error) => ({ error: causeOf(error) }));
      await letOthersRun();
      cache.flush();
      yield outcome;
    }
  } finally {
    maker.close();
  }
}
