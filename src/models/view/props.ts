import type { MeasureValues } from '../core';

/** What a model's `view/Diagram.tsx` takes, as its default export. */
export interface DiagramProps<P, Snapshot = unknown> {
  params: P;
  /** The cheap measures for exactly these parameters; empty while there are none, as when unstable. */
  measures: MeasureValues;
  /** Present while the system runs: the simulator's state after its last event, and the model time now. */
  live?: { snapshot: Snapshot; time: number };
}
