import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { usageFailure } from '../../config/failure.ts';
import { paths, templateFolders } from '../../config/paths.ts';
import { encodeVerbatim } from '../../config/text.ts';
import { type Call, textFlag } from '../command.ts';
import { ask } from '../connect.ts';
import { report, write } from '../print.ts';
import { schemeParams } from '../subject.ts';

export async function render(call: Call): Promise<void> {
  const [name = ''] = call.args;
  const places = ['.', ...templateFolders(paths.config)].map((folder) => resolve(folder, name));
  const file = textFlag(call, 'scheme');
  const params = schemeParams(textFlag(call, 'image'), call);
  if (file && params.subject) throw usageFailure('give --scheme, --image or --color, not two of them');
  const fixed = file ? await (await import('../scheme-files.ts')).loadScheme(file) : undefined;
  const result = await ask('render', {
    template: places.find((path) => existsSync(path)) ?? resolve(name),
    syntax: textFlag(call, 'syntax'),
    ...params,
    ...(fixed && { subject: fixed.subject, overrides: { ...fixed.overrides, ...params.overrides } }),
  });
  report(result);
  write(encodeVerbatim(result.text));
}
