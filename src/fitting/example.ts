import { seededRandom } from '#simulation/random';

const REQUESTS = 20_000;
/** A quiet state and a busy one: requests a second, and the rate of leaving the state. */
const STATES = [
  { arrivals: 9, leaving: 1.2 },
  { arrivals: 36, leaving: 3.6 },
];

/** A made-up server log, the same every time: bursty arrivals, and work that is mostly short and now and then long. */
export function exampleLog(): string {
  const random = seededRandom(1);
  const rows = ['Generated example: these are not real measurements', 'arrived,service_ms'];
  let [time, state] = [Date.UTC(2025, 0, 6, 9), 0];
  while (rows.length < REQUESTS + 2) {
    const { arrivals, leaving } = STATES[state];
    time += (1000 * random.exponential()) / (arrivals + leaving);
    if (random.uniform() < leaving / (arrivals + leaving)) state = 1 - state;
    else {
      const work = (random.uniform() < 0.93 ? 20 : 260) * random.exponential();
      rows.push(`${new Date(time).toISOString()},${work.toFixed(2)}`);
    }
  }
  return `${rows.join('\n')}\n`;
}
