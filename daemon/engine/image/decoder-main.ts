// The child process that reads and decodes pictures.
import { Failure, failureAt } from '../../../config/failure.ts';
import { LIMITS } from '../../../config/limits.ts';
import { readBytes } from '../../../config/read.ts';
import { digest } from '../../system/digest.ts';
import { samplePicture } from './backends/index.ts';
import type { DecodeJob, DecodeReply } from './decoder.ts';
import { openPicture } from './open.ts';

const reply = (message: DecodeReply) => process.send?.(message);

async function run({ id, path, backend, knownHash }: DecodeJob): Promise<void> {
  try {
    const bytes = readBytes(path, LIMITS.pictureBytes);
    if (bytes.length === 0) throw new Failure(`${path}: is empty`);
    const decode = () => samplePicture(openPicture(bytes), backend);
    // sharp works on another thread, so a picture that is likely new is decoded while it is hashed.
    const early = knownHash ? undefined : decode();
    const hash = digest(bytes);
    reply({ id, hash });
    reply({ id, done: true, sample: hash === knownHash ? undefined : await (early ?? decode()) });
  } catch (error) {
    reply({ id, done: true, error: failureAt(path, error).message });
  }
}

process.on('message', run);
// A plain exit would wait for a decode that may never end.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
