// The first GNOME setting that is written makes dconf's database, in a folder that many keep in git.
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { xdg } from '../../../config/paths.ts';
import { keepOutOfGit } from '../../disk/live-files.ts';
import type { UndoRecord } from './record.ts';

const FOLDER = join(xdg.config, 'dconf');
const [DATABASE, IGNORE] = [join(FOLDER, 'user'), join(FOLDER, '.gitignore')];
/** One key takes more than this. */
const EMPTY_BYTES = 64;

/** Where `write` makes the folder, git is told to pass over it for as long as tinge is installed. */
export async function hidingNewDconf(record: UndoRecord, write: () => Promise<unknown>): Promise<void> {
  const wasThere = existsSync(FOLDER);
  await write();
  if (wasThere || !existsSync(FOLDER)) return;
  await record.hold(() => {
    record.put([
      { kind: 'folder', id: FOLDER },
      { kind: 'generated', id: IGNORE, app: '' },
    ]);
    keepOutOfGit(FOLDER);
  });
}

/** Call once the settings are back. A database in which other programs have set something stays. */
export function removeEmptyDconf(record: UndoRecord): void {
  const size = statSync(DATABASE, { throwIfNoEntry: false })?.size ?? Number.POSITIVE_INFINITY;
  if (record.get('generated', IGNORE) && size < EMPTY_BYTES) rmSync(DATABASE);
}
