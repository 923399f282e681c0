import type { Random } from '../simulator';
import type { Job } from './job';
import { LeastAttained } from './least-attained';
import { type Preemption, Queueing } from './queueing';
import { FifoQueue, LifoQueue, RandomQueue, type Rank, RankedQueue } from './queues';
import type { Discipline } from './station';

/** With several servers, only a random choice makes preemptive LCFS a symmetric queue, which has a product form. */
function preemptAny(random: Random): Preemption {
  return (_, inService) => inService[inService.length > 1 ? random.below(inService.length) : 0];
}

/** The least rank is served first, and a service is never interrupted. */
function byRank(rank: Rank): Discipline {
  return new Queueing(new RankedQueue(rank));
}

/** The same, but the job in service with the greatest rank gives way to an arrival with a lesser one. */
function preemptiveByRank(rank: Rank): Discipline {
  const later = (a: Job, b: Job): Job => ((rank(a) - rank(b) || a.id - b.id) > 0 ? a : b);
  return new Queueing(new RankedQueue(rank), (arrival, inService) => {
    const last = inService.reduce(later, arrival);
    return last === arrival ? undefined : last;
  });
}

/** Every discipline, by its usual abbreviation. */
export const DISCIPLINES = {
  fcfs: () => new Queueing(new FifoQueue()),
  lcfs: () => new Queueing(new LifoQueue()),
  plcfs: (random) => new Queueing(new LifoQueue(), preemptAny(random)),
  random: (random) => new Queueing(new RandomQueue(random)),
  /** Jobs wait only past the station's `sharingLimit`. */
  ps: () => new Queueing(new FifoQueue(), undefined, true),
  /** Class 0 has the highest priority. */
  priority: () => byRank(({ jobClass }) => jobClass),
  preemptivePriority: () => preemptiveByRank(({ jobClass }) => jobClass),
  sjf: () => byRank(({ size }) => size),
  psjf: () => preemptiveByRank(({ size }) => size),
  srpt: () => preemptiveByRank(({ left }) => left),
  las: () => new LeastAttained(),
} satisfies Record<string, (random: Random) => Discipline>;
