import type { Random } from '#simulation/simulator';
import { isInformed, type ParallelParams } from '../parameters';
import { TournamentTree } from './tournament-tree';

/** Picks a queue for each arrival, by what the queues last reported. */
export class Dispatcher {
  readonly reported: TournamentTree;
  private readonly informed: boolean;
  /** The queues that have changed since the last update. */
  private readonly changed = new Set<number>();
  private period: number;
  private turn = 0;
  /** A sample is the first few of these, after they have been shuffled. */
  private readonly order: Int32Array;

  /** `report` is what a queue reports: its length, or under least-work when it will be free. */
  constructor(
    private readonly params: ParallelParams,
    private readonly random: Random,
    private readonly report: (queue: number) => number,
    now: number,
  ) {
    this.informed = isInformed(params.dispatch);
    this.reported = new TournamentTree(params.queues);
    this.order = Int32Array.from({ length: params.queues }, (_, queue) => queue);
    this.period = Math.floor(now / params.staleness);
    for (const queue of this.order) this.reported.set(queue, report(queue));
  }

  /** Call it before each event. The state has not changed since the last event, so it serves for any update in between. */
  passTo(now: number): void {
    if (this.params.staleness === 0) return;
    const period = Math.floor(now / this.params.staleness);
    if (period === this.period) return;
    this.period = period;
    for (const queue of this.changed) this.reported.set(queue, this.report(queue));
    this.changed.clear();
  }

  notice(queue: number): void {
    if (!this.informed) return;
    if (this.params.staleness > 0) this.changed.add(queue);
    else this.reported.set(queue, this.report(queue));
  }

  pick(): number {
    const { dispatch, queues } = this.params;
    if (dispatch === 'random') return this.random.below(queues);
    if (dispatch === 'round-robin') return this.turn++ % queues;
    return dispatch === 'sampled' ? this.leastOfSample() : this.reported.pickLeast(this.random);
  }

  /** The sample comes in random order, so keeping the first of the least breaks ties at random. */
  private leastOfSample(): number {
    const { order, reported } = this;
    let best = -1;
    for (let i = 0; i < this.params.choices; i++) {
      const j = i + this.random.below(order.length - i);
      const queue = order[j];
      order[j] = order[i];
      order[i] = queue;
      if (best < 0 || reported.get(queue) < reported.get(best)) best = queue;
    }
    return best;
  }
}
