import { Failure } from '../../config/failure.ts';
import { LIMITS } from '../../config/limits.ts';
import { decodeVerbatim, encodeVerbatim, hasUtf8Mark, utf16Order } from '../../config/text.ts';
import type { Hex } from '../../daemon/engine/color/hex.ts';
import { distance, toLch } from '../../daemon/engine/color/oklch.ts';
import { builtInConverters, findColor } from '../../daemon/engine/text/converters.ts';
import { hexOf } from '../../daemon/engine/text/css.ts';
import { templatize as makeTemplate } from '../../daemon/engine/text/templatize.ts';
import { ask } from '../ask.ts';
import { type Call, textFlag } from '../command.ts';
import { readInput, writeOutput } from '../files.ts';
import { jsonText, report, warn } from '../print.ts';
import { themeParams } from '../subject.ts';

/** In OKLab: plainly another colour. */
const FAR = 0.12;

export async function templatize(call: Call): Promise<void> {
  const { bytes, label } = await readInput(call.args[0] ?? '-', LIMITS.templateBytes);
  const text = (hasUtf8Mark(bytes) ? '\ufeff' : '') + decodeVerbatim(bytes);
  if (text.includes('\0')) throw new Failure(`${label}: is not a text file`);
  const result = await ask('scheme', await themeParams(call));
  report(result);
  const { special, colors, selection } = result.scheme;
  // Of two roles with one colour, the earlier is taken.
  const { background, foreground, cursor } = special;
  const roles = { background, foreground, ...colors, cursor, selection_background: selection.background };
  const { template, replaced } = makeTemplate(text, roles);
  if (utf16Order(bytes)) warn(`${label}: is UTF-16, but the template and its target will be UTF-8`);
  if (replaced.length === 0) warn(`${label}: holds no colour`);
  const far = replaced.filter(({ text, role }) => isFarFrom(text, Reflect.get(roles, role))).length;
  if (far)
    warn(`${far} of ${replaced.length} colours are far from every role; --scheme or --image can give a closer scheme`);
  writeOutput(
    textFlag(call, 'out') ?? '-',
    call.flags.json ? `${jsonText({ template, replaced })}\n` : encodeVerbatim(template),
  );
}

function isFarFrom(text: string, role: Hex): boolean {
  const found = findColor(text, builtInConverters());
  return found !== undefined && distance(toLch(hexOf(found.color)), toLch(role)) > FAR;
}
