import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { digest } from '../system/digest.ts';
import { replaceFile } from '../system/replace-file.ts';
import { StoredFile } from '../system/stored.ts';

const ledgerSchema = v.object({ written: v.optional(v.record(v.string(), v.string()), {}) });

/**
 * Knows what tinge last wrote to each file, and keeps a copy of anything else before it is overwritten.
 * Each file's copies lie in a folder of their own with its path, so they stay usable if the ledger is lost.
 */
export class Ledger {
  private readonly file: StoredFile<v.InferOutput<typeof ledgerSchema>>;
  private readonly written: Record<string, string>;

  constructor(
    private readonly stateFolder: string,
    warn: (message: string) => void,
  ) {
    this.file = new StoredFile(join(stateFolder, 'files.json'), ledgerSchema);
    this.written = this.file.load(warn).written;
  }

  /** Call before replacing a file that holds `content`. */
  preserve(path: string, content: Buffer): void {
    const hash = digest(content);
    if (this.written[path] === hash) return;
    const folder = join(this.stateFolder, 'backups', `${basename(path).slice(0, 60)}-${digest(path).slice(0, 12)}`);
    const copies = existsSync(folder) ? readdirSync(folder).filter((name) => /^\d+-/.test(name)) : [];
    if (copies.some((name) => name.endsWith(hash))) return;
    replaceFile(join(folder, 'about.json'), `${JSON.stringify({ version: 1, path })}\n`);
    replaceFile(join(folder, `${copies.length + 1}-${hash}`), content, 0o600);
  }

  record(path: string, content: Buffer): void {
    this.written[path] = digest(content);
  }

  save(): void {
    if (Object.keys(this.written).length) this.file.save({ written: this.written });
  }
}
