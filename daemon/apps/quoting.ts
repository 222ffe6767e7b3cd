// A path as each kind of config must spell it, so that no name of a folder can become code and it holds in any home.
import { shellQuote } from '../../config/formats/shell.ts';
import { home } from '../../config/paths.ts';
import { isWithin } from '../disk/links.ts';

/** With `~` in place of the home. */
export const fromHome = (path: string): string => (isWithin(path, home) ? `~${path.slice(home.length)}` : path);

/** For Lua, Lisp, CSS, TOML, KDL and git. */
export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

const forShell = (path: string, special: RegExp) =>
  `"${fromHome(path).replace(special, '\\$&').replace(/^~/, '$HOME')}"`;

export const quotedForSh = (path: string): string => forShell(path, /["\\$`]/g);

export const quotedForFish = (path: string): string => forShell(path, /["\\$]/g);

/** For a program that takes a path through several rounds of unquoting, which only `~` survives whatever it stands for. */
export const asWord = (path: string): string =>
  /^~?[\w./-]+$/.test(fromHome(path)) ? fromHome(path) : shellQuote(path);
