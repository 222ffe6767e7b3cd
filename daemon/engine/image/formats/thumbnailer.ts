import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { namesIn } from '../../../../config/files/file-names.ts';
import { isFolder, readText } from '../../../../config/files/read-file.ts';
import { shellCommands } from '../../../../config/formats/shell.ts';
import { LIMITS } from '../../../../config/limits.ts';
import { orNothing } from '../../../../config/messages/errors.ts';
import { dataFolders } from '../../../../config/paths.ts';
import type { Picture } from '../picture.ts';
import type { PictureFile } from '../picture-file.ts';
import { convertWith } from './optional.ts';

/** A few times what a sample has. */
const SIDE = 512;

/** Each of the desktop's thumbnailers for this type, as a way to open the picture small. */
export function thumbnailers(file: PictureFile, type: string): (() => Promise<Picture>)[] {
  const folders = dataFolders().map((folder) => join(folder, 'thumbnailers'));
  const entriesIn = (folder: string) => namesIn(folder).map((name) => join(folder, name));
  const entries = folders.filter(isFolder).flatMap((folder) => entriesIn(folder).sort());
  return entries.flatMap((entry) => {
    const [program, ...words] = orNothing(() => commandIn(entry, type)) ?? [];
    return program ? convertWith(file, 'png', program, (input, output) => filledIn(words, input, output)) : [];
  });
}

function filledIn(words: string[], input: string, output: string): string[] {
  const uri = pathToFileURL(input).href;
  const fields: Record<string, string> = { i: input, u: uri, o: output, s: `${SIDE}`, '%': '%' };
  return words.map((word) => word.replace(/%(.)/g, (_, letter) => fields[letter] ?? ''));
}

function commandIn(entry: string, type: string): string[] | undefined {
  const text = entry.endsWith('.thumbnailer') ? readText(entry, LIMITS.configBytes) : '';
  const value = (key: string) => text.match(new RegExp(`^${key} *= *(.*)`, 'm'))?.[1] ?? '';
  return value('MimeType').split(';').includes(type) ? shellCommands(value('Exec'))[0] : undefined;
}
