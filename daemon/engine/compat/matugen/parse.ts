import { nested } from '../../templates/budget.ts';
import { located } from '../../templates/messages.ts';
import { printPieces, type Render } from '../../templates/pieces.ts';
import type { Delimiters, TemplateSource } from '../../templates/template.ts';
import type { Expression, Node, Values } from './evaluate.ts';
import { filtered, holds, include, loop, OPERATIONS, printed, range, valueOfBranch, variable } from './evaluate.ts';
import { Scanner } from './scanner.ts';
import { asNumber, asText } from './values.ts';

const NUMBER = /[-+]?\d+(\.\d+)?/y;
const INTEGER = /[-+]?\d+/y;
const IF = /if\b/y;
const NOT = /not\b/y;
const IN = /in\b/y;
// noctalia needs no colon before an argument, and takes these two kinds of text as well.
const BARE_ARGUMENT = /[-+]?\d|["'#]/y;
const OTHER_TEXT = /'[^'\n]*'|#[0-9a-f]{6}/iy;

/** Call within a budget, which bounds the nesting. */
export function parse(source: TemplateSource, delimiters: Delimiters): Node[] {
  const scanner = new Scanner(source.text, delimiters);
  try {
    return body(scanner, []).nodes;
  } catch (error) {
    throw located(source, scanner.at, error);
  }
}

/** Reads nodes up to the end of the text, or up to and including the first word of a tag in `ends`. */
function body(scanner: Scanner, ends: string[]): { nodes: Node[]; end?: string } {
  const nodes: Node[] = [];
  for (;;) {
    nodes.push({ offset: scanner.at, content: scanner.plainText() });
    const offset = scanner.at;
    const tag = scanner.openTag();
    if (!tag) return { nodes };
    if (tag === 'expression') {
      const value = expressionTag(scanner);
      nodes.push({ offset, value, content: (render) => printed(asText(value(render)), render) });
      continue;
    }
    const word = scanner.name('"if", "for" or "include"');
    if (ends.includes(word)) return { nodes, end: word };
    nodes.push({ offset, content: nested('a block', () => block(scanner, word, offset, ends)) });
  }
}

/** Bounds how deep it can go when it runs. */
const bounded =
  <Result>(what: string, run: Expression<Result>): Expression<Result> =>
  (render) =>
    nested(what, () => run(render));

function block(scanner: Scanner, word: string, at: number, ends: string[]): Expression<void> {
  if (word === 'if') return choice(scanner, at, printPieces);
  if (word === 'for') return bounded('a block', forBlock(scanner, at));
  if (word !== 'include') {
    throw new Error(`expected ${['if', 'for', 'include', ...ends].join(', ')}, but found "${word}"`);
  }
  const name = scanner.quoted() ?? scanner.name('the name of an entry');
  closeBlock(scanner);
  return (render) => include(name, render);
}

const closeBlock = (scanner: Scanner) => scanner.expect(scanner.marks.block_postfix);

function enclosed(scanner: Scanner, at: number, ends: string[]): ReturnType<typeof body> {
  const read = body(scanner, ends);
  if (read.end) return read;
  scanner.at = at;
  throw new Error(`this block has no "${ends.at(-1)}"`);
}

/** `use` gets the branch that is taken. */
function choice<Result>(scanner: Scanner, at: number, use: (nodes: Node[], render: Render<Values>) => Result) {
  const branch = (ends: string[]) => {
    closeBlock(scanner);
    scanner.skipSpace();
    return enclosed(scanner, at, ends);
  };
  const negated = scanner.match(NOT) !== undefined;
  const isBare = !scanner.sees(scanner.marks.expr_prefix);
  const condition = pipeline(scanner);
  const { nodes, end } = branch(['else', 'endif']);
  let otherwise: Node[] = [];
  if (end === 'else' && scanner.match(IF)) {
    otherwise = [{ offset: scanner.at, content: nested('a block', () => block(scanner, 'if', scanner.at, [])) }];
  } else {
    if (end === 'else') otherwise = branch(['endif']).nodes;
    closeBlock(scanner);
  }
  return bounded('a block', (render) => use(holds(condition(render), isBare) === negated ? otherwise : nodes, render));
}

function forBlock(scanner: Scanner, at: number): Expression<void> {
  const [first, second] = [scanner.name('a name'), scanner.take(',') ? scanner.name('a name') : undefined];
  if (!scanner.match(IN)) scanner.missing('"in"');
  const start = scanner.match(INTEGER);
  const items = start ? rangeFrom(Number(start), scanner) : pipeline(scanner);
  closeBlock(scanner);
  const { nodes } = enclosed(scanner, at, ['endfor']);
  closeBlock(scanner);
  return loop([first, second], items, nodes, Boolean(start));
}

function rangeFrom(start: number, scanner: Scanner): Expression {
  scanner.expect('..');
  const end = Number(scanner.match(INTEGER) ?? scanner.missing('a whole number'));
  return () => range(start, end);
}

function expressionTag(scanner: Scanner): Expression {
  const expression = nested('an expression', () => pipeline(scanner));
  scanner.expect(scanner.marks.expr_postfix);
  return expression;
}

function pipeline(scanner: Scanner): Expression {
  const input = arithmetic(scanner, variable);
  const filters: [string, Expression[]][] = [];
  while (scanner.takeSign('|')) {
    const args: Expression[] = [];
    filters.push([scanner.name('the name of a filter'), args]);
    if (scanner.takeSign(':') || scanner.seesInTag(BARE_ARGUMENT)) {
      do args.push(arithmetic(scanner, wordOrVariable));
      while (scanner.takeSign(','));
    }
  }
  return filters.length ? bounded('an expression', (render) => filtered(input(render), filters, render)) : input;
}

/** As an argument, a single word stands for itself. */
const wordOrVariable: typeof variable = (path) => (path.length === 1 ? () => path[0] : variable(path));

function arithmetic(scanner: Scanner, naming: typeof variable): Expression {
  const left = operand(scanner, naming);
  const [, operate] = Object.entries(OPERATIONS).find(([sign]) => scanner.takeSign(sign)) ?? [];
  if (!operate) return left;
  const right = operand(scanner, naming);
  return (render) => operate(asNumber(left(render)), asNumber(right(render)));
}

function operand(scanner: Scanner, naming: typeof variable): Expression {
  const tag = scanner.openTag();
  if (tag === 'expression') return expressionTag(scanner);
  if (tag === 'block') {
    if (!scanner.match(IF)) scanner.missing('"if"');
    return nested('a block', () => choice(scanner, scanner.at, valueOfBranch));
  }
  const number = scanner.match(NUMBER);
  const value = number ? Number(number) : (scanner.quoted() ?? scanner.match(OTHER_TEXT)?.replaceAll("'", ''));
  if (value !== undefined) return () => value;
  const path = [scanner.name('a value')];
  while (scanner.takeSign('.')) path.push(scanner.name('a name (a number is written as _10)'));
  return naming(path);
}
