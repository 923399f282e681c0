import { Deque } from '#simulation/deque';
import { EventLoop } from '#simulation/event-loop';
import { firstOf } from '#simulation/first-of';
import type { Random } from '#simulation/simulator';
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
export class ClockedRun extends EventLoop<ClockedParams, ClockedTotals, ClockedSnapshot> {
  /** Called for each event that is transferred, with its prequeueing delay under FIFO and under RANDOM. */
  onTransfer?: (fifo: number, random: number) => void;

  /** Arrival times in the secondary queue, and times of entry to the primary system. */
  private readonly fifoQueue = new Deque<number>();
  private readonly randomQueue = new Deque<number>();
  private readonly primary = new Deque<number>();
  /** Ticks fall whole periods after this. */
  private anchor = 0;
  private ticksCounted = 0;
  private arrival: number;
  private departure = NEVER;
  private transfer = NEVER;
  /** The active time that the event in service needs in all. */
  private service = 0;
  private readonly lastBatch = { time: 0, size: 0 };

  constructor(
    private params: ClockedParams,
    private readonly random: Random,
  ) {
    super(emptyTotals(params.buffer));
    this.arrival = random.exponential() / params.lambda;
  }

  observe(): number[] {
    return [this.primary.length, this.fifoQueue.length];
  }

  snapshot(): ClockedSnapshot {
    return {
      tick: this.origin + this.anchor,
      served: this.sums.served,
      primary: this.primary.length,
      secondary: this.fifoQueue.length,
      arrivals: firstOf(this.fifoQueue, MAX_SHOWN).map((arrived) => this.origin + arrived),
      lastBatch: { ...this.lastBatch },
    };
  }

  retune(params: ClockedParams): boolean {
    const { lambda, mu, period, overhead } = this.params;
    this.countTicks();
    // The same fraction of the new period has passed as had of the old one.
    this.anchor = this.now - (((this.now - this.anchor) % period) / period) * params.period;
    this.ticksCounted = 0;
    this.params = params;
    // Arrivals and services have no memory, so what remains of one may be rescaled, or drawn afresh.
    this.arrival = this.now + (this.arrival - this.now) * (lambda / params.lambda);
    if (mu !== params.mu || period !== params.period || overhead !== params.overhead) this.startService();
    this.planTransfer();
    return true;
  }

  protected nextEvent(): number {
    return Math.min(this.arrival, this.departure, this.transfer);
  }

  protected handleEvent(): void {
    if (this.now === this.transfer) {
      this.moveBatch();
      return;
    }
    this.countTicks();
    if (this.now === this.departure) this.depart();
    else this.arrive();
    this.planTransfer();
  }

  private countTicks(): void {
    const ticks = Math.floor((this.now - this.anchor) / this.params.period);
    const { ticksInState } = this.sums;
    const state = Math.min(this.primary.length + this.fifoQueue.length, ticksInState.length - 1);
    ticksInState[state] += ticks - this.ticksCounted;
    this.ticksCounted = ticks;
  }

  private planTransfer(): void {
    const { period, buffer } = this.params;
    const useful = this.fifoQueue.length > 0 && this.primary.length <= buffer;
    this.transfer = useful ? Math.max(this.anchor + (this.ticksCounted + 1) * period, this.now) : NEVER;
  }

  private arrive(): void {
    if (this.primary.length + this.fifoQueue.length === 0) {
      this.resetClock((this.now - this.anchor) % this.params.period);
      this.anchor = 0;
      this.ticksCounted = 0;
    }
    this.fifoQueue.push(this.now);
    this.randomQueue.push(this.now);
    this.arrival = this.now + this.random.exponential() / this.params.lambda;
  }

  private depart(): void {
    this.sums.served++;
    const queued = this.now - this.primary.shift() - this.service;
    // Rounding alone must not show as a wait in a system where nobody waits.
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
    const { primary, randomQueue, now } = this;
    const size = Math.min(randomQueue.length, this.params.buffer + 1 - primary.length);
    for (let i = 0; i < size; i++) {
      this.recordDelays(now - this.fifoQueue.shift(), now - randomQueue.takeAny(this.random));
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
