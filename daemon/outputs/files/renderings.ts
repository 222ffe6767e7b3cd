// What was worked out for a scheme is kept for when that scheme comes again. It is a third of the time of a change.
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { once } from '../../../config/lazy.ts';
import { orNothing } from '../../../config/messages/errors.ts';
import { paths } from '../../../config/paths.ts';
import { RELEASE } from '../../../config/version.ts';
import { Cache } from '../../disk/cache.ts';
import type { SchemeContext } from '../../engine/scheme/context.ts';

/** Apart from the pictures' samples, which cost more to make again. It holds about 500 schemes of 80 apps. */
const cache = new Cache(join(paths.cache, 'renderings'), () => 16 * 1024 * 1024);

export interface Renderings {
  /** `id` names all that the result depends on, besides the scheme and tinge's own code and templates. */
  recall<T>(id: string, make: () => T | Promise<T>): Promise<T>;
  save(): void;
}

export function renderingsFor({ scheme, opposite, settings, wallpaper, hash, written }: SchemeContext): Renderings {
  const key = once(() => JSON.stringify([RELEASE, scheme, opposite?.scheme, settings, wallpaper, hash, written]));
  const earlier = once((): Record<string, unknown> => {
    const packed = cache.get(key());
    // A later Node may have written it.
    return (
      (packed && orNothing(() => deserialize(inflateRawSync(packed, { chunkSize: 8 * packed.length + 64 })))) ?? {}
    );
  });
  const used: Record<string, unknown> = {};
  return {
    async recall<T>(id: string, make: () => T | Promise<T>) {
      used[id] = earlier()[id] ?? (await make());
      return used[id] as T;
    },
    save() {
      if (Object.keys(used).some((id) => !(id in earlier()))) cache.put(key(), deflateRawSync(serialize(used)));
      cache.flush();
    },
  };
}
