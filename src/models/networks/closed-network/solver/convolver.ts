import { type Lattice, latticeOf } from './lattice';
import type { Queue, Reduced } from './network';
import { copyOf, delaySeries, type Series, sweep, zeroSeries } from './series';

/**
 * Multiplies series by stations' generating functions. With x = Σ D_k z_k, that of c servers is P(x) / (1 − x/c), where
 * P(x) = Σ_{j<c} (1 − j/c) x^j / j!. Every term is positive, so nothing cancels however many servers there are.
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
      (G, queue) => this.overGeometric(queue.servers > 1 ? this.timesPolynomial(G, queue, 0) : G, queue),
      series,
    );
  }

  /** Divides by 1 − x/c, in place. */
  overGeometric(series: Series, { servers, demands }: Queue): Series {
    this.pass(series, series, 1, demands, 1 / servers, 'up');
    return series;
  }

  /** A new series: `series` times P(x), or times its derivative Σ_{j<c−1} (1 − (j+1)/c) x^j / j!, by Horner's rule. */
  timesPolynomial(series: Series, { servers: c, demands }: Queue, derivative: 0 | 1): Series {
    const product = zeroSeries(this.lattice);
    const degree = c - 1 - derivative;
    for (let j = degree; j >= 0; j--) {
      this.pass(product, series, (c - j - derivative) / c, demands, j === degree ? 0 : 1 / (j + 1), 'down');
    }
    return product;
  }

  /**
   * Calls `visit` for each of the queues with the constants of the network that lacks only that one, given those that
   * lack them all. Halving the list does this in m log m joins, where dividing a station out would have to subtract.
   */
  eachLeftOut(series: Series, queues: Queue[], visit: (queue: Queue, others: Series) => void): void {
    if (queues.length === 1) visit(queues[0], series);
    if (queues.length <= 1) return;
    const [left, right] = [queues.slice(0, queues.length >> 1), queues.slice(queues.length >> 1)];
    this.eachLeftOut(this.joined(copyOf(series), right), left, visit);
    this.eachLeftOut(this.joined(series, left), right, visit);
  }

  private pass(to: Series, from: Series, weight: number, D: Float64Array, scale: number, way: 'up' | 'down'): void {
    const d = D.map((demand) => demand * scale);
    sweep(this.lattice, to, from, weight, d, way);
    // The first pass of Horner's rule only scales, and is not counted.
    if (scale > 0) this.onSweep();
  }
}

export function hasSeveralServers(queue: Queue): boolean {
  return queue.servers > 1;
}
