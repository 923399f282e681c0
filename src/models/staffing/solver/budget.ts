import { Refusal } from '#framework';
import { meanDecay } from '#math/decay';
import { type Clocked, rowName } from '../clock';
import { type Day, deathRate, queueIn } from './day';

/** Updates of one state's probability. This many take 15 to 25 seconds. */
const MAX_UPDATES = 1.5e10;

/** An estimate of each interval's updates: its steps, times the range of states that a diffusion would cover. */
export function updatesFor(day: Day, roster: number[]): number[] {
  const { mu, theta } = day;
  let [present, variance] = [0, 0];
  return roster.map((c, i) => {
    const queue = queueIn(day, i, c);
    const [spare, flow] = [c * mu - queue.lambda, queue.lambda + c * mu];
    const before = present;
    // The fluid queue, which abandonment keeps from growing without bound.
    const waiting = Math.max(before - c, 0) * Math.exp(-theta) - spare * meanDecay(theta);
    const unhindered = before * Math.exp(-mu) + queue.lambda * meanDecay(mu);
    present = waiting > 0 && unhindered > c ? c + waiting : Math.min(unhindered, c);
    const memory = spare > 0 && present <= c ? (Math.sqrt(c * mu) - Math.sqrt(queue.lambda)) ** 2 : 0;
    const decay = memory + 2 * theta;
    variance = variance * Math.exp(-decay) + Math.min(flow, 2 * queue.lambda + before) * meanDecay(decay);
    const tail = Math.min(8 * Math.sqrt(variance), spare > 0 ? (15 * flow) / spare : Number.POSITIVE_INFINITY);
    const width = 30 + 12 * Math.sqrt(Math.min(Math.max(before, present), c)) + (present > c ? 2 : 1) * tail;
    const rate = queue.lambda + deathRate(queue, Math.max(before, present) + width / 2);
    const drain = spare > 0 ? Math.max(before - c, 0) / spare : 0;
    const settles = drain + 30 / Math.min(mu, Math.max(memory, theta));
    // With abandonment, a wait that crosses a change of servers is followed step by step from each node of a quadrature.
    const waitSteps = Math.min(c * mu * day.deadline, Math.max(present - c, 0) + tail);
    const waits = theta > 0 && c !== (roster[i + 1] ?? c) ? 100 * waitSteps * Math.min(waitSteps, width) : 0;
    return rate * Math.min(settles, 1) * width + waits;
  });
}

/** Keeps a computation within the time that a user can wait for. */
export class Budget {
  /** The interval being solved. */
  row = 0;
  private spent = 0;

  /** Refuses beforehand a day that, solved `times` over, would clearly take too long. */
  constructor(
    private readonly clock: Clocked,
    day: Day,
    roster: number[],
    times = 1,
  ) {
    let expected = 0;
    for (const updates of updatesFor(day, roster)) {
      expected += times * updates;
      if (expected > MAX_UPDATES) throw this.refusal();
      this.row++;
    }
    this.row = 0;
  }

  /** The estimate is rough, so the work is counted too. */
  spend(updates: number): void {
    this.spent += updates;
    if (this.spent > 1.5 * MAX_UPDATES) throw this.refusal();
  }

  private refusal(): Refusal {
    return new Refusal(
      'too-large',
      `By ${rowName(this.clock, this.row)} the time-varying queue passes the limit of about half a minute’s work. ` +
        'Use fewer intervals, lower the demand or the abandonment rate, or add servers where the queue is overloaded. The servers needed do not have this limit.',
    );
  }
}
