import { type Settings, schemeSettingsKey } from '../../config/settings.ts';
import { BUILD } from '../../config/version.ts';
import type { Cache } from './cache.ts';
import { type CacheUse, Pictures } from './image/pictures.ts';
import { makeScheme } from './scheme/make.ts';
import type { Scheme } from './scheme/scheme.ts';
import type { Subject, Theme } from './theme.ts';

export interface MakeOptions {
  cache?: CacheUse;
  /** The content that the picture had, to be used while it is cached whatever has become of the file. */
  hash?: string;
}

/** From a subject to its theme, by way of the cache and the decoder. */
export class ThemeMaker {
  readonly pictures: Pictures;

  constructor(readonly cache: Cache) {
    this.pictures = new Pictures(cache);
  }

  async make(subject: Subject, settings: Settings, options: MakeOptions = {}): Promise<Theme> {
    const { cache: use = 'on' } = options;
    const recalled = use === 'on' ? this.pictures.recall(options.hash, settings.backend) : undefined;
    const { hash, sample, cached } = recalled ?? (await this.pictures.read(subject.path, settings.backend, use));
    const key = `scheme ${BUILD} ${hash} ${schemeSettingsKey(settings)}`;
    const scheme = this.remembered<Scheme>(key, use, () => makeScheme(sample, settings));
    return { wallpaper: subject.path, scheme, settings, hash, cached };
  }

  close(): void {
    this.pictures.decoder.stop();
    this.cache.flush();
  }

  private remembered<T>(key: string, use: CacheUse, compute: () => T): T {
    const known = use === 'on' ? this.cache.getJson<T>(key) : undefined;
    if (known !== undefined) return known;
    const value = compute();
    if (use !== 'off') this.cache.putJson(key, value);
    return value;
  }
}
