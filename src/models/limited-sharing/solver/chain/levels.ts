import { kronecker, Sparse } from '#math/dense';
import type { Level } from '#math/qbd';
import type { Traffic } from '../traffic';
import { poolOf, type ServicePool } from './pools';

/** The blocks of the generator. A level counts the requests present; a phase is (arrival phase, pool). */
export class LevelBlocks {
  /** D0 without its diagonal. */
  readonly silent: Sparse;
  readonly D1: Sparse;
  readonly sameArrivalPhase: Sparse;
  readonly traffic: Traffic;

  constructor(traffic: Traffic) {
    this.traffic = traffic;
    this.silent = Sparse.fromRows(traffic.arrivals.D0.map((row, i) => row.with(i, 0)));
    this.D1 = Sparse.fromRows(traffic.arrivals.D1);
    this.sameArrivalPhase = Sparse.identity(this.D1.rows);
  }

  pool(k: number): ServicePool {
    return poolOf(this.traffic.service, k);
  }

  /** The rates up from k − 1 requests to the k of this pool, where a thread is free. */
  admitting(pool: ServicePool): Sparse {
    return kronecker(this.D1, pool.start);
  }

  /** k requests, all in service. Arrivals join `next`, the pool of k + 1; without it they wait. */
  serving(k: number, pool: ServicePool = this.pool(k), next?: ServicePool): Level {
    const same = Sparse.identity(pool.size);
    const ratePerJob = 1 / Math.max(k, 1);
    return {
      down: kronecker(this.sameArrivalPhase, pool.finish, ratePerJob),
      local: kronecker(this.silent, same).addKronecker(this.sameArrivalPhase, pool.move, ratePerJob),
      up: next ? this.admitting(next) : kronecker(this.D1, same),
    };
  }

  /** Level k of a system with more than k threads. */
  withThreadFree(k: number): Level {
    return this.serving(k, this.pool(k), this.pool(k + 1));
  }

  /** Any level above m, given level m itself. */
  queueing(m: number, full: Level, pool: ServicePool = this.pool(m)): Level {
    return { ...full, down: kronecker(this.sameArrivalPhase, pool.replace, 1 / m) };
  }

  /** The probability that an arrival finds one of the phases whose time-average probabilities are `pi`. */
  seenOnArrival(pi: Float64Array): number {
    const poolSize = pi.length / this.D1.rows;
    const rates = this.D1.rowSums();
    return pi.reduce((total, p, state) => total + p * (rates[Math.floor(state / poolSize)] / this.traffic.rho), 0);
  }
}
