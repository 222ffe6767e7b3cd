export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/** Computes once for each object, for as long as that object lives. */
export function oncePer<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/** An object whose values are each computed when first read. Spreading it computes them all. */
export function lazyRecord<T>(entries: Iterable<readonly [string, () => T]>): Record<string, T> {
  const record = {};
  for (const [name, compute] of entries) {
    Object.defineProperty(record, name, { get: once(compute), enumerable: true, configurable: true });
  }
  return record;
}
