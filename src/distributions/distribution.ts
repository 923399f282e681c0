import type { ServiceShape, SizeShape } from './shapes';

/** The distribution of a time, scaled to mean 1. A gamma time is constant at an SCV of 0, and exponential at 1. */
export type Distribution = ServiceShape | SizeShape | { kind: 'gamma'; scv: number };
