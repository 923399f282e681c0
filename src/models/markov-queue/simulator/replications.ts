import type { Random } from '#simulation/simulator';
import { type Queue, type QueueParams, queueOf } from '../parameters';

/** Short runs, one after another, each from the initial number until the time asked about. */
export class Replications {
  finished = 0;
  /** The number present at the end, summed over the finished runs. */
  presentSum = 0;
  private readonly queue: Queue;
  private present: number;
  private clock = 0;

  constructor(
    private readonly params: QueueParams,
    private readonly random: Random,
  ) {
    this.queue = queueOf(params);
    this.present = params.initial;
  }

  /** Every duration is exponential, so the next event is a race between an arrival, the services and the abandonments. */
  advance(count: number): void {
    const { lambda, mu, c, K, N, theta } = this.queue;
    for (let event = 0; event < count; event++) {
      const busy = Math.min(this.present, c);
      const arriving = N === Infinity ? lambda : (N - this.present) * lambda;
      const total = arriving + busy * mu + (this.present - busy) * theta;
      this.clock += this.random.exponential() / total;
      if (this.clock > this.params.time) this.restart();
      else if (this.random.uniform() * total >= arriving) this.present--;
      else if (this.present < K) this.present++;
    }
  }

  private restart(): void {
    this.finished++;
    this.presentSum += this.present;
    this.present = this.params.initial;
    this.clock = 0;
  }
}
