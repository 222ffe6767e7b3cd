import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listFolder } from '../../../config/files/file-names.ts';
import { orNothing } from '../../../config/messages/errors.ts';

const prefix = (pid: number) => `tinge-decoder-${pid}-`;

/** A private folder for a program that works only on files. */
export const makeScratch = (): string => mkdtempSync(join(tmpdir(), prefix(process.pid)));

/** Removes the folders of a process that is ended before it can. */
export function removeScratch(pid: number): void {
  const names = listFolder(tmpdir()).filter((name) => name.startsWith(prefix(pid)));
  for (const name of names) orNothing(() => rmSync(join(tmpdir(), name), { recursive: true, force: true }));
}
