// A design is a set of configs with hard-coded colours that belong together.
import type { Hex } from '../color/hex.ts';

/** One colour as a config writes it. */
export interface Found {
  /** The whole of it, with any `#`, `0x`, function name and alpha. */
  start: number;
  end: number;
  color: Hex;
  /** From 0 to 1. */
  alpha: number;
  /** What it is the value of: a key, property or variable, in lower case. Empty where that is not known. */
  key: string;
  /** The CSS selector or the section that it stands in, in lower case. */
  within: string;
  /** Another colour in this notation, with this alpha. Its own colour gives its own text, byte for byte. */
  spell(color: Hex): string;
}

/** A config and its colours, in order. */
export interface Sheet {
  path: string;
  text: string;
  colors: Found[];
}

/** By a design's own colour: a fixed colour as hex, or the name of a role. */
export type DesignPins = Readonly<Record<Hex, string>>;
