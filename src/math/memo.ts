/** Computes on first use, and only once. */
export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/** Keeps the `size` most recently used results. The key must hold everything that the result depends on. */
export function recentResults<T>(size: number): (key: string, compute: () => T) => T {
  const results = new Map<string, T>();
  return (key, compute) => {
    const value = results.has(key) ? (results.get(key) as T) : compute();
    results.delete(key);
    results.set(key, value);
    if (results.size > size) results.delete(results.keys().next().value as string);
    return value;
  };
}
