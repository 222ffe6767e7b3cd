import { decodeText, encodeVerbatim, encodingOf, keepStrays } from '../../config/files/encodings.ts';
import { absolute } from '../../config/files/file-names.ts';
import { LIMITS } from '../../config/limits.ts';
import { TingeError } from '../../config/messages/errors.ts';
import { templatize as makeTemplate } from '../../daemon/engine/design/templatize.ts';
import { schemeOfJson } from '../../daemon/engine/scheme/context.ts';
import { type Call, textFlag } from '../cli/command.ts';
import { readInput, writeOutput } from '../cli/files.ts';
import { jsonText, report, warn } from '../cli/print.ts';
import { chosenSchemeParams } from '../cli/subject.ts';
import { ask } from '../connection/ask.ts';

export async function templatize(call: Call): Promise<void> {
  const file = call.args[0] ?? '-';
  const { bytes, label } = await readInput(file, LIMITS.templateBytes);
  const isUtf8 = encodingOf(bytes).encoding === 'utf-8';
  const text = isUtf8 ? keepStrays(bytes) : decodeText(bytes);
  if (text.includes('\0')) throw new TingeError(`${label}: is not a text file`);
  const result = await ask('scheme', await chosenSchemeParams(call));
  report(result);
  const { template, replaced } = makeTemplate(text, file === '-' ? '' : absolute(file), schemeOfJson(result.scheme));
  if (!isUtf8) warn(`${label}: is UTF-16, but the template and its target will be UTF-8`);
  if (replaced.length === 0) warn(`${label}: holds no colour`);
  const output = call.flags.json ? `${jsonText({ template, replaced })}\n` : encodeVerbatim(template);
  writeOutput(textFlag(call, 'out') ?? '-', output);
}
