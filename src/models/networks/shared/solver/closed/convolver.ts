import { type Lattice, latticeOf } from './lattice';
import { isLoadDependent, type Queue, type Reduced } from './reduction';
import { blend, copyOf, delaySeries, quotient, type Series, sweep } from './series';

/** A value at the population vector with this number. */
export type OnLattice = (n: number) => number;

/** The means for a job that arrives at a load-dependent queue, by the population vector of the other jobs. */
export interface LoadDependentMeans<T> {
  slowdown: T;
  perWork?: OnLattice;
}

/** Copies the values that will be needed, before the series behind a function is overwritten. */
type Keep<T> = (value: OnLattice) => T;

/**
 * Multiplies series by the generating functions of stations. Let x = ρ + Σ D_k z_k, where ρ is the open classes' work.
 * A station with the service rates a₁, a₂, …, c has the function 1 + x/a₁ (1 + x/a₂ (… 1/(1 − x/c))). Every term is
 * positive, so nothing cancels, even where the rates decrease.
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
        isLoadDependent(queue)
          ? this.nested(G, queue, this.overGeometric(copyOf(G), queue), () => 1)
          : this.overGeometric(G, queue),
      series,
    );
  }

  /** Multiplies by weight / (1 − x/c), in place or into another series. */
  overGeometric(series: Series, { rate, openWork, demands }: Queue, weight = 1, into = series): Series {
    const spare = rate - openWork;
    const d = demands.map((demand) => demand / spare);
    sweep(this.lattice, into, series, (weight * rate) / spare, d, 'up');
    this.onSweep();
    return into;
  }

  /** The constants of the whole network, and the means at each load-dependent queue, by the queue's index. */
  withLoadDependent<T>(
    keepSlowdown: Keep<T>,
    keepPerWork: Keep<OnLattice>,
  ): { G: Series; dependent: Map<number, LoadDependentMeans<T>> } {
    const { queues } = this.reduced;
    const fixedRate = this.constants(queues.filter((queue) => !isLoadDependent(queue)));
    const dependent = new Map<number, LoadDependentMeans<T>>();
    if (!queues.some(isLoadDependent)) return { G: fixedRate, dependent };
    const G = this.joined(copyOf(fixedRate), queues.filter(isLoadDependent));
    const mean =
      (series: Series): OnLattice =>
      (n) =>
        quotient(series, n, G, n);
    this.eachLeftOut(fixedRate, queues.filter(isLoadDependent), (queue, others) => {
      const { first, rate: c, peak } = queue;
      // An arrival that finds j jobs stays (j + 1)/a(j + 1) service times. Σ (m + 1 + i) uⁱ = (m + 1 + u/(1 − u))/(1 − u).
      const tail = this.step(this.overGeometric(copyOf(others), queue), others, first.length + 1, queue, c);
      const slowdown = keepSlowdown(
        mean(this.nested(others, queue, this.overGeometric(tail, queue, 1 / c), (j) => (j + 1) / first[j])),
      );
      const busy =
        peak &&
        this.nested(
          others,
          queue,
          this.overGeometric(copyOf(others), queue, 1 / peak[first.length]),
          (j) => 1 / peak[j],
        );
      dependent.set(queues.indexOf(queue), { slowdown, perWork: busy && keepPerWork(mean(busy)) });
    });
    return { G, dependent };
  }

  /** Horner's rule over the first rates: the state with j jobs has the weight h(j), and `tail` holds the rest. */
  private nested(series: Series, queue: Queue, tail: Series, h: (j: number) => number): Series {
    return queue.first.reduceRight((inner, rate, j) => this.step(inner, series, h(j), queue, rate), tail);
  }

  /** inner ← weight · series + (x / rate) · inner. */
  private step(inner: Series, series: Series, weight: number, { openWork, demands }: Queue, rate: number): Series {
    const d = demands.map((demand) => demand / rate);
    if (openWork === 0) sweep(this.lattice, inner, series, weight, d, 'down');
    else {
      const inPlace = copyOf(inner);
      blend(inPlace, openWork / rate, series, weight);
      sweep(this.lattice, inner, inPlace, 1, d, 'down');
      this.onSweep();
    }
    this.onSweep();
    return inner;
  }

  /**
   * Calls `visit` for each queue, with the constants of the network that lacks only that queue. `series` holds those of
   * the network that lacks them all. Halving the list takes m log m convolutions and no subtraction, which removing a
   * station by deconvolution would need.
   */
  private eachLeftOut(series: Series, queues: Queue[], visit: (queue: Queue, others: Series) => void): void {
    if (queues.length === 1) visit(queues[0], series);
    if (queues.length <= 1) return;
    const [left, right] = [queues.slice(0, queues.length >> 1), queues.slice(queues.length >> 1)];
    this.eachLeftOut(this.joined(copyOf(series), right), left, visit);
    this.eachLeftOut(this.joined(series, left), right, visit);
  }
}
