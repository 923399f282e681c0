import type { Term } from '#framework/working';

/** `S` is E[S], `ca` and `cs` are the two SCVs, and `r` is the offered load. */
export type Symbols = Record<'S' | 'ca' | 'cs' | 'c' | 'r' | 'rho', Term>;
