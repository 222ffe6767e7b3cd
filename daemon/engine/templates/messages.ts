// The errors and warnings of a template, each with its file and line.
import { causeOf, printable, TingeError } from '../../../config/messages/errors.ts';
import { didYouMean } from '../../../config/messages/suggest.ts';
import { checkTime } from './budget.ts';
import type { TemplateHost, TemplateSource } from './template.ts';

const NAME_LENGTH = 80;
const CAUSE_LENGTH = 300;
const WARNING_COUNT = 20;

export const quoted = (name: string): string => `"${printable(name.slice(0, NAME_LENGTH))}"`;

export const notAmong = (known: object, kind: string, name: string): string =>
  `unknown ${kind} ${quoted(name)}${didYouMean(name, Object.keys(known))}`;

export function entryNamed<Entry>(table: Record<string, Entry>, kind: string, name: string): Entry {
  if (!Object.hasOwn(table, name)) throw new Error(notAmong(table, kind, name));
  return table[name] as Entry;
}

function placeOf({ path, text }: TemplateSource, offset: number): string {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return `${path}:${line}`;
}

/** Gives an error its file and line, unless it has them already. */
export function located(source: TemplateSource, offset: number, error: unknown): TingeError {
  if (error instanceof TingeError) return error;
  return new TingeError(`${placeOf(source, offset)}: ${printable(causeOf(error).slice(0, CAUSE_LENGTH))}`);
}

/** Runs one step, if there is time left, and blames that offset for any error. */
export function atOffset<Result>(source: TemplateSource, offset: number, work: () => Result): Result {
  try {
    checkTime();
    return work();
  } catch (error) {
    throw located(source, offset, error);
  }
}

/** Warns about a name or a tag, which `key` stands for. The message is worded only if it is given. */
export type WarnOnce = (offset: number, key: string, message: () => string) => void;

/** Each warning is given once, at its first place. */
export function warnOnce(source: TemplateSource, warn: TemplateHost['warn']): WarnOnce {
  const given = new Set<string>();
  return (offset, key, message) => {
    if (given.has(key) || given.size >= WARNING_COUNT) return;
    given.add(key);
    warn(`${placeOf(source, offset)}: ${message()}`);
  };
}
