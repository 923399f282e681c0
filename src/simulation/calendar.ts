/** Future events in a binary heap, earliest first. Each carries one number, whose meaning is the simulator's. */
export class Calendar {
  size = 0;
  private times = new Float64Array(16);
  private payloads = new Float64Array(16);

  /** Infinity if there is no event. */
  nextTime(): number {
    return this.size > 0 ? this.times[0] : Number.POSITIVE_INFINITY;
  }

  add(time: number, payload: number): void {
    if (this.size === this.times.length) this.grow();
    const { times, payloads } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (times[parent] <= time) break;
      times[hole] = times[parent];
      payloads[hole] = payloads[parent];
      hole = parent;
    }
    times[hole] = time;
    payloads[hole] = payload;
  }

  /** Removes the earliest event, and returns its payload. */
  take(): number {
    const { times, payloads } = this;
    const taken = payloads[0];
    const last = --this.size;
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && times[child + 1] < times[child]) child++;
      if (times[last] <= times[child]) break;
      times[hole] = times[child];
      payloads[hole] = payloads[child];
      hole = child;
    }
    times[hole] = times[last];
    payloads[hole] = payloads[last];
    return taken;
  }

  /** Every event, in no order. For snapshots and retuning, not for the hot loop. */
  entries(): { time: number; payload: number }[] {
    return Array.from({ length: this.size }, (_, i) => ({ time: this.times[i], payload: this.payloads[i] }));
  }

  clear(): void {
    this.size = 0;
  }

  private grow(): void {
    const [times, payloads] = [new Float64Array(2 * this.size), new Float64Array(2 * this.size)];
    times.set(this.times);
    payloads.set(this.payloads);
    this.times = times;
    this.payloads = payloads;
  }
}
