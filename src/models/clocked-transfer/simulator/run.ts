import { Line } from '#simulation/line';
import type { Random, Run } from '#simulation/simulator';
import { type ClockedParams, STATES_PAST_BUFFER } from '../parameters';

const NEVER = Number.POSITIVE_INFINITY;
const MAX_SHOWN = 16;

function emptyTotals(buffer: number) {
  return {
    moved: 0,
    fifoWaited: 0,
    fifoSquares: 0,
    fifoLate: 0,
    randomWaited: 0,
    randomSquares: 0,
    randomLate: 0,
    /** Under RANDOM: the events that were ever rejected, and all their rejections. */
    rejected: 0,
    rejections: 0,
    served: 0,
    queued: 0,
    /** Ticks by the total that they found. The last entry takes all larger totals. */
    ticksInState: new Float64Array(buffer + STATES_PAST_BUFFER + 2),
  };
}

export type ClockedTotals = ReturnType<typeof emptyTotals>;

export interface ClockedSnapshot {
  /** The time of some past tick. */
  tick: number;
  served: number;
  primary: number;
  secondary: number;
  /** When the first few in the secondary queue arrived, under FIFO. */
  arrivals: number[];
  lastBatch: { time: number; size: number };
}

/**
 * The two queues, event by event. The order of transfer changes who crosses but not how many, so one run keeps the
 * secondary queue twice, once for each order. A tick that can move nobody is no event: short periods cost nothing.
 */
export class ClockedRun implements Run<ClockedParams, ClockedTotals, ClockedSnapshot> {
  /** Told the prequeueing delays of the FIFO and the RANDOM event that take each free place. */
  onTransfer?: (fifo: number, random: number) => void;

  private params: ClockedParams;
  private readonly random: Random;
  private readonly sums: ClockedTotals;
  /** Arrival times in the secondary queue, and times of entry to the primary system. */
  private readonly inOrder = new Line();
  private readonly byLot = new Line();
  private readonly primary = new Line();
  /** The times below count from here. It moves up when the system is empty, so that short delays keep their digits. */
  private origin = 0;
  private now = 0;
  /** Ticks fall whole periods after this. */
  private anchor = 0;
  private ticksCounted = 0;
  private arrival: number;
  private departure = NEVER;
  private transfer = NEVER;
  /** The active time that the event in service needs in all. */
  private service = 0;
  private readonly lastBatch = { time: 0, size: 0 };

  constructor(params: ClockedParams, random: Random) {
    this.params = params;
    this.random = random;
    this.sums = emptyTotals(params.buffer);
    this.arrival = random.exponential() / params.lambda;
  }

  get time(): number {
    return this.origin + this.now;
  }

  nextTime(): number {
    return this.origin + Math.min(this.arrival, this.departure, this.transfer);
  }

  advance(count: number): void {
    for (let event = 0; event < count; event++) {
      this.now = Math.min(this.arrival, this.departure, this.transfer);
      if (this.now === this.transfer) {
        this.moveBatch();
        continue;
      }
      this.countTicks();
      if (this.now === this.departure) this.depart();
      else this.arrive();
      this.planTransfer();
    }
  }

  totals(): ClockedTotals {
    return { ...this.sums, ticksInState: this.sums.ticksInState.slice() };
  }

  observe(): number[] {
    return [this.primary.length, this.inOrder.length];
  }

  snapshot(): ClockedSnapshot {
    return {
      tick: this.origin + this.anchor,
      served: this.sums.served,
      primary: this.primary.length,
      secondary: this.inOrder.length,
      arrivals: this.inOrder.first(MAX_SHOWN).map((arrived) => this.origin + arrived),
      lastBatch: { ...this.lastBatch },
    };
  }

  retune(params: ClockedParams): boolean {
    const { lambda, mu, period, overhead } = this.params;
    this.countTicks();
    // The clock's hand stays where it is, and turns at the new speed.
    this.anchor = this.now - (((this.now - this.anchor) % period) / period) * params.period;
    this.ticksCounted = 0;
    this.params = params;
    // Arrivals and services have no memory, so what remains of one may be rescaled, or drawn afresh.
    this.arrival = this.now + (this.arrival - this.now) * (lambda / params.lambda);
    if (mu !== params.mu || period !== params.period || overhead !== params.overhead) this.startService();
    this.planTransfer();
    return true;
  }

  private countTicks(): void {
    const ticks = Math.floor((this.now - this.anchor) / this.params.period);
    const { ticksInState } = this.sums;
    const state = Math.min(this.primary.length + this.inOrder.length, ticksInState.length - 1);
    ticksInState[state] += ticks - this.ticksCounted;
    this.ticksCounted = ticks;
  }

  private planTransfer(): void {
    const { period, buffer } = this.params;
    const useful = this.inOrder.length > 0 && this.primary.length <= buffer;
    this.transfer = useful ? Math.max(this.anchor + (this.ticksCounted + 1) * period, this.now) : NEVER;
  }

  private arrive(): void {
    if (this.primary.length + this.inOrder.length === 0) {
      const phase = (this.now - this.anchor) % this.params.period;
      this.origin += this.now - phase;
      this.now = phase;
      this.anchor = 0;
      this.ticksCounted = 0;
    }
    this.inOrder.push(this.now);
    this.byLot.push(this.now);
    this.arrival = this.now + this.random.exponential() / this.params.lambda;
  }

  private depart(): void {
    this.sums.served++;
    const queued = this.now - this.primary.shift() - this.service;
    // The clock's rounding is no wait, and would show as one where nobody ever waits.
    if (queued > 4 * Number.EPSILON * this.now) this.sums.queued += queued;
    this.startService();
  }

  /** Lays a service time out over the active parts of as many periods as it takes. */
  private startService(): void {
    const { mu, period, overhead } = this.params;
    const active = period - overhead;
    this.departure = NEVER;
    if (this.primary.length === 0 || active <= 0) return;
    this.service = this.random.exponential() / mu;
    const phase = this.now - this.anchor - Math.floor((this.now - this.anchor) / period) * period;
    const pauses = Math.floor((Math.max(phase - overhead, 0) + this.service) / active);
    this.departure = this.now + Math.max(overhead - phase, 0) + this.service + pauses * overhead;
  }

  private moveBatch(): void {
    const { primary, byLot, now } = this;
    const size = Math.min(byLot.length, this.params.buffer + 1 - primary.length);
    for (let i = 0; i < size; i++) {
      const drawn = this.random.below(byLot.length);
      this.recordDelays(now - this.inOrder.shift(), now - byLot.at(drawn));
      byLot.set(drawn, byLot.at(byLot.length - 1));
      byLot.pop();
      primary.push(now);
    }
    if (primary.length === size) this.startService();
    this.lastBatch.time = this.time;
    this.lastBatch.size = size;
    this.transfer = NEVER;
  }

  private recordDelays(fifo: number, random: number): void {
    const { sums, params } = this;
    sums.moved++;
    sums.fifoWaited += fifo;
    sums.fifoSquares += fifo * fifo;
    if (fifo > params.deadline) sums.fifoLate++;
    sums.randomWaited += random;
    sums.randomSquares += random * random;
    if (random > params.deadline) sums.randomLate++;
    if (random > params.period) {
      sums.rejected++;
      sums.rejections += Math.floor(random / params.period);
    }
    this.onTransfer?.(fifo, random);
  }
}
