export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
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
