import { isHex } from '../../engine/color/hex.ts';
import { namedColors, type Scheme } from '../../engine/scheme/scheme.ts';

const OSC = '\x1b]';
const ST = '\x1b\\';
const SPECIAL_CODES: Record<string, number> = {
  foreground: 10,
  background: 11,
  cursor: 12,
  selection_background: 17,
  selection_foreground: 19,
};
const RESET_CODES = [104, 110, 111, 112, 117, 119];

/** The bytes that give one terminal a scheme, or its own colours back. All terminals take the same form. */
export function sequencesFor(
  colors: Scheme | 'own',
  _holder?: string,
  { ignore = [] }: { ignore?: readonly string[] } = {},
): string {
  if (colors === 'own') return RESET_CODES.map((code) => `${OSC}${code}${ST}`).join('');
  // Anything but a colour could be a query, whose answer would be typed into the shell.
  const sent = Object.entries(namedColors(colors)).filter(([name, color]) => isHex(color) && !ignore.includes(name));
  // One colour a sequence, since st reads no more.
  return sent
    .map(([name, color]) => `${OSC}${SPECIAL_CODES[name] ?? name.replace('color', '4;')};${color}${ST}`)
    .join('');
}

/** How many bytes of this remainder of a write come before its first whole sequence. */
export function tailLength(remainder: string): number {
  const next = remainder.indexOf(OSC);
  return next < 0 ? remainder.length : next;
}
