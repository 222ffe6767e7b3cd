import { statSync } from 'node:fs';
import { absolute, osPath } from '../../config/files/file-names.ts';
import { readBytes } from '../../config/files/read-file.ts';
import { onFile, TingeError } from '../../config/messages/errors.ts';
import { leadsTo, realPath } from '../../daemon/disk/links.ts';
import { replaceFile } from '../../daemon/disk/replace-file.ts';
import { isStream, readStream, STANDARD_INPUT } from './piped.ts';
import { write } from './print.ts';

/** What this command has read, which a slip of the hand must not overwrite. */
const inputs = new Set<string>();

export const noteInput = (path: string): void => void inputs.add(leadsTo(absolute(path)));

/** A file, or standard input for `-`. The label is what to call it in a message. */
export function readInput(path: string, limit: number): { bytes: Buffer; label: string } {
  if (isStream(path)) return { bytes: readStream(path, limit), label: STANDARD_INPUT };
  noteInput(path);
  return { bytes: readBytes(path, limit), label: path };
}

/** A whole file or none, or standard output for `-`. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  if (path === '-' || path === '/dev/stdout') write(content);
  else onFile(path, () => overwrite(path, content));
}

function overwrite(path: string, content: string | Uint8Array): void {
  const real = realPath(absolute(path));
  if (inputs.has(real)) throw new TingeError(`${path}: is also the input, and is left as it is; name another file`);
  const stats = statSync(osPath(real), { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new TingeError(`${path}: is a folder`);
  if (stats && !stats.isFile()) throw new TingeError(`${path}: is not a regular file`);
  if (stats && (stats.mode & 0o222) === 0) throw new TingeError(`${path}: is read-only`);
  replaceFile(real, content, stats && stats.mode & 0o7777);
}
