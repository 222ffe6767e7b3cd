// The library only parses, since its renderer calls functions, reads prototypes and has no limits.
import { runInNewContext } from 'node:vm';
import Mustache from 'mustache';
import { isTable, type Table } from '../../../../config/checking.ts';
import { LIMITS } from '../../../../config/limits.ts';
import { causeOf, errorCode } from '../../../../config/messages/errors.ts';
import { checkTime, lookAtClock, nested } from '../../templates/budget.ts';
import { located, notAmong, quoted } from '../../templates/messages.ts';
import { type Piece, plainText, printPieces, type Render } from '../../templates/pieces.ts';
import type { TemplateSource } from '../../templates/template.ts';

type Token =
  | [type: '#' | '^', name: string, start: number, end: number, body: Token[]]
  | [type: 'text' | 'name' | '&' | '>' | '!' | '=', value: string, start: number];

interface Values {
  variables: Table;
  /** The values of the open sections, innermost first. */
  scopes?: unknown[];
}

/** What tinted-theming's builder escapes. mustache.js would also change `/`, `=` and backticks. */
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const TINTED8_NAME = /^(scheme|palette|ui|syntax)\./;

const has = (value: unknown, key: string): value is Table => isTable(value) && Object.hasOwn(value, key);

function lookUp(name: string, scopes: unknown[]): unknown {
  if (name === '.') return scopes[0];
  const path = name.split('.');
  const scope = scopes.find((one) => has(one, path[0] ?? ''));
  return path.reduce<unknown>((value, key) => (has(value, key) ? value[key] : undefined), scope);
}

const pieceOf = (token: Token): Piece<Values> => ({ offset: token[2], content: (render) => print(token, render) });

function print(token: Token, render: Render<Values>): string {
  const [type, name, offset] = token;
  const { variables, scopes = [variables], warn } = render;
  if (type === 'text') return name;
  const found = lookUp(name, scopes);
  if (type === 'name' || type === '&') {
    const text = plainText(found);
    if (found !== undefined) return type === '&' ? text : text.replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign);
    if (TINTED8_NAME.test(name)) throw new Error(`${quoted(name)} is for tinted8; use a base16 or base24 template`);
    warn(offset, name, () => notAmong(variables, 'name', name));
  }
  if (type === '>') warn(offset, name, () => `the partial ${quoted(name)} is left out, as builders have none`);
  if (type === '#' || type === '^') {
    const items: unknown[] = Array.isArray(found) ? found : found ? [found] : [];
    const section = (inner: unknown[]) => {
      checkTime();
      nested('a section', () => printPieces(token[4].map(pieceOf), { ...render, scopes: inner }));
    };
    if (type === '#') for (const item of items) section([item, ...scopes]);
    else if (items.length === 0) section(scopes);
  }
  return '';
}

/** Below this length, even the worst text is parsed in a few milliseconds. */
const SHORT = 2000;

/** Call within a budget. */
export function readMustache(source: TemplateSource): Piece<Values>[] {
  // A writer of its own, since the shared one would keep every template for good.
  const read = (): Token[] => new Mustache.Writer().parse(source.text);
  try {
    return (source.text.length < SHORT ? read() : interruptibly(read)).map(pieceOf);
  } catch (error) {
    const [, cause = causeOf(error), offset] = causeOf(error).match(/^(.*) at (\d+)$/s) ?? [];
    // A tag that is never closed is reported at the end of the text, far from where it starts.
    const start = cause === 'Unclosed tag' ? source.text.lastIndexOf('{{') : -1;
    throw located(source, start < 0 ? Number(offset ?? 0) : start, cause.charAt(0).toLowerCase() + cause.slice(1, 120));
  }
}

/** The parser takes quadratic time for some texts, and cannot be asked to stop. Only `node:vm` can interrupt it. */
function interruptibly<Result>(work: () => Result): Result {
  for (;;) {
    try {
      return runInNewContext('work()', { work }, { timeout: LIMITS.renderSeconds * 1100 });
    } catch (error) {
      if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      // It gets another try where the time went to other programs.
      lookAtClock();
    }
  }
}
