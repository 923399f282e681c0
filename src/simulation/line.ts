/** A waiting line of numbers, such as arrival times, in a ring that grows only with the line. */
export class Line {
  length = 0;
  private ring = new Float64Array(16);
  private head = 0;

  /** The entry that has `index` others ahead of it. */
  at(index: number): number {
    return this.ring[(this.head + index) & (this.ring.length - 1)];
  }

  set(index: number, value: number): void {
    this.ring[(this.head + index) & (this.ring.length - 1)] = value;
  }

  push(value: number): void {
    if (this.length === this.ring.length) this.grow();
    this.set(this.length++, value);
  }

  /** Removes the first. */
  shift(): number {
    const value = this.ring[this.head];
    this.head = (this.head + 1) & (this.ring.length - 1);
    this.length--;
    return value;
  }

  /** Removes the last. */
  pop(): number {
    return this.at(--this.length);
  }

  /** Removes one entry and keeps the order of the rest, moving the shorter side. */
  removeAt(index: number): number {
    const value = this.at(index);
    if (2 * index < this.length) {
      for (let i = index; i > 0; i--) this.set(i, this.at(i - 1));
      this.shift();
    } else {
      for (let i = index + 1; i < this.length; i++) this.set(i - 1, this.at(i));
      this.pop();
    }
    return value;
  }

  /** The first `most` entries, for a snapshot. */
  first(most: number): number[] {
    return Array.from({ length: Math.min(most, this.length) }, (_, i) => this.at(i));
  }

  private grow(): void {
    const ring = new Float64Array(2 * this.length);
    for (let i = 0; i < this.length; i++) ring[i] = this.at(i);
    this.ring = ring;
    this.head = 0;
  }
}
