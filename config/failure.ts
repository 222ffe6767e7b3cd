export const EXIT = { failed: 1, usage: 2, noDaemon: 3 } as const;

/** An expected failure. Its message is written for the user, and shown without a stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message);
  }
}

export const usageFailure = (message: string): Failure => new Failure(message, EXIT.usage);

export const DISK_FULL = 'the disk is full';

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is in the way',
  EFBIG: 'the file would be larger than the system allows',
  EIO: 'the disk reports an error',
  EISDIR: 'is a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file',
  ENOSPC: DISK_FULL,
  ENOTDIR: 'a part of its path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** What went wrong, in words that can follow a file's name. */
export function causeOf(error: unknown): string {
  return SYSTEM_CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Names the file in an error, unless it already is a `Failure`, which names its own. */
export function failureAt(path: string, error: unknown): Failure {
  return error instanceof Failure ? error : new Failure(`${path}: ${causeOf(error)}`);
}

/** Not `\p{Cc}`, whose tables take milliseconds to load at each start of the client. */
const CONTROL = /[^ -~\xa0-\uffff]/g;

/** Spells out control characters, so that a name cannot steer a terminal or forge a log line. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
