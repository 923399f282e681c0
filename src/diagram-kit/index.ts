// The parts that every model's diagram is drawn from.
export * from './Arrow';
export * from './Jobs';
export * from './Label';
export * from './Part';
export * from './props';
export * from './Queue';
export * from './Scene';
export * from './Server';
export type { Point } from './shapes';
export * from './unit';
