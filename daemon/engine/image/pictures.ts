import { onFile, orNothing } from '../../../config/messages/errors.ts';
import { BUILD } from '../../../config/version.ts';
import type { Backend } from '../../../config/wallust-names.ts';
import type { Cache } from '../../disk/cache.ts';
import { type Stamp, stampOf } from '../../disk/stamp.ts';
import { type Decoded, Decoder, type DecoderOptions } from './decoder.ts';

/** `rewrite` computes afresh and stores the result; `off` neither reads nor stores. */
export type CacheUse = 'on' | 'rewrite' | 'off';

/** Samples of pictures, cached by content. */
export class Pictures {
  readonly decoder: Decoder;
  /** The picture read last, which is often looked at again just after it was written. */
  private last: { path: string; size: number; hash: string } | undefined;

  constructor(
    private readonly cache: Cache,
    options?: DecoderOptions,
  ) {
    this.decoder = new Decoder(options);
  }

  /** The cached sample of some content, whatever has become of its file. */
  recall(hash: string | undefined, backend: Backend): Decoded | undefined {
    const sample = hash && this.cache.get(sampleKey(hash, backend));
    return sample ? { hash, sample, cached: true } : undefined;
  }

  /** Nothing unless the file has been read as it is now. */
  knownHash(path: string): string | undefined {
    return orNothing(() => this.cache.getJson<string>(indexKey(path, stampOf(path))));
  }

  async read(path: string, backend: Backend, use: CacheUse): Promise<Decoded> {
    const stamp = onFile(path, () => stampOf(path));
    const recall = (hash: string | undefined) => (use === 'on' ? this.recall(hash, backend) : undefined);
    const indexed = recall(this.cache.getJson<string>(indexKey(path, stamp)));
    if (indexed) return indexed;

    const likely = this.last?.path === path && this.last.size === stamp.size ? recall(this.last.hash) : undefined;
    const decoded = await this.decoder.decode({ path, backend, size: stamp.size, knownHash: likely?.hash }, (hash) =>
      hash === likely?.hash ? likely.sample : recall(hash)?.sample,
    );
    if (use === 'off') return decoded;
    this.last = { path, size: stamp.size, hash: decoded.hash };
    if (!decoded.cached) this.cache.put(sampleKey(decoded.hash, backend), decoded.sample);
    if (!stamp.fresh) this.cache.putJson(indexKey(path, stamp), decoded.hash);
    return decoded;
  }
}

const indexKey = (path: string, { id }: Stamp) => `index ${id} ${path}`;
const sampleKey = (hash: string, backend: Backend) => `sample ${BUILD} ${hash} ${backend}`;
