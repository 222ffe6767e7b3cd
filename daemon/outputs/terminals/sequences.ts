import { isHex } from '../../engine/color/hex.ts';
import { namedColors, type Scheme } from '../../engine/scheme/scheme.ts';
import { type Colors, dialectOf, OSC } from './dialects.ts';
import type { Occupant } from './occupants.ts';

const OPAQUE = 100;

/** The bytes that give one terminal a scheme, or its own colours back. */
export function sequencesFor(
  colors: Scheme | 'own',
  occupant: Occupant = {},
  { ignore = [], alpha = OPAQUE }: { ignore?: readonly string[]; alpha?: number } = {},
): string {
  const dialect = dialectOf(occupant);
  const wanted = (all: Colors, isValid = (_: string) => true) =>
    Object.fromEntries(Object.entries(all).filter(([name, color]) => isValid(color) && !ignore.includes(name)));
  // Anything but a colour could be a query, whose answer would be typed into the shell.
  if (colors !== 'own')
    return dialect.set(wanted(namedColors({ ...colors, colors: colors.colors.slice(0, 16) }), isHex), alpha);
  const own = dialect.reset(occupant);
  return typeof own === 'string' ? own : dialect.set(wanted(own), OPAQUE);
}

/** How many bytes of this remainder of a write come before its first whole sequence. */
export function tailLength(remainder: string): number {
  const next = remainder.indexOf(OSC);
  return next < 0 ? remainder.length : next;
}
