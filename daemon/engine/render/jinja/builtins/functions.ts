import { reserveItems } from '../../budget.ts';
import { compare } from '../runtime/operators.ts';
import { withParameters } from '../runtime/parameters.ts';
import {
  type Callable,
  Dict,
  dictOf,
  dictOver,
  type Keywords,
  mismatch,
  toWhole,
  type Value,
} from '../runtime/values.ts';

function range(first: Value, second?: Value, step: Value = 1n): Value {
  const [start, stop] = second === undefined ? [0, toWhole(first)] : [toWhole(first), toWhole(second)];
  const stride = toWhole(step);
  if (stride === 0) throw new Error('the step cannot be 0');
  const length = Math.max(0, Math.ceil((stop - start) / stride));
  reserveItems(length);
  return Array.from({ length }, (_, index) => BigInt(start + index * stride));
}

function entriesOf([base = dictOf([])]: Value[], keywords: Keywords): [Value, Value][] {
  if (!(base instanceof Dict)) throw mismatch('a map', base);
  return [...base.entries(), ...keywords].sort(([a], [b]) => compare(a, b));
}

function namespace(args: Value[], keywords: Keywords): Dict {
  const members = new Map(entriesOf(args, keywords));
  reserveItems(members.size);
  const dict = dictOver(members);
  dict.set = (name, value) => members.set(name, value);
  return dict;
}

export const FUNCTIONS: Record<string, Callable> = {
  range: withParameters(['start', 'stop?', 'step?'], range),
  dict: (args, keywords) => dictOf(entriesOf(args, keywords)),
  namespace,
};
