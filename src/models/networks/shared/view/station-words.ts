import type { QuantityWriter } from '#diagram-kit';
import { brief } from '#framework';
import { hasQueue, loadDependentRates, type Station, serversOf } from '../parameters/network';
import type { StationFacts } from './facts';

function serversMark(station: Station): string {
  return hasQueue(station) && serversOf(station) > 1 ? `×${brief(serversOf(station))}` : '';
}

function capacityMark({ capacity }: Station): string {
  return capacity === undefined ? '' : `≤${brief(capacity)}`;
}

/** The station's type, and what else is special about it. */
export function traitsOf({ station, now }: StationFacts): string[] {
  const { type, capacity, slots } = station;
  return [
    hasQueue(station) ? `${type.toUpperCase()} ${serversMark(station)}`.trim() : 'Delay',
    loadDependentRates(station) && 'load-dep.',
    capacity !== undefined && `K = ${brief(capacity)}`,
    slots !== undefined && `${now ? `${brief(now.stock)}/` : ''}${brief(slots)} slots`,
  ].filter((trait) => typeof trait === 'string');
}

function percentOf(load: number): string {
  // A station short of saturation must not read 100%.
  return load >= 0.995 && load < 1 - 1e-9
    ? '>99%'
    : `${load < 0.1 ? brief(100 * load, 2) : brief(Math.round(100 * load))}%`;
}

/** A station's utilization and number of jobs. A tile shows one of them, or else the type of station. */
export function readingOf(facts: StationFacts, full: boolean): string {
  const { station, load, meanJobs, now } = facts;
  const jobs = now?.jobs ?? meanJobs;
  const count = jobs === undefined ? '' : `${brief(jobs, jobs < 1 ? 2 : 3)} ${jobs === 1 ? 'job' : 'jobs'}`;
  const busy = load !== undefined && hasQueue(station) ? percentOf(load) : '';
  if (full) return [busy, count].filter(Boolean).join(' · ');
  if (now || (count && !busy)) return count;
  const marks = busy
    ? [serversMark(station), capacityMark(station), busy]
    : [traitsOf(facts)[0], capacityMark(station)];
  return marks.filter(Boolean).join(' · ');
}

/** The lines about a station's lost and blocked jobs. */
export function notesOf({ lossRate, blockedJobs, now }: StationFacts, write: QuantityWriter): string[] {
  const blocked = now ? now.blocked : blockedJobs;
  return [
    ...(lossRate ? [`${write(lossRate, 'rate', 2)} lost`] : []),
    ...(blocked ? [`${brief(blocked, 2)} blocked`] : []),
  ];
}

export function summaryOf(facts: StationFacts, write: QuantityWriter): string {
  return [facts.name, ...traitsOf(facts), readingOf(facts, true), ...notesOf(facts, write), facts.alarm]
    .filter(Boolean)
    .join(', ');
}
