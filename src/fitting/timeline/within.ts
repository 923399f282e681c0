import { refuse } from '#framework';
import { DAY } from '#text/dates';
import { withCommas } from '#text/with-commas';
import { checkEnough, type Reading, type Timeline } from '../reading/read-sample';
import { SLACK } from './daily-rates';
import { rateText } from './time-text';
import { type Window, windowOf } from './window';

/** The indices and times of the arrivals in a window. A daily window's days are joined end to end. */
export function arrivalsWithin(
  { times, origin }: Timeline,
  { from: start, length, daily }: Window,
): { indices: number[]; times: number[] } {
  const from = start - SLACK;
  const within = { indices: [] as number[], times: [] as number[] };
  // A day without any arrivals, such as a Sunday, is skipped rather than counted as quiet.
  let [openDays, lastDay] = [0, Number.NEGATIVE_INFINITY];
  times.forEach((time, arrival) => {
    const turn = daily ? Math.floor((origin + time - from) / DAY) : 0;
    const offset = daily ? origin - from - turn * DAY + time : time - from;
    const isInside = offset >= 0 && offset < length;
    const day = !daily || isInside ? turn : Math.floor((origin + time) / DAY);
    if (day > lastDay) [openDays, lastDay] = [openDays + 1, day];
    if (!isInside) return;
    within.indices.push(arrival);
    within.times.push((openDays - 1) * length + offset);
  });
  return within;
}

export interface Windowed {
  /** The interarrival times within the window. */
  arrivals: Reading;
  /** Keeps the service times of the rows that arrived within the window. */
  rowsOf(service: Reading): Reading;
  text: string;
}

export function windowed(reading: Reading, wanted: string): Windowed {
  const { timeline, lines, report } = reading;
  if (!timeline) refuse('A window needs arrival times. Give timestamps, or leave it out.');
  const window = windowOf(wanted, timeline);
  const { indices, times } = arrivalsWithin(timeline, window);
  const span = times[times.length - 1] - times[0];
  if (indices.length < 3 || span === 0) {
    refuse(`Too few arrivals for a fit fall in ${window.text}: ${indices.length}. Choose a longer or a busier window.`);
  }
  const rows = Uint32Array.from(indices, (arrival) => (arrival === 0 ? timeline.firstLine : lines[arrival - 1]));
  const values = new Float64Array(indices.length - 1).map((_, k) => times[k + 1] - times[k]);
  const text = `Fitted to ${window.text}: ${withCommas(indices.length)} arrivals, ${rateText(values.length / span)}.`;
  return {
    arrivals: { values, lines: rows.subarray(1), report },
    text,
    rowsOf(service) {
      const kept = new Set(rows);
      const isKept = (_: number, index: number): boolean => kept.has(service.lines[index]);
      const own = service.values.filter(isKept);
      checkEnough(own, 'service');
      return { ...service, values: own, lines: service.lines.filter(isKept) };
    },
  };
}
