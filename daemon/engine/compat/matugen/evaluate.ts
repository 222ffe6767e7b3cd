// What each of matugen's constructs does. The parser puts a template together from these.
import { checkTime, nested, reserveItems, reserveText } from '../../templates/budget.ts';
import { blaming } from '../../templates/jinja/runtime/scope.ts';
import { entryNamed } from '../../templates/messages.ts';
import { type Piece, printPieces, type Render, textOf } from '../../templates/pieces.ts';
import type { TemplateSource, TextOptions } from '../../templates/template.ts';
import { isColor } from './color.ts';
import { FILTERS } from './filters.ts';
import { describe, isTable, member, type Table, unknownName } from './values.ts';

/** What noctalia's templates need too. */
export interface Scoped extends Pick<TextOptions, 'print'> {
  /** The innermost loop's names come first, and the global ones last. */
  scopes: Table[];
}

export interface Values extends Scoped {
  /** Names that count only where the scopes lack them. */
  spare(): Table;
  include(name: string): { source: TemplateSource; nodes: Node[] };
}

/** One that only prints an expression has it as its `value`. */
export type Node = Piece<Values> & { value?: Expression };
export type Expression<Result = unknown> = (render: Render<Values>) => Result;

export const printed = (text: string, { print, output }: Render<Scoped>): string => print?.(text, output.text) ?? text;

export function range(start: number, end: number): number[] {
  const length = Math.max(0, end - start) || 0;
  reserveItems(length);
  return Array.from({ length }, (_, index) => start + index);
}

/** Prints the body for each item, with the names that it gives. */
export function repeat<Item, Own extends Scoped>(
  items: Item[],
  namesOf: (item: Item) => Table,
  body: Piece<Own>[],
  render: Render<Own>,
): void {
  items.forEach((item, index) => {
    checkTime();
    const loop = { index, first: index === 0, last: index === items.length - 1 };
    printPieces(body, { ...render, scopes: [{ loop, ...namesOf(item) }, ...render.scopes] });
  });
}

export function loop(names: [string, string?], items: Expression, body: Node[], isRange: boolean): Expression<void> {
  const [first, second] = names;
  return (render) => {
    const value = items(render);
    if (!Array.isArray(value) && !isTable(value)) throw new Error(`cannot loop over ${describe(value)}`);
    if (Array.isArray(value) && second) throw new Error('a loop over a list takes one name, not two');
    const namesOf = (key: unknown) => ({
      // matugen calls a range's variable `i`, whatever name the loop gives it.
      ...(isRange && { i: key }),
      [first]: key,
      ...(second && { [second]: member(value, String(key)) }),
    });
    repeat(Array.isArray(value) ? value : Object.keys(value).sort(), namesOf, body, render);
  };
}

export function include(name: string, render: Render<Values>): void {
  const { source, nodes } = render.include(name);
  nested('an include', () => printPieces(nodes, { ...render, source }));
}

/** A bare condition is written without delimiters, as in matugen 2, where any value counts as true or false. */
export function holds(value: unknown, isBare: boolean): boolean {
  if (typeof value === 'boolean') return value;
  if (!isBare) throw new Error(`a condition must be true or false, not ${describe(value)}`);
  return Array.isArray(value) || isTable(value) ? Object.keys(value).length > 0 : Boolean(value);
}

/** A branch that holds one expression gives its value. Any other gives its text. */
export function valueOfBranch(nodes: Node[], render: Render<Values>): unknown {
  const [only, ...others] = nodes.filter(({ content }) => typeof content !== 'string' || content.trim());
  return only?.value && others.length === 0 ? only.value(render) : textOf(nodes, { ...render, print: undefined });
}

export const OPERATIONS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

export function variable(path: string[]): Expression {
  return ({ scopes, spare }) => {
    let value: unknown = scopes.find((scope) => Object.hasOwn(scope, path[0] ?? '')) ?? scopes.at(-1);
    for (const [index, key] of path.entries()) {
      const walked = () => path.slice(0, index + 1);
      let next = member(value, key);
      if (next === undefined) next = walked().reduce<unknown>(member, spare());
      if (next === undefined) throw unknownName(walked(), value);
      value = next;
    }
    return value;
  };
}

/** Each call is a filter's name with its arguments. */
export function filtered(input: unknown, calls: [string, Expression[]][], render: Render<Values>): unknown {
  const format = isColor(input) ? input.format : 'hex';
  return calls.reduce((value, [name, args]) => {
    checkTime();
    const apply = entryNamed(FILTERS, 'filter', name);
    const call = { args: args.map((argument) => argument(render)), format };
    return blaming(name, () => {
      const result = apply(value, call);
      if (typeof result === 'string') reserveText(result.length);
      return result;
    });
  }, input);
}
