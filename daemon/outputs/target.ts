import { accessSync, constants, statSync } from 'node:fs';
import { Failure, failureAt } from '../../config/failure.ts';
import { LIMITS } from '../../config/limits.ts';
import { readBytes } from '../../config/read.ts';
import { replaceFile } from '../system/replace-file.ts';
import type { Ledger } from './ledger.ts';

/** Writes a file whose links are already resolved; `before` is called if it is about to. */
export function writeTarget(
  path: string,
  content: Buffer,
  ledger: Ledger,
  { force, before }: { force: boolean; before(): void },
): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats) {
      const old = readBytes(path, LIMITS.outputBytes);
      if (old.equals(content) && !force) return;
      // A rename would replace a file that its owner has locked.
      if ((stats.mode & 0o222) === 0) throw new Failure(`${path}: is read-only`);
      accessSync(path, constants.W_OK);
      ledger.preserve(path, old);
    }
    before();
    replaceFile(path, content, stats && stats.mode & 0o7777);
    ledger.record(path, content);
  } catch (error) {
    throw failureAt(path, error);
  }
}
