import { decodeText } from '../../config/files/encodings.ts';
import { LIMITS } from '../../config/limits.ts';
import { readConfig } from '../../config/load.ts';
import { printable, TingeError, usageError } from '../../config/messages/errors.ts';
import { didYouMean } from '../../config/messages/suggest.ts';
import { paths } from '../../config/paths.ts';
import { type ConfiguredConverter, configuredConverters } from '../../daemon/engine/notations/configured.ts';
import { converterNamed, findColor } from '../../daemon/engine/notations/converters.ts';
import { hexOf } from '../../daemon/engine/notations/css.ts';
import { rounded } from '../../daemon/engine/notations/notation.ts';
import { type Call, textFlag } from '../cli/command.ts';
import { readInput } from '../cli/files.ts';
import { print, printJson, report } from '../cli/print.ts';

const SAMPLE = { r: 26, g: 128, b: 192, alpha: 1 };

export async function convert(call: Call): Promise<void> {
  const { args, flags } = call;
  const { list, errors } = await configuredConverters(readConfig());
  report({ errors, warnings: [] });
  if (flags.list) return printList(list, flags.json === true);
  if (args.length === 0) throw usageError('give a text with a colour in it, or - for standard input');

  const writer = writerFor(textFlag(call, 'to'), list);
  const text = args.join(' ') === '-' ? decodeText(readInput('-', LIMITS.paletteBytes).bytes) : args.join(' ');
  const found = findColor(text, list);
  if (!found) throw new TingeError(`there is no colour in "${text.trim().slice(0, 80)}"`);
  const { color, converter: from, confidence } = found;
  const written = writer.write(color);
  if (flags.json)
    printJson({ text: written, hex: hexOf(color), color, from, to: writer.name, confidence: rounded(confidence, 3) });
  else print(written);
}

function writerFor(name: string | undefined, list: ConfiguredConverter[]): ConfiguredConverter {
  const writer = name ? converterNamed(name, list) : list.find(({ writes }) => writes);
  if (writer?.writes) return writer;
  if (writer || !name) throw new TingeError(`${paths.config}: writing is turned off for ${name ?? 'every converter'}`);
  const names = list.map((one) => one.name.replace(/^css_/, ''));
  throw usageError(`there is no converter "${name}"${didYouMean(name, names) || '; --list shows them'}`);
}

function printList(list: ConfiguredConverter[], json: boolean): void {
  const rows = list.map(({ name, label, read, writes, write }) => ({
    name,
    label,
    read: Boolean(read),
    write: writes,
    example: write(SAMPLE),
  }));
  const width = (key: 'name' | 'label') => Math.max(...rows.map((row) => row[key].length));
  const lines = rows.map(({ name, label, read, write, example }) => {
    const uses = `${read ? 'read' : '    '} ${write ? 'write' : '     '}`;
    return printable([name.padEnd(width('name')), uses, label.padEnd(width('label')), example].join('  '));
  });
  if (json) printJson(rows);
  else print(lines.join('\n'));
}
