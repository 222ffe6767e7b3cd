import * as culori from 'culori/fn';
import { orNothing } from '../messages/errors.ts';

const toRgb = culori.useMode(culori.modeRgb);
const NOTATIONS = [culori.modeHsl, culori.modeHwb, culori.modeLab, culori.modeLch, culori.modeOklab, culori.modeOklch];
// The spaces of `color()`.
const RGB_SPACES = [culori.modeLrgb, culori.modeP3, culori.modeA98, culori.modeProphoto, culori.modeRec2020];
for (const mode of [...NOTATIONS, ...RGB_SPACES, culori.modeXyz50, culori.modeXyz65]) culori.useMode(mode);

/** Any CSS colour, or hex digits without their `#`. */
export function parseCssColor(text: string): culori.Rgb | undefined {
  // culori's tokenizer throws on some malformed functions.
  return orNothing(() => toRgb(culori.parse(text.trim().toLowerCase())));
}

/** The same as `#rrggbb`, without its alpha. */
export function parseColor(text: string): string | undefined {
  const color = parseCssColor(text);
  return color && culori.serializeHex(color);
}
