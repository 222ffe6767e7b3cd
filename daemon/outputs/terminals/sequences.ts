import { isHex } from '../../engine/color/hex.ts';
import type { Scheme } from '../../engine/scheme/scheme.ts';

const OSC = '\x1b]';
const ST = '\x1b\\';
const PALETTE_SIZE = 16;
const RESET_CODES = [104, 110, 111, 112, 117, 119];

/** The bytes that give one terminal a scheme, or its own colours back. All terminals take the same form. */
export function sequencesFor(colors: Scheme | 'own', _holder: string | undefined): string {
  if (colors === 'own') return RESET_CODES.map((code) => `${OSC}${code}${ST}`).join('');
  const settings = [
    // One colour a sequence, since st reads no more.
    ...colors.colors.slice(0, PALETTE_SIZE).map((color, index) => [`4;${index}`, color]),
    ['10', colors.foreground],
    ['11', colors.background],
    ['12', colors.cursor],
    ['17', colors.selectionBackground],
    ['19', colors.selectionForeground],
  ];
  // Anything but a colour could be a query, whose answer would be typed into the shell.
  return settings.map(([code, color]) => (isHex(color) ? `${OSC}${code};${color}${ST}` : '')).join('');
}

/** How many bytes of this remainder of a write come before its first whole sequence. */
export function tailLength(remainder: string): number {
  const next = remainder.indexOf(OSC);
  return next < 0 ? remainder.length : next;
}
