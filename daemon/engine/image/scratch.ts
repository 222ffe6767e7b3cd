import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const prefix = (pid: number) => `tinge-decoder-${pid}-`;

/** A private folder for a program that works only on files. */
export async function withScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), prefix(process.pid)));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Removes the folders of a process that is ended before it can. */
export function removeScratch(pid: number): void {
  try {
    const names = readdirSync(tmpdir()).filter((name) => name.startsWith(prefix(pid)));
    for (const name of names) rmSync(join(tmpdir(), name), { recursive: true, force: true });
  } catch {
    // No temporary folder, or not ours to empty.
  }
}
