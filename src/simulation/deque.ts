import type { Random } from './simulator';

/** A double-ended queue in a ring buffer. */
export class Deque<T> {
  length = 0;
  /** Its length is a power of two. */
  private ring: T[] = new Array(4);
  private head = 0;

  /** The entry that has `index` others ahead of it. */
  at(index: number): T {
    return this.ring[(this.head + index) & (this.ring.length - 1)];
  }

  set(index: number, value: T): void {
    this.ring[(this.head + index) & (this.ring.length - 1)] = value;
  }

  push(value: T): void {
    // Two copies end to end hold the entries in order from the same head.
    if (this.length === this.ring.length) this.ring = this.ring.concat(this.ring);
    this.set(this.length++, value);
  }

  /** Removes the first entry. */
  shift(): T {
    const value = this.ring[this.head];
    this.head = (this.head + 1) & (this.ring.length - 1);
    this.length--;
    return value;
  }

  /** Removes the last entry. */
  pop(): T {
    return this.at(--this.length);
  }

  /** Removes an entry at random. The last entry takes its position. */
  takeAny(random: Random): T {
    const index = random.below(this.length);
    const value = this.at(index);
    this.set(index, this.pop());
    return value;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.length; i++) yield this.at(i);
  }
}
