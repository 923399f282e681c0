import { sum } from '#math/grid';
import { poissonAtMost, poissonWindow } from '#math/poisson';
import type { Budget } from './budget';
import { type Day, type Distribution, deathRate, type Queue } from './day';
import { LEFT_OUT, mostEvents, NEGLIGIBLE } from './evolve';

// A waiting customer starts service once fewer than c customers are ahead. Later arrivals stand behind, and those who
// lose their servers were ahead already, so the number ahead is a pure death process.

/** A time for which `c` servers are on duty. */
export interface Shift {
  c: number;
  time: number;
}

/** The probability that the customer has started, and how many are ahead if the customer still waits. */
type Waited = [started: number, ahead: Distribution];

const NOBODY: Distribution = { first: 0, p: new Float64Array() };
const PART_STEPS = 4096;

/** With this many ahead or more, a customer cannot get to a server during these shifts. */
function reachOf({ mu, theta }: Day, { first, p }: Distribution, shifts: Shift[]): number {
  const departures = sum(shifts.map(({ c, time }) => time * (c * mu + (first + p.length) * theta)));
  return Math.max(...shifts.map(({ c }) => c + mostEvents(departures)), 0);
}

export function withinReach(day: Day, found: Distribution, shifts: Shift[]): Distribution {
  return { ...found, p: found.p.subarray(0, Math.max(reachOf(day, found, shifts) - found.first, 0)) };
}

/** Without abandonment the departures are a Poisson number. Only those with fewer than `reach` ahead are kept. */
function afterDepartures({ first: least, p }: Distribution, mean: number, c: number, reach: number): Waited {
  if (mean - (mostEvents(mean) - mean) > least + p.length - c) return [sum(p), NOBODY];
  const { first, last, terms } = poissonWindow(mean, LEFT_OUT);
  let [started, enough] = [0, 0];
  for (let i = p.length - 1, k = last; i >= 0; i--) {
    while (k >= first && k > least + i - c) enough += terms[k-- - first];
    started += p[i] * enough;
  }
  const base = Math.max(least - last, c);
  const rest = new Float64Array(Math.max(Math.min(least + p.length - first, reach) - base, 0));
  for (let j = 0; j < rest.length; j++) {
    const shift = base + j - least;
    for (let k = Math.max(first, -shift); k <= last && shift + k < p.length; k++)
      rest[j] += terms[k - first] * p[shift + k];
  }
  return [started, { first: base, p: rest }];
}

function startsIfPatient(day: Day, found: Distribution, shifts: Shift[], budget: Budget): number {
  let [started, ahead, departures] = [0, found, 0];
  for (const [k, { c, time }] of shifts.entries()) {
    departures += c * day.mu * time;
    const next = shifts.at(k + 1);
    // Whoever starts by now would also start by the end of the next shift, so the two count as one.
    if (next && poissonAtMost(c - next.c - 1, next.c * day.mu * next.time) < NEGLIGIBLE) continue;
    const [more, rest] = afterDepartures(ahead, departures, c, reachOf(day, ahead, shifts.slice(k + 1)));
    budget.spend(ahead.p.length + rest.p.length * Math.min(15 * Math.sqrt(departures) + 20, ahead.p.length));
    [started, ahead, departures] = [started + more, rest, 0];
    if (ahead.p.length === 0) break;
  }
  return started;
}

/** With abandonment, by uniformization at `rate`. At least c are ahead. */
function afterWaiting(queue: Queue, ahead: Distribution, time: number, rate: number, budget: Budget): Waited {
  const { first, last, terms } = poissonWindow(rate * time, LEFT_OUT);
  const base = Math.max(ahead.first - last - 1, queue.c);
  const size = ahead.first + ahead.p.length - base;
  const [p, end] = [new Float64Array(size + 1), new Float64Array(size)];
  p.set(ahead.p, ahead.first - base);
  const [lowest, each] = [deathRate(queue, base) / rate, queue.theta / rate];
  let [low, high, started, later, updates] = [ahead.first - base, size - 1, 0, 1, 0];
  for (let k = 0; k <= last && low <= high; k++) {
    if (k >= first) {
      const term = terms[k - first];
      for (let i = low; i <= high; i++) end[i] += term * p[i];
      later -= term;
    }
    if (base === queue.c) started += later * lowest * p[0];
    if (low > 0) low--;
    // State i is left as fast as state i + 1 moves down, since the customer's own patience adds θ to its rate.
    for (let i = low; i <= high; i++) p[i] += (lowest + (i + 1) * each) * (p[i + 1] - p[i]);
    updates += 2 * (high - low + 8);
    while (high >= low && p[high] < NEGLIGIBLE) p[high--] = 0;
    while (low < high && p[low] < NEGLIGIBLE) p[low++] = 0;
  }
  budget.spend(updates);
  const from = Math.max(end.findIndex(Boolean), 0);
  return [started, { first: base + from, p: end.subarray(from, end.findLastIndex(Boolean) + 1) }];
}

function startsIfImpatient({ mu, theta }: Day, found: Distribution, shifts: Shift[], budget: Budget): number {
  let [started, ahead] = [0, found];
  for (const { c, time } of shifts) {
    const free = Math.max(c - ahead.first, 0);
    started += sum(ahead.p.subarray(0, free));
    ahead = { first: ahead.first + free, p: ahead.p.subarray(free) };
    const queue = { lambda: 0, mu, theta, c };
    for (let left = time; left > 0 && ahead.p.length > 0; ) {
      const rate = deathRate(queue, ahead.first + ahead.p.length);
      const span = Math.min(left, PART_STEPS / rate);
      const [more, rest] = afterWaiting(queue, ahead, span, rate, budget);
      [started, ahead, left] = [started + more, rest, left - span];
    }
  }
  return started;
}

/** The probability that a customer who finds this many present starts service before these shifts are over. */
export function startsWithin(day: Day, found: Distribution, shifts: Shift[], budget: Budget): number {
  return (day.theta > 0 ? startsIfImpatient : startsIfPatient)(day, withinReach(day, found, shifts), shifts, budget);
}
