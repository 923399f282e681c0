import { Deque } from '#simulation/deque';
import { Heap } from '#simulation/heap';

/** Each customer's service time, fixed on arrival, for a dispatcher that knows how much work each queue holds. */
export class Workloads {
  /** The end of each service under way, with its queue. */
  readonly ends = new Heap<number>();
  /** When each queue will be empty if nobody joins it; 0 if it is. */
  readonly freeAt: Float64Array;
  private readonly sizes: Deque<number>[];

  constructor(queues: number) {
    this.freeAt = new Float64Array(queues);
    this.sizes = Array.from({ length: queues }, () => new Deque<number>());
  }

  join(queue: number, size: number, now: number): void {
    if (this.sizes[queue].length === 0) this.ends.add(now + size, queue);
    this.sizes[queue].push(size);
    this.freeAt[queue] = Math.max(this.freeAt[queue], now) + size;
  }

  /** Ends the earliest service, and returns its queue. */
  finish(now: number): number {
    const queue = this.ends.take() | 0;
    const sizes = this.sizes[queue];
    sizes.shift();
    if (sizes.length > 0) this.ends.add(now + sizes.at(0), queue);
    else this.freeAt[queue] = 0;
    return queue;
  }

  /** Takes out a waiting customer, and returns its size. */
  leave(queue: number, place: number): number {
    const size = this.sizes[queue].removeAt(place);
    this.freeAt[queue] -= size;
    return size;
  }
}
