import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { paths, templateFolders } from '../../config/paths.ts';
import { encodeVerbatim } from '../../config/text.ts';
import { ask } from '../ask.ts';
import { type Call, textFlag } from '../command.ts';
import { report, write } from '../print.ts';
import { themeParams } from '../subject.ts';

export async function render(call: Call): Promise<void> {
  const [name = ''] = call.args;
  const places = ['.', ...templateFolders(paths.config)].map((folder) => resolve(folder, name));
  const result = await ask('render', {
    template: places.find((path) => existsSync(path)) ?? resolve(name),
    syntax: textFlag(call, 'syntax'),
    ...(await themeParams(call)),
  });
  report(result);
  write(encodeVerbatim(result.text));
}
