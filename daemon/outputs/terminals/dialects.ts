import { hexByte, toRgb } from '../../engine/color/hex.ts';
import { namedExtended, stockExtendedColors } from '../../engine/scheme/extended.ts';
import { type Occupant, programName } from './occupant.ts';
import { urxvtColors } from './urxvt.ts';

/** Colours under the names of `namedColors`. */
export type Colors = Record<string, string>;

/** How one family of terminals is spoken to. */
export interface Dialect {
  /** Without `alpha`, the terminal keeps its own opacity. */
  set(colors: Colors, alpha?: number): string;
  /** The bytes that bring its own colours back or, where it knows none, the colours to set for that. */
  reset(occupant: Occupant): string | Promise<Colors>;
  /** The bytes that take back colours 16 to 255. Without this, it is not sent those. */
  resetExtended?(): string;
}

export const OSC = '\x1b]';
const ST = '\x1b\\';

const SPECIAL_CODES: Record<string, number> = {
  foreground: 10,
  background: 11,
  cursor: 12,
  selection_background: 17,
  selection_foreground: 19,
  border: 708,
};
const RESET_CODES = [104, 110, 111, 112, 117, 119];
const ITERM_SLOTS: Record<string, string> = {
  foreground: 'g',
  background: 'h',
  selection_background: 'j',
  selection_foreground: 'k',
  cursor: 'l',
};
/** PuTTY takes the console's sequences, with further slots: text and bold text, their backgrounds, and the cursor's two. */
const PUTTY_SLOTS: Record<string, string> = { foreground: 'GH', background: 'IJK', cursor: 'L' };
/** The console has no colours but its sixteen, so these two take the places of color0 and color7. */
const CONSOLE_SLOTS: Record<string, string> = { background: '0', foreground: '7' };

/** One colour a sequence, since st reads no more. */
const each = (colors: Colors, sequence: (name: string, color: string) => string) =>
  Object.entries(colors)
    .map(([name, color]) => sequence(name, color))
    .join('');

const hexSlot = (name: string) => (name.startsWith('color') ? Number(name.slice(5)).toString(16) : undefined);

/** The sequences that name a slot by one character. Each of `special` may fill several. */
const bySlot = (colors: Colors, special: Record<string, string>, end = '') =>
  each(colors, (name, color) =>
    [...(special[name] ?? hexSlot(name) ?? '')].map((slot) => `${OSC}P${slot}${color.slice(1)}${end}`).join(''),
  );

const xterm: Dialect = {
  set: (colors) =>
    each(colors, (name, color) => `${OSC}${SPECIAL_CODES[name] ?? name.replace('color', '4;')};${color}${ST}`),
  reset: () => RESET_CODES.map((code) => `${OSC}${code}${ST}`).join(''),
  resetExtended: () => Array.from({ length: 240 }, (_, index) => `${OSC}104;${16 + index}${ST}`).join(''),
};

const setStockExtended = () => xterm.set(namedExtended(stockExtendedColors()));

const urxvt: Dialect = {
  set(colors, alpha = 100) {
    const background = colors.background && `${alpha < 100 ? `[${Math.round(alpha)}]` : ''}${colors.background}`;
    return xterm.set(background ? { ...colors, background, border: background } : colors);
  },
  reset: urxvtColors,
};

/** Its usual build has 88 colours, in a smaller cube. */
const urxvt256: Dialect = { ...urxvt, resetExtended: setStockExtended };

/** These take an opacity with the background. foot keeps the last one until its background is reset. */
const translucent: Dialect = {
  set(colors, alpha) {
    if (!colors.background) return xterm.set(colors);
    if (alpha === undefined) return `${OSC}111${ST}${xterm.set(colors)}`;
    const bytes = [...toRgb(colors.background), (alpha * 255) / 100];
    return xterm.set({ ...colors, background: `rgba:${bytes.map((byte) => hexByte(byte).repeat(2)).join('/')}` });
  },
  reset: xterm.reset,
  resetExtended: xterm.resetExtended,
};

/** A reset gives it the colours that it started with, which may be tinge's. */
const foot: Dialect = { ...translucent, resetExtended: setStockExtended };

/** Unless its background changes, xterm itself repaints only at the next thing that is no OSC. This resets no mode. */
const realXterm: Dialect = { ...xterm, set: (colors) => `${xterm.set(colors)}\x1b[?0l` };

const iterm: Dialect = { set: (colors) => bySlot(colors, ITERM_SLOTS, ST), reset: xterm.reset };

/** These sequences have no terminator, so xterm would wait for one and show nothing more. */
const linux: Dialect = {
  set: ({ color0, color7, ...colors }) => bySlot(colors, CONSOLE_SLOTS),
  reset: () => `${OSC}R`,
};

const putty: Dialect = { set: (colors) => bySlot(colors, PUTTY_SLOTS), reset: linux.reset };

/** `hint` counts only where the holder's name is not certain, since variables are inherited. */
const WINDOWS: { dialect: Dialect; holder: RegExp; hint?(occupant: Occupant): boolean | undefined }[] = [
  { dialect: realXterm, holder: /^xterm$/ },
  { dialect: foot, holder: /^foot$/ },
  { dialect: translucent, holder: /^wezterm-gui$/ },
  { dialect: putty, holder: /^pterm$/ },
  { dialect: urxvt, holder: /^(urxvt.*|rxvt-unicode)$/, hint: ({ term }) => term?.startsWith('rxvt-unicode') },
  {
    dialect: iterm,
    holder: /^(iterm2|itermserver.*)$/,
    hint: ({ holder, environment }) => !holder && environment?.get('TERM_PROGRAM') === 'iTerm.app',
  },
];

export const isUrxvt = (occupant: Occupant): boolean => dialectOf(occupant).reset === urxvt.reset;

export function dialectOf(occupant: Occupant): Dialect {
  if (occupant.console) return linux;
  const name = programName(occupant);
  const named = WINDOWS.find(({ holder }) => holder.test(name));
  const dialect = (named ?? WINDOWS.find(({ hint }) => !occupant.identified && hint?.(occupant)))?.dialect ?? xterm;
  return dialect === urxvt && occupant.term?.endsWith('256color') ? urxvt256 : dialect;
}
