// Decoders that may not be installed: programs on PATH, and optional packages.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { LIMITS } from '../../../../config/limits.ts';
import { errorCode, TingeError } from '../../../../config/messages/errors.ts';
import { plainName } from '../../../disk/plain-name.ts';
import { encodedPicture, type Picture } from '../picture.ts';
import type { PictureFile } from '../picture-file.ts';
import { makeScratch } from '../scratch.ts';

type Attempt = () => Promise<Picture>;

const MOST_OUTPUT_BYTES = 64 * 1024 * 1024;

export const loadOptional = createRequire(`${import.meta.dirname}/`);

/** What a program printed, however it ended. Rejects only where it could not be started. */
export function runProgram(program: string, args: string[]): Promise<{ ok: boolean; stdout: Buffer; stderr: string }> {
  const limits = { maxBuffer: MOST_OUTPUT_BYTES, timeout: LIMITS.decodeSeconds * 1000, killSignal: 'SIGKILL' } as const;
  return new Promise((resolve, reject) => {
    execFile(program, args, { ...limits, encoding: 'buffer' }, (error, stdout, stderr) => {
      if (isMissing(error)) reject(error);
      else resolve({ ok: !error, stdout, stderr: stderr.toString() });
    }).stdin?.end();
  });
}

/** Whether an error says that a program or an optional package is not installed. */
const isMissing = (error: unknown): boolean =>
  !(error instanceof TingeError) && /^(ENOENT|EACCES)$|MODULE_NOT_FOUND/.test(errorCode(error) ?? '');

/** With its reader and protocol fixed, ffmpeg takes the path as a name, and follows no playlist or address. */
export function ffmpegInput(reader: string, path: string): string[] {
  return ['-nostdin', '-hide_banner', '-protocol_whitelist', 'file', '-f', reader, '-i', `file:${plainName(path)}`];
}

/** Has a program turn a file into a PNG, or into a JPEG, which is much faster to write but has no alpha. */
export function convertWith(
  file: PictureFile,
  kind: 'png' | 'jpg',
  program: string,
  args = (input: string, output: string) => [input, output],
): Attempt {
  return async () => {
    const folder = makeScratch();
    try {
      // A copy, since some programs go by the name.
      const input = join(folder, `input.${file.format}`);
      writeFileSync(input, file.bytes);
      const { ok, stderr } = await runProgram(program, args(input, join(folder, `output.${kind}`)));
      // A file of several pictures gives numbered outputs.
      const outputs = readdirSync(folder).filter((name) => /^output(-1)?\.\w+$/.test(name));
      if (ok && outputs[0]) return encodedPicture(readFileSync(join(folder, outputs[0])));
      // A build that lacks this format is as good as missing.
      const cannotRead = /unknown input format|moov atom not found|decoder.* not found|no decod/i.test(stderr);
      throw Object.assign(new Error(stderr), { code: cannotRead ? 'ENOENT' : undefined });
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
}

export function convertWithFfmpeg(file: PictureFile, reader: string, options: string[] = []): Attempt {
  const still = [...options, '-frames:v', '1', '-compression_level', '0'];
  return convertWith(file, 'png', 'ffmpeg', (input, output) => [...ffmpegInput(reader, input), ...still, output]);
}

/** The result of the first decoder that is installed and copes. `needs` says what to install where none is. */
export async function firstThatWorks({ path }: PictureFile, attempts: Attempt[], needs: string): Promise<Picture> {
  let complaint: unknown;
  for (const attempt of attempts) {
    try {
      return await attempt();
    } catch (error) {
      if (!isMissing(error)) complaint ??= error;
    }
  }
  throw complaint ?? new TingeError(`${path}: ${needs}`);
}
