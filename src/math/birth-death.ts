/** The states from `first` to `last`, of which `mode` is the likeliest. */
export type Extent = Record<'first' | 'mode' | 'last', number>;

/**
 * The unnormalized stationary distribution of a birth–death process, where `growth(n)` is p(n)/p(n − 1). It is built
 * outwards from the mode, so that no weight exceeds 1 and none overflows.
 */
export function weightsFromMode(growth: (n: number) => number, { first, mode, last }: Extent): Float64Array {
  const w = new Float64Array(last - first + 1);
  w[mode - first] = 1;
  for (let n = mode; n > first; n--) w[n - 1 - first] = w[n - first] / growth(n);
  for (let n = mode; n < last; n++) w[n + 1 - first] = w[n - first] * growth(n + 1);
  return w;
}
