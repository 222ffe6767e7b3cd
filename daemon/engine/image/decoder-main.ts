// The child process that reads and decodes pictures.
import { failureAt } from '../../../config/failure.ts';
import { digest } from '../../system/digest.ts';
import { samplePicture } from './backends/index.ts';
import type { DecodeJob, DecodeReply } from './decoder.ts';
import { isDirect, withPicture } from './open.ts';
import { readPicture } from './picture-file.ts';
import { removeScratch } from './scratch.ts';

/** Wasm memory only grows, and raw pixels wait for a collection that an idle process never runs. */
const KEEPS_MEMORY = new Set(['jxl', 'heic', 'bmp']);
let spent = false;

const reply = (message: DecodeReply) => process.send?.(message);

async function run({ id, path, backend, knownHash }: DecodeJob): Promise<void> {
  try {
    const file = readPicture(path);
    spent ||= KEEPS_MEMORY.has(file.format);
    const decode = () => withPicture(file, (picture) => samplePicture(picture, backend));
    // sharp works on another thread, so a picture that is likely new is decoded while it is hashed.
    const early = !knownHash && isDirect(file) ? decode() : undefined;
    const hash = digest(file.bytes);
    reply({ id, hash });
    const sample = hash === knownHash ? undefined : await (early ?? decode());
    reply({ id, done: true, sample, spent });
  } catch (error) {
    reply({ id, done: true, error: failureAt(path, error).message, spent });
  }
}

process.on('message', run);
// A plain exit would wait for a decode that may never end, and would leave ffmpeg running.
process.on('disconnect', () => {
  removeScratch(process.pid);
  process.kill(-process.pid, 'SIGKILL');
});
