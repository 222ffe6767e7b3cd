import type { InferOutput } from 'valibot';
import type { KINDS } from './values.ts';

type Kind = keyof typeof KINDS;

/** The kinds of value that a setting can take. Plain data, so that the client needs no validator to list them. */
export type SettingType =
  | { kind: 'choice'; values: readonly string[]; aliases?: Record<string, string> }
  | { kind: 'number'; min: number; max: number }
  | { kind: Kind };

export interface Setting {
  type: SettingType;
  about: string;
  default?: unknown;
  /** Other keys that mean the same. */
  aliases?: readonly string[];
  /** Its command-line flag, in commander's notation. */
  flag: string;
}

/** On by default where its flag turns it off. */
export const toggle = (flag: string, about: string) =>
  ({ type: { kind: 'boolean' }, default: flag.startsWith('--no-'), flag, about }) as const;

export const list = (flag: string, about: string) => ({ type: { kind: 'list' }, default: [], flag, about }) as const;

type ValueOfType<T> = T extends { values: readonly (infer Value)[] }
  ? Value
  : T extends { kind: Kind }
    ? Readonly<InferOutput<(typeof KINDS)[T['kind']]>>
    : number;

export type ValuesOf<Table extends Record<string, Setting>> = {
  -readonly [Key in keyof Table]:
    | ValueOfType<Table[Key]['type']>
    | (Table[Key] extends { default: unknown } ? never : undefined);
};
