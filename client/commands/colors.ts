import { existsSync } from 'node:fs';
import { decodeText } from '../../config/files/encodings.ts';
import { LIMITS } from '../../config/limits.ts';
import { TingeError, usageError } from '../../config/messages/errors.ts';
import { colorsIn, tableOf } from '../../daemon/engine/colors-page/figures.ts';
import { pageOf } from '../../daemon/engine/colors-page/page.ts';
import { openPage } from '../cli/browser.ts';
import { type Call, listFlag, textFlag } from '../cli/command.ts';
import { readInput, writeOutput } from '../cli/files.ts';
import { jsonText, warn } from '../cli/print.ts';

const PATH_LIKE = /^[~.]{0,2}\/\S+$|^[^\s#(]+\.[a-z]\w*$/i;

export function colors(call: Call): void {
  const { flags, args } = call;
  const given = args.join(' ') || '-';
  const names = given === '-' || existsSync(given) ? [given] : args;
  const isFile = names.every((name) => name === '-' || existsSync(name));
  const files = isFile ? names.map((name) => readInput(name, LIMITS.paletteBytes)) : [];
  const text = isFile ? files.map(({ bytes }) => decodeText(bytes)).join('\n') : given;
  const label = files.map((file) => file.label).join(', ') || 'the text';
  const formats = listFlag(call, 'format');
  const groups = colorsIn(text, formats.length ? formats : ['#RRGGBB']);
  const found = groups.flatMap((group) => group.colors);
  const missing = names.find((name) => PATH_LIKE.test(name) && !existsSync(name));
  if (found.length === 0 && missing) throw new TingeError(`${missing}: no such file`);
  if (found.length === 0)
    warn(`${label} has no colour in the format ${groups.map(({ format }) => format).join(' or ')}`);

  const out = textFlag(call, 'out');
  const isPage = !flags.json && !flags.stdout;
  if (flags.template && !isPage) throw usageError('--template is for a page, not for -s or --json');
  if ((flags.program || flags.argsBefore || flags.argsAfter) && (out || !isPage)) {
    throw usageError('-p, -ab and -aa are for opening a page, not for -o, -s or --json');
  }
  const page = () => pageOf(found, label, textFlag(call, 'template'));
  if (!isPage) writeOutput(out ?? '-', `${flags.json ? jsonText(groups) : tableOf(groups)}\n`);
  else if (out) writeOutput(out, page());
  else openPage(page(), textFlag(call, 'program'), listFlag(call, 'argsBefore'), listFlag(call, 'argsAfter'));
}
