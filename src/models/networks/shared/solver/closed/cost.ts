import { brief, Refusal, type Work } from '#framework';
import { withCommas } from '#text/with-commas';
import { latticeSize } from './lattice';
import type { Queue } from './reduction';

export const MAX_VECTORS = 4_000_000;
/** Multiplications and additions: about half a minute's worth. */
const MAX_STEPS = 9e9;
const MAX_BYTES = 400e6;

/** What an exact method will need, known before it starts. */
export interface Cost {
  /** Passes over the lattice. */
  sweeps: number;
  /** The memory held for each population vector. */
  bytes: number;
}

export const SERIES_BYTES = 12;

export function sweepsToJoin(queues: Queue[]): number {
  return queues.reduce((sweeps, { first, openWork }) => sweeps + 1 + first.length * (openWork > 0 ? 2 : 1), 0);
}

/** The sweeps of `Convolver.eachLeftOut`, including those for the means at each queue. */
export function sweepsToLeaveOut(queues: Queue[]): number {
  if (queues.length <= 1) return queues.length === 0 ? 0 : 2 + sweepsToJoin(queues) * (queues[0].peak ? 2 : 1);
  const half = queues.length >> 1;
  return sweepsToJoin(queues) + sweepsToLeaveOut(queues.slice(0, half)) + sweepsToLeaveOut(queues.slice(half));
}

/** The series that `Convolver.eachLeftOut` holds at once. */
export function depthToLeaveOut(queues: Queue[]): number {
  return queues.length === 0 ? 0 : Math.ceil(Math.log2(queues.length)) + 2;
}

export function stepsOf(populations: number[], sweeps: number): number {
  // A vector costs one step for each class that has jobs in it, and about two of its own.
  const each = populations.reduce((steps, N) => steps + N / (N + 1), 2);
  return latticeSize(populations) * each * sweeps;
}

function excess(populations: number[], { sweeps, bytes }: Cost): string | null {
  const vectors = latticeSize(populations);
  const steps = stepsOf(populations, sweeps);
  if (vectors > MAX_VECTORS) {
    return `${brief(vectors)} population vectors, past the limit of ${withCommas(MAX_VECTORS)}`;
  }
  if (steps > MAX_STEPS) return `${brief(steps, 3)} steps, past the limit of ${brief(MAX_STEPS)}`;
  if (vectors * bytes > MAX_BYTES) {
    return `${Math.ceil((vectors * bytes) / 1e6)} MB of memory, past the limit of ${MAX_BYTES / 1e6} MB`;
  }
  return null;
}

/** Refuses what is too large. Otherwise returns a function to call after each sweep, which reports the progress. */
export function budget(populations: number[], cost: Cost, work: Work): (sweeps?: number) => void {
  const needed = excess(populations, cost);
  if (needed) {
    throw new Refusal(
      'too-large',
      `An exact answer needs ${needed}. Lower the populations, or set the method to "approximate".`,
    );
  }
  let done = 0;
  return (sweeps = 1) => {
    done += sweeps;
    work.progress(Math.min(done / cost.sweeps, 1));
  };
}
