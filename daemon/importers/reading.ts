import type * as v from 'valibot';
import { asTable, check, isTable, type Table } from '../../config/checking.ts';
import { readVerbatim } from '../../config/files/read-file.ts';
import { parseToml } from '../../config/formats/toml.ts';
import { LIMITS } from '../../config/limits.ts';
import { reporterOn } from '../../config/load.ts';
import { TingeError } from '../../config/messages/errors.ts';
import { didYouMean } from '../../config/messages/suggest.ts';
import { validateConfig } from '../../config/schema.ts';
import type { Setup } from './setup.ts';

export const ENTRY_HEADER = /^[ \t]*\[\[[ \t]*entry[ \t]*\]\]/gm;

export type Reading = ReturnType<typeof startReading>;

/** Gathers a set-up from another tool's config file, which is `parsed`. Whatever tinge cannot take becomes a warning. */
export function startReading(origin: string, text = readVerbatim(origin, LIMITS.configBytes)) {
  const setup: Setup = { origin, document: {}, warnings: [] };
  const reporter = reporterOn(numberEntries(text), origin, setup.warnings);
  const { warn, reject } = reporter;

  /** Runs one step of the reading, which a rejection ends. */
  function attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof TingeError)) throw error;
      setup.warnings.push(`${error.message.replace(/[^?]$/, '$&.')} It is left out`);
      return undefined;
    }
  }

  const put = (key: string[], value: unknown) => {
    setup.document = withValue(setup.document, key, value);
  };

  /** The members of a table that may be absent. */
  const members = (input: unknown, at: string[]) =>
    Object.entries(attempt(() => asTable(input ?? {}, at, reporter)) ?? {});

  return {
    ...reporter,
    parsed: parseToml(text, origin),
    setup,
    attempt,
    put,
    members,
    /** A table of `known` keys. `idle` ones are the tool's own, and stand for nothing here. */
    table(input: unknown, at: string[], known: string[], idle: string[] = []): Table {
      const table = Object.fromEntries(members(input, at));
      for (const key of Object.keys(table).filter((key) => !known.includes(key))) {
        const hint = didYouMean(key, [...known, ...idle]);
        warn([...at, key], idle.includes(key) ? 'has no meaning in tinge' : `is not a known key${hint}`);
      }
      return table;
    },
    /** A value that may be absent, if it is a good one. */
    value: <T>(schema: v.GenericSchema<unknown, T>, input: unknown, at: string[]) =>
      input === undefined ? undefined : attempt(() => check(schema, input, at, reporter)),
    /** Sets tinge's `key` to what stands at `at`, if it is a good value. */
    carry: (key: string[], input: unknown, at: string[]) =>
      attempt(() => {
        validateConfig(withValue({}, key, input), { warn, reject: (_, message) => reject(at, message) });
        put(key, input);
      }),
  };
}

/** Gives each `[[entry]]` of wallust 2 a key of its own, so that a warning can name its line. */
function numberEntries(text: string): string {
  let count = 0;
  return text.replace(ENTRY_HEADER, () => `[entry.${++count}]`);
}

/** A copy of the table with one more value, however deep. */
export function withValue(table: Table, [name, ...inner]: string[], value: unknown): Table {
  if (name === undefined || value === undefined) return table;
  const held = table[name];
  return { ...table, [name]: inner.length ? withValue(isTable(held) ? held : {}, inner, value) : value };
}
