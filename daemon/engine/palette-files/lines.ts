import type { Swatch } from './format.ts';
import { fromModel } from './models.ts';

export interface Line {
  text: string;
  number: number;
}

/** The lines that are neither blank nor comments, after those of the header. Lazy, so a glance at the first is cheap. */
export function* eachContentLine(text: string, header = 0, comment = '#'): Generator<Line> {
  let number = 0;
  let filled = 0;
  for (const [untrimmed] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const line = { text: untrimmed.trim(), number: ++number };
    if (line.text && line.text !== '\x1a' && ++filled > header && !line.text.startsWith(comment)) yield line;
  }
}

export const contentLines = (...args: Parameters<typeof eachContentLine>): Line[] => [...eachContentLine(...args)];

export const notAColor = ({ number }: Line): Error => new Error(`line ${number} is not a colour`);

export const numbers = (text = ''): number[] => (text.match(/[^\s,]+/g) ?? []).map(Number);

/** Red, green and blue up to `top`, perhaps alpha, and then a name. */
export function colorRow(line: Line, top = 255, channels = 3): Swatch {
  const fields = line.text.split(/\s+/, channels);
  const values = fields.map((field) => Number(field) / top);
  if (values.length < channels || !values.every((value) => value >= 0 && value <= 1)) throw notAColor(line);
  const name = fields.reduce((rest, field) => rest.slice(field.length).trimStart(), line.text);
  return { hex: fromModel('rgb', values.slice(0, 3)), alpha: values[3], name };
}

/** What follows `start` in the first line that has it. */
export const lineAfter = (lines: Line[], start: string): string | undefined =>
  lines.find(({ text }) => text.startsWith(start))?.text.slice(start.length);

export const joinLines = (lines: string[], end = '\n'): string => lines.join(end) + end;
