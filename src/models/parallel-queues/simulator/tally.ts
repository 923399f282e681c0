/** A count for each queue, in a Fenwick tree, so that one of all those counted can be picked in logarithmic time. */
export class Tally {
  total = 0;
  private readonly tree: Int32Array;
  /** The queue and the rank within it that `locate` found. They are fields so that a pick allocates nothing. */
  queue = 0;
  rank = 0;

  constructor(queues: number) {
    this.tree = new Int32Array(queues + 1);
  }

  add(queue: number, change: number): void {
    this.total += change;
    for (let node = queue + 1; node < this.tree.length; node += node & -node) this.tree[node] += change;
  }

  /** Finds the one that has `index` others before it, counting queue by queue. */
  locate(index: number): void {
    const { tree } = this;
    let queue = 0;
    let rank = index;
    for (let step = 1 << (31 - Math.clz32(tree.length)); step > 0; step >>= 1) {
      if (queue + step < tree.length && tree[queue + step] <= rank) {
        queue += step;
        rank -= tree[queue];
      }
    }
    this.queue = queue;
    this.rank = rank;
  }
}
