import type { Rgb } from '../../../color/hex.ts';
import type { Swatch } from '../swatch.ts';

/** A scheme before its variant is applied. */
export interface Layout extends Record<'background' | 'foreground' | `color${0 | 7 | 8 | 15}`, Rgb> {
  /** Where unset, midway between the foreground and the second accent. */
  cursor?: Rgb;
  /** Colours 1 to 6, and again 9 to 14. */
  accents: Rgb[];
}

/** Lays out six or more gathered colours. `variant` is what follows the family in the palette's name. */
export type Family = (colors: Swatch[], variant: string) => Layout;

export const ACCENTS = 6;
