import type { Term } from '#framework/working';

/**
 * `S` is E[S], `ca` and `cs` are the two SCVs, and `r` is the offered load. With breakdowns, `S` and `cs` are those of the
 * effective service time. With batches, `X` is their mean size, and `pairs` is E[X(X − 1)].
 */
export type Symbols = Record<'lambda' | 'S' | 'ca' | 'cs' | 'c' | 'r' | 'rho', Term> & {
  batch?: Record<'X' | 'pairs', Term>;
};
