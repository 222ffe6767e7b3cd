import { lstatSync, readlinkSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { listFolder } from '../../config/files/file-names.ts';
import { orNothing } from '../../config/messages/errors.ts';
import { allPids } from './processes.ts';

const OPEN_FOR_WRITING = 0o200;

let next: { paths: Set<string>; written: Promise<Set<string>> } | undefined;

/** Whether any process has the file open for writing. One look at /proc serves all who ask at the same moment. */
export async function isBeingWritten(path: string): Promise<boolean> {
  if (!next) {
    const paths = new Set<string>();
    const written = new Promise(setImmediate).then(() => {
      next = undefined;
      return new Set(openForWriting([...paths]));
    });
    next = { paths, written };
  }
  next.paths.add(path);
  return (await next.written).has(path);
}

function openForWriting(paths: string[]): string[] {
  // A sandboxed editor knows the file by another folder.
  const names = new Set(paths.map((path) => basename(path)));
  const isWriter = (link: string) => names.has(basename(readlinkSync(link))) && lstatSync(link).mode & OPEN_FOR_WRITING;
  const written = allPids()
    .flatMap((pid) => listFolder(`/proc/${pid}/fd`).map((number) => `/proc/${pid}/fd/${number}`))
    .flatMap((link) => orNothing(() => (isWriter(link) ? statSync(link) : undefined)) ?? []);
  return paths.filter((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return written.some(({ dev, ino }) => stats?.dev === dev && stats.ino === ino);
  });
}
