export { ChainWriter, doubled, exitRates, type SparseChain } from './chain';
export { type Classes, classesOf, membersOf } from './classes';
export { exploreChain } from './explore';
export { type LongRun, longRun, passage } from './long-run';
export type { Method, Progress } from './stationary';
