/** The number waiting in each queue. A waiting customer can be picked at random in logarithmic time. */
export class FenwickTree {
  total = 0;
  private readonly tree: Int32Array;

  constructor(queues: number) {
    this.tree = new Int32Array(queues + 1);
  }

  add(queue: number, change: number): void {
    this.total += change;
    for (let node = queue + 1; node < this.tree.length; node += node & -node) this.tree[node] += change;
  }

  /** The queue of the customer that has `index` others before it, counting queue by queue. */
  queueOf(index: number): number {
    const { tree } = this;
    let queue = 0;
    let rank = index;
    for (let step = 1 << (31 - Math.clz32(tree.length)); step > 0; step >>= 1) {
      if (queue + step < tree.length && tree[queue + step] <= rank) {
        queue += step;
        rank -= tree[queue];
      }
    }
    return queue;
  }
}
