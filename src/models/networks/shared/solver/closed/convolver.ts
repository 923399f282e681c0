import { type Lattice, latticeOf } from './lattice';
import { isPool, type Queue, type Reduced } from './reduction';
import { blend, copyOf, delaySeries, quotient, type Series, sweep } from './series';

/** A value at the population vector with this number. */
export type OnLattice = (n: number) => number;

/** What a job that comes to a pool meets there, when the other circulating jobs are those of a vector. */
export interface PoolMeans<T> {
  stretch: T;
  perWork?: OnLattice;
}

/** Copies what will be needed of a function whose series is about to be dropped. */
type Keep<T> = (value: OnLattice) => T;

/**
 * Multiplies series by stations' generating functions. With x = ρ + Σ D_k z_k for open work ρ, that of speeds a₁, a₂, …, c
 * is 1 + x/a₁ (1 + x/a₂ (… 1/(1 − x/c))). Every term is positive, so nothing cancels, even where the speeds fall.
 */
export class Convolver {
  readonly lattice: Lattice;
  private readonly populations: number[];
  private readonly reduced: Reduced;
  private readonly onSweep: () => void;

  constructor(populations: number[], reduced: Reduced, onSweep: () => void) {
    this.lattice = latticeOf(populations);
    this.populations = populations;
    this.reduced = reduced;
    this.onSweep = onSweep;
  }

  /** The constants G(n) of the delays together with these queues. */
  constants(queues: Queue[]): Series {
    return this.joined(delaySeries(this.lattice, this.populations, this.reduced.delay), queues);
  }

  /** The constants of a network once these queues are added to it. Uses up `series`. */
  joined(series: Series, queues: Queue[]): Series {
    return queues.reduce(
      (G, queue) =>
        isPool(queue)
          ? this.nested(G, queue, this.overGeometric(copyOf(G), queue), () => 1)
          : this.overGeometric(G, queue),
      series,
    );
  }

  /** Multiplies by weight / (1 − x/c), in place or into another series. */
  overGeometric(series: Series, { speed, openWork, demands }: Queue, weight = 1, into = series): Series {
    const spare = speed - openWork;
    const d = demands.map((demand) => demand / spare);
    sweep(this.lattice, into, series, (weight * speed) / spare, d, 'up');
    this.onSweep();
    return into;
  }

  /** The constants of the whole network, and the means at each of its pools, by the queue's index. */
  withPools<T>(keepStretch: Keep<T>, keepPerWork: Keep<OnLattice>): { G: Series; pools: Map<number, PoolMeans<T>> } {
    const { queues } = this.reduced;
    const withoutPools = this.constants(queues.filter((queue) => !isPool(queue)));
    const pools = new Map<number, PoolMeans<T>>();
    if (!queues.some(isPool)) return { G: withoutPools, pools };
    const G = this.joined(copyOf(withoutPools), queues.filter(isPool));
    const mean =
      (series: Series): OnLattice =>
      (n) =>
        quotient(series, n, G, n);
    this.eachLeftOut(withoutPools, queues.filter(isPool), (pool, others) => {
      const { first, speed: c, full } = pool;
      // An arrival that finds j jobs stays (j + 1)/a(j + 1) service times. Σ (m + 1 + i) uⁱ = (m + 1 + u/(1 − u))/(1 − u).
      const tail = this.step(this.overGeometric(copyOf(others), pool), others, first.length + 1, pool, c);
      const stretch = keepStretch(
        mean(this.nested(others, pool, this.overGeometric(tail, pool, 1 / c), (j) => (j + 1) / first[j])),
      );
      const busy =
        full &&
        this.nested(others, pool, this.overGeometric(copyOf(others), pool, 1 / full[first.length]), (j) => 1 / full[j]);
      pools.set(queues.indexOf(pool), { stretch, perWork: busy && keepPerWork(mean(busy)) });
    });
    return { G, pools };
  }

  /** Horner's rule over the first speeds: the state with j jobs counts h(j) times, and `tail` holds all later states. */
  private nested(series: Series, queue: Queue, tail: Series, h: (j: number) => number): Series {
    return queue.first.reduceRight((inner, speed, j) => this.step(inner, series, h(j), queue, speed), tail);
  }

  /** inner ← weight · series + (x / speed) · inner. */
  private step(inner: Series, series: Series, weight: number, { openWork, demands }: Queue, speed: number): Series {
    const d = demands.map((demand) => demand / speed);
    if (openWork === 0) sweep(this.lattice, inner, series, weight, d, 'down');
    else {
      const inPlace = copyOf(inner);
      blend(inPlace, openWork / speed, series, weight);
      sweep(this.lattice, inner, inPlace, 1, d, 'down');
      this.onSweep();
    }
    this.onSweep();
    return inner;
  }

  /**
   * Calls `visit` for each of the queues with the constants of the network that lacks only that one, given those that
   * lack them all. Halving the list does this in m log m joins, where dividing a station out would have to subtract.
   */
  private eachLeftOut(series: Series, queues: Queue[], visit: (queue: Queue, others: Series) => void): void {
    if (queues.length === 1) visit(queues[0], series);
    if (queues.length <= 1) return;
    const [left, right] = [queues.slice(0, queues.length >> 1), queues.slice(queues.length >> 1)];
    this.eachLeftOut(this.joined(copyOf(series), right), left, visit);
    this.eachLeftOut(this.joined(series, left), right, visit);
  }
}
