import type { Random } from '#simulation/simulator';
import type { QueueParams } from '../parameters';
import { joiningAt, type Queue, queueOf, speedAt } from '../queue';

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
    const { queue } = this;
    const { lambda, mu, c, K, N, Y, theta, hasTables } = queue;
    for (let event = 0; event < count; event++) {
      const busy = Math.min(this.present, c);
      const arriving =
        (N === Infinity ? 1 : Math.min(N, N + Y - this.present)) *
        lambda *
        (hasTables ? joiningAt(queue, this.present) : 1);
      const total =
        arriving + busy * mu * (hasTables ? speedAt(queue, this.present) : 1) + (this.present - busy) * theta;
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
