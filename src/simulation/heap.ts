/** A binary heap, with the least key first. It serves as an event list and as a priority queue. */
export class Heap<T> {
  size = 0;
  /** In heap order. Entries from `size` on are stale: the arrays never shrink, so a steady run allocates nothing. */
  keys: number[] = [Infinity];
  items: T[] = [];

  /** Among equal keys, the item with the least `tieBreak` comes first. */
  constructor(private readonly tieBreak?: (item: T) => number) {}

  /** Infinity if the heap is empty. */
  minKey(): number {
    return this.keys[0];
  }

  add(key: number, item: T): void {
    const { keys, items } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] < key || (keys[parent] === key && !this.winsTie(item, items[parent]))) break;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  /** Removes the first item. */
  take(): T {
    const { keys, items } = this;
    const taken = items[0];
    const last = --this.size;
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && this.precedes(child + 1, child)) child++;
      if (!this.precedes(child, last)) break;
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    keys[hole] = last > 0 ? keys[last] : Number.POSITIVE_INFINITY;
    items[hole] = items[last];
    return taken;
  }

  /** Removes the item at this index of `items`, by moving it to the top first. */
  takeAt(index: number): T {
    const { keys, items } = this;
    const taken = items[index];
    for (let hole = index; hole > 0; hole = (hole - 1) >> 1) {
      keys[hole] = keys[(hole - 1) >> 1];
      items[hole] = items[(hole - 1) >> 1];
    }
    this.take();
    return taken;
  }

  /** Gives every item a new key. */
  rekey(keyOf: (key: number, item: T) => number): void {
    const { keys, items, size } = this.copy();
    this.size = 0;
    for (let i = 0; i < size; i++) this.add(keyOf(keys[i], items[i]), items[i]);
  }

  copy(copyItem = (item: T): T => item): Heap<T> {
    const copy = new Heap(this.tieBreak);
    for (let i = 0; i < this.size; i++) copy.add(this.keys[i], copyItem(this.items[i]));
    return copy;
  }

  /** The items in order. */
  *[Symbol.iterator](): Iterator<T> {
    for (const rest = this.copy(); rest.size > 0; ) yield rest.take();
  }

  private precedes(i: number, j: number): boolean {
    const { keys } = this;
    return keys[i] < keys[j] || (keys[i] === keys[j] && this.winsTie(this.items[i], this.items[j]));
  }

  private winsTie(item: T, other: T): boolean {
    return this.tieBreak !== undefined && this.tieBreak(item) < this.tieBreak(other);
  }
}
