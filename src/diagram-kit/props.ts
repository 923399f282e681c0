import type { MeasureValues } from '../framework';

/** What a model's `view/Diagram.tsx` takes, as its default export. */
export interface DiagramProps<P, Snapshot = unknown> {
  params: P;
  /** The cheap measures for exactly these parameters. Those that do not exist, as when unstable, are missing. */
  measures: MeasureValues;
  /** Present while the system runs: the simulator's state after its last event, and the model time now. */
  live?: { snapshot: Snapshot; time: number };
}
