import { createHash } from 'node:crypto';
import { readSync, statSync } from 'node:fs';
import { withFile } from '../../../../config/files/read-file.ts';
import { orNothing } from '../../../../config/messages/errors.ts';
import type { SchemeContext } from '../../scheme/context.ts';

const CHUNK_BYTES = 256 * 1024;
/** Reading a long video at each change would hold up the daemon. */
const LARGEST_BYTES = 64 * 1024 * 1024;

export function md5Of(path: string): string {
  return withFile(path, (descriptor) => {
    const md5 = createHash('md5');
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size = readSync(descriptor, chunk); size > 0; size = readSync(descriptor, chunk)) {
      md5.update(chunk.subarray(0, size));
    }
    return md5.digest('hex');
  });
}

/** As pywal16's colors.json has it. A picture that is gone must not keep the file from being written. */
export function pictureChecksum({ wallpaper }: SchemeContext): string {
  const isReadable = () => wallpaper.startsWith('/') && statSync(wallpaper).size <= LARGEST_BYTES;
  return orNothing(() => isReadable() && md5Of(wallpaper)) || 'None';
}
