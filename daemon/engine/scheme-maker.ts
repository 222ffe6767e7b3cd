import { type Settings, schemeSettingsKey } from '../../config/settings.ts';
import { BUILD } from '../../config/version.ts';
import type { Cache } from '../disk/cache.ts';
import type { Decoded, DecoderOptions } from './image/decoder.ts';
import { type CacheUse, Pictures } from './image/pictures.ts';
import { createContext, type SchemeContext } from './scheme/context.ts';
import { schemeOfFixed } from './scheme/fixed.ts';
import { type Look, looksOf } from './scheme/looks.ts';
import { makeScheme, schemeWarnings } from './scheme/make.ts';
import { sourceColors } from './scheme/material/seed.ts';
import { sampleOfColor } from './scheme/seed-sample.ts';
import type { Subject } from './scheme/subject.ts';

export interface MakeOptions {
  cache?: CacheUse;
  /** The content that the picture had, to be used while it is cached whatever has become of the file. */
  hash?: string;
}

/** From a subject to its scheme, by way of the cache and the decoder. */
export class SchemeMaker {
  readonly pictures: Pictures;

  constructor(
    readonly cache: Cache,
    options?: DecoderOptions,
  ) {
    this.pictures = new Pictures(cache, options);
  }

  async make(subject: Subject, settings: Settings, options: MakeOptions = {}): Promise<SchemeContext> {
    if (subject.kind === 'picture') return this.fromPicture(subject.path, settings, options);
    if (subject.kind === 'fixed') {
      const { source, written } = subject.fixed;
      const scheme = schemeOfFixed(subject.fixed, settings);
      const parts = { wallpaper: subject.name, scheme, settings, written, cached: false };
      return createContext(parts, source ? () => [source] : undefined);
    }
    const made = makeScheme(sampleOfColor(subject.color), settings);
    // Material starts from the very colour that was given.
    const scheme = made.sources && !settings.accent ? { ...made, sources: [subject.color] } : made;
    const warnings = schemeWarnings(scheme, settings);
    return createContext({ wallpaper: subject.color, scheme, settings, cached: false, warnings }, () => [
      subject.color,
    ]);
  }

  async looks(path: string, settings: Settings, options: MakeOptions): Promise<{ hash: string; looks: Look[] }> {
    const { hash, sample } = await this.sampleOf(path, settings, options);
    const key = `looks ${BUILD} ${hash} ${schemeSettingsKey(settings)}`;
    return { hash, looks: this.remembered(key, 'on', () => looksOf(sample, settings)) };
  }

  close(): void {
    this.pictures.decoder.stop();
    this.cache.flush();
  }

  private async fromPicture(path: string, settings: Settings, options: MakeOptions): Promise<SchemeContext> {
    const { cache: use = 'on' } = options;
    const { hash, sample, cached } = await this.sampleOf(path, settings, options);
    const key = `scheme ${BUILD} ${hash} ${schemeSettingsKey(settings)}`;
    const scheme = this.remembered(key, use, () => makeScheme(sample, settings));
    const sources = () =>
      this.remembered(`sources ${BUILD} ${hash} ${settings.backend}`, use, () => sourceColors(sample));
    const warnings = schemeWarnings(scheme, settings);
    return createContext({ wallpaper: path, scheme, settings, hash, cached, warnings }, sources);
  }

  private async sampleOf(path: string, { backend }: Settings, { cache = 'on', hash }: MakeOptions): Promise<Decoded> {
    return (cache === 'on' && this.pictures.recall(hash, backend)) || this.pictures.read(path, backend, cache);
  }

  private remembered<T>(key: string, use: CacheUse, compute: () => T): T {
    const known = use === 'on' ? this.cache.getJson<T>(key) : undefined;
    if (known !== undefined) return known;
    const value = compute();
    if (use !== 'off') this.cache.putJson(key, value);
    return value;
  }
}
