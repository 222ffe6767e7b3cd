import { paths } from '../../config/paths.ts';
import { UndoRecord } from '../../daemon/apps/undo/record.ts';
import { rewriteText } from '../../daemon/apps/undo/write-file.ts';
import { warn } from '../cli/print.ts';
import { checkResult } from './rewrite-config.ts';

/** The client's one handle on it, since all who hold it in a process must share the lock. */
export const record = new UndoRecord(warn);

/** So that `reset --files` takes it back, unless the user has edited it too. */
export const editConfig = (change: (text: string | undefined) => string): Promise<unknown> =>
  rewriteText(record, paths.config, (text) => {
    checkResult(change(text), paths.config);
    return change(text);
  });
