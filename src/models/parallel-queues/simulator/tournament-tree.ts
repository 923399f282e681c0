import type { Random } from '#simulation/simulator';

/** A number for each queue. A queue with the least number can be picked in logarithmic time. */
export class TournamentTree {
  private readonly leaves: number;
  private readonly least: Float64Array;
  /** How many queues under each node share its least. */
  private readonly ties: Int32Array;

  constructor(queues: number) {
    this.leaves = 2 ** Math.ceil(Math.log2(queues));
    this.least = new Float64Array(2 * this.leaves).fill(Infinity);
    this.ties = new Int32Array(2 * this.leaves);
  }

  get(queue: number): number {
    return this.least[this.leaves + queue];
  }

  set(queue: number, value: number): void {
    const { least, ties } = this;
    least[this.leaves + queue] = value;
    ties[this.leaves + queue] = 1;
    for (let node = (this.leaves + queue) >> 1; node > 0; node >>= 1) {
      const [left, right] = [least[2 * node], least[2 * node + 1]];
      least[node] = Math.min(left, right);
      ties[node] = (left <= right ? ties[2 * node] : 0) + (right <= left ? ties[2 * node + 1] : 0);
    }
  }

  /** Ties are broken at random. */
  pickLeast(random: Random): number {
    const { least, ties } = this;
    let [node, rank] = [1, random.below(ties[1])];
    while (node < this.leaves) {
      const onLeft = least[2 * node] === least[node] ? ties[2 * node] : 0;
      node = 2 * node + (rank < onLeft ? 0 : 1);
      if (rank >= onLeft) rank -= onLeft;
    }
    return node - this.leaves;
  }
}
