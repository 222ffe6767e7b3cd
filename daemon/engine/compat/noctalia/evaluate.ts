// What each of noctalia's tags does. `at` is the tag's offset, for its warnings.
import { didYouMean } from '../../../../config/messages/suggest.ts';
import { checkTime } from '../../templates/budget.ts';
import { ownEntry } from '../../templates/jinja/runtime/host-data.ts';
import { blaming } from '../../templates/jinja/runtime/scope.ts';
import { notAmong, quoted } from '../../templates/messages.ts';
import { type Piece, printPieces, type Render } from '../../templates/pieces.ts';
import { printed, range, repeat, type Scoped } from '../matugen/evaluate.ts';
import { isTable, type Table } from '../matugen/values.ts';
import { asText, readColor } from './color.ts';
import { FILTERS } from './filters.ts';
import { ROLE_ALIASES } from './variables.ts';

export type Node = Piece<Scoped>;

interface Expression {
  at: number;
  path: string[];
  filters: { name: string; argument: string }[];
}

/** Far longer than a real tag. It bounds the time that the patterns below can take. */
export const LONGEST_TAG = 1000;
/** Other unknown tags are meant for the app that reads the output. */
const MEANT_AS_COLOR = /^\w+(\.\w+)?\.(default|dark|light)\.\w+$/;

function expression(text: string, at: number): Expression {
  const [base = '', ...calls] = (text.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? []).map((part) => part.trim());
  const filters = calls.filter(Boolean).map((call) => {
    const [head = '', name = ''] = call.match(/^([^\s:]*)\s*:?\s*/) ?? [];
    return { name, argument: call.slice(head.length) };
  });
  return { at, path: base.split('.'), filters };
}

export function readTag([written, inside = '', end]: RegExpExecArray, at: number): Pick<Node, 'content'> {
  if (!end || written.length - end.length > LONGEST_TAG) return { content: written };
  const tag = expression(inside, at);
  const content = (render: Render<Scoped>) => {
    const value = evaluate(tag, render);
    if (value !== undefined) return printed(asText(value), render);
    const name = tag.path.join('.');
    if (MEANT_AS_COLOR.test(name)) render.warn(at, name, () => `unknown name ${quoted(name)}`);
    return written;
  };
  return { content };
}

export function ifBlock(command: string, at: number, body: Node[], otherwise: Node[]): Node['content'] {
  const [head = '', not] = command.match(/^if\s+(not\s+)?/) ?? [];
  const condition = expression(command.slice(head.length).replace(/^\{\{(.*)\}\}$/s, '$1'), at);
  return (render) => printPieces(holds(evaluate(condition, render)) === Boolean(not) ? otherwise : body, render);
}

function holds(value: unknown): boolean {
  // In noctalia an unknown name is its own text, which counts as true.
  if (value === undefined) return true;
  if (Array.isArray(value) || isTable(value)) return Object.keys(value).length > 0;
  return !/^(|false|0|none)$/i.test(asText(value).trim());
}

export function forBlock(command: string, at: number, body: Node[]): Node['content'] {
  const [, listed, items] = command.replace(/\s+/g, ' ').match(/^for (.+?) in (.+)$/) ?? [];
  if (!listed || !items) throw new Error(`expected "for NAME in ITEMS", but found ${quoted(command)}`);
  const names = listed.trim().split(/ ?, ?/);
  const namesOf = (row: unknown[]) => Object.fromEntries(names.map((name, place) => [name, row[place]]));
  const [, start, end] = items.match(/^(-?\d{1,15})\.\.(-?\d{1,15})$/) ?? [];
  return (render) => {
    const value = start ? range(Number(start), Number(end)) : lookUp(items.split('.'), render.scopes);
    if (Array.isArray(value)) repeat(value, (item) => namesOf([item]), body, render);
    else if (isTable(value)) repeat(Object.entries(value), namesOf, body, render);
    else render.warn(at, items, () => `cannot loop over ${quoted(items)}`);
  };
}

function lookUp(path: string[], scopes: Table[]): unknown {
  const isRole = path[0] === 'colors';
  let value: unknown = scopes.find((scope) => Object.hasOwn(scope, path[0] ?? ''));
  for (const [index, written] of path.entries()) {
    const key = (isRole && index === 1 && ROLE_ALIASES.get(written)) || written;
    const table = isTable(value) ? value : {};
    value = Object.hasOwn(table, key) ? table[key] : readColor(value, key);
    if (value === undefined && isRole) {
      const hint = didYouMean(key, Object.keys(table));
      throw new Error(`unknown name ${quoted(path.slice(0, index + 1).join('.'))}${hint}`);
    }
  }
  return value;
}

/** Nothing for a name that is not noctalia's. */
function evaluate({ at, path, filters }: Expression, { scopes, warn }: Render<Scoped>): unknown {
  let value = lookUp(path, scopes);
  if (value === undefined) return undefined;
  if (path[0] === 'colors' && path.length !== 4) {
    throw new Error(`expected colors.ROLE.MODE.FORMAT, but found ${quoted(path.join('.'))}`);
  }
  for (const { name, argument } of filters) {
    checkTime();
    const apply = ownEntry(FILTERS, name);
    if (apply) value = blaming(name, () => apply(value, argument));
    else warn(at, name, () => notAmong(FILTERS, 'filter', name));
  }
  return value;
}
