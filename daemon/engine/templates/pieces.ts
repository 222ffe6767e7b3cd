// Every syntax but Jinja reads a template into pieces. They are printed here, within the limits.
import type { SchemeContext } from '../scheme/context.ts';
import { spendOutput, withinBudget } from './budget.ts';
import { atOffset, type WarnOnce, warnOnce } from './messages.ts';
import type { Compiler, Delimiters, TemplateHost, TemplateSource, TextOptions } from './template.ts';

/** A render under way, with the values that its syntax needs. */
export type Render<Values> = Values & { source: TemplateSource; warn: WarnOnce; output: { text: string } };

/** A stretch of a template: plain text, a marker that is filled in, or a block, which prints its own pieces. */
export interface Piece<Values> {
  /** Where it starts in the template's text. */
  offset: number;
  content: string | ((render: Render<Values>) => string) | ((render: Render<Values>) => void);
  /** Reported at each render. */
  warning?: string;
}

/** A table or a list prints as nothing. */
export const plainText = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';

/** `pattern` is global or sticky. */
export function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Cuts the text, or a part of it, at each match of a global pattern. */
export function cutPieces<Values>(
  source: TemplateSource,
  pattern: RegExp,
  read: (match: RegExpExecArray, offset: number) => Omit<Piece<Values>, 'offset'>,
  [start, end] = [0, source.text.length],
): Piece<Values>[] {
  const pieces: Piece<Values>[] = [];
  let offset = start;
  const keepUpTo = (stop: number) => stop > offset && pieces.push({ offset, content: source.text.slice(offset, stop) });
  for (const match of source.text.slice(start, end).matchAll(pattern)) {
    const at = start + match.index;
    keepUpTo(at);
    pieces.push({ offset: at, ...atOffset(source, at, () => read(match, at)) });
    offset = at + match[0].length;
  }
  keepUpTo(end);
  return pieces;
}

export function printPieces<Values>(pieces: Piece<Values>[], render: Render<Values>): void {
  for (const { offset, content, warning } of pieces) {
    if (warning) render.warn(offset, warning, () => warning);
    atOffset(render.source, offset, () => {
      const text = typeof content === 'string' ? content : content(render);
      if (typeof text === 'string') render.output.text += spendOutput(text);
    });
  }
}

/** What the pieces print, apart from any output so far. */
export function textOf<Values>(pieces: Piece<Values>[], render: Values & Omit<Render<unknown>, 'output'>): string {
  const output = { text: '' };
  printPieces(pieces, { ...render, output });
  return output.text;
}

/** What a syntax makes its values from. */
export interface Given extends TextOptions {
  source: TemplateSource;
  delimiters: Delimiters;
  context: SchemeContext;
  host: TemplateHost;
}

export function compilerOf<Values>(
  read: (source: TemplateSource, delimiters: Delimiters) => Piece<Values>[],
  valuesOf: (given: Given) => Values,
): Compiler {
  return (source, delimiters) => {
    const pieces = withinBudget(() => read(source, delimiters));
    return (context, host, options) => {
      const values = valuesOf({ source, delimiters, context, host, ...options });
      return withinBudget(() => textOf(pieces, { ...values, source, warn: warnOnce(source, host.warn) }));
    };
  };
}

/** Renders a text that is no file of its own, such as a hook. */
export const textRenderer =
  (compile: Compiler) =>
  (source: TemplateSource, context: SchemeContext, host: TemplateHost, options?: TextOptions): string =>
    compile(source, {})(context, host, options);
