import { brief } from '#framework';
import { resultText } from '#scenario/units';
import { clockText } from '#text/clock-text';
import { DAY } from '#text/dates';
import { withCommas } from '#text/with-commas';
import type { Timeline } from '../reading/read-sample';
import { scenarioUnit, symbolOf, type TimeUnit, UNITS } from '../reading/units';
import { SLACK } from './daily-rates';

/** A time in a unit that suits it: "3.2 s" for 0.00089 h. One of unknown unit is a bare number. */
export function timeText(time: number, own?: TimeUnit | null, digits = 3): string {
  if (!own) return brief(time, digits);
  const unit = scenarioUnit(own);
  const inUnit = time * (UNITS[own].seconds / UNITS[unit].seconds);
  if (own !== unit && inUnit < 1) return `${brief(time, digits)}\u00a0${symbolOf(own)}`;
  return resultText(inUnit, 'time', unit, (shown) => brief(shown, digits));
}

/** "2.5 h", in the unit that reads best. */
export function durationText(seconds: number): string {
  const unit = (['d', 'h', 'min', 's'] as const).find((one) => seconds >= 2 * UNITS[one].seconds) ?? 'ms';
  return `${brief(seconds / UNITS[unit].seconds, 3)}\u00a0${unit}`;
}

/** The shortest unit in which at least one arrival comes. */
export function rateUnit(perSecond: number): 's' | 'min' | 'h' | 'd' {
  return (['s', 'min', 'h'] as const satisfies TimeUnit[]).find((unit) => perSecond * UNITS[unit].seconds >= 1) ?? 'd';
}

export function rateText(perSecond: number): string {
  const unit = rateUnit(perSecond);
  return `${brief(perSecond * UNITS[unit].seconds, 3)} per ${UNITS[unit].name.slice(0, -1)}`;
}

/** A time from the timeline's origin, with as much of a date as the file gave. */
export function instantText(time: number, { origin, extent, times }: Timeline): string {
  if (extent === 'count' || !(Math.abs(origin + time) < 1e11))
    return time === times[0] ? 'the first arrival' : `${durationText(time - times[0])} after the first`;
  const at = origin + time + SLACK;
  const date = new Date(Math.floor(at) * 1000).toISOString().slice(extent === 'year' ? 0 : 5, 10);
  if (extent !== 'time') return `${date} ${clockText(at)}`;
  const dayOf = (moment: number): number => Math.floor((origin + moment) / DAY) - Math.floor((origin + times[0]) / DAY);
  return dayOf(times[times.length - 1]) > 0 ? `${clockText(at)} on day ${dayOf(time) + 1}` : clockText(at);
}

export interface Span {
  arrivals: number;
  seconds: number;
  perSecond: number;
  /** A one-sentence summary, which lets the user spot a misread file before the fit. */
  text: string;
}

export function spanOf(timeline: Timeline): Span {
  const { times, extent } = timeline;
  const [first, last] = [times[0], times[times.length - 1]];
  const [seconds, perSecond] = [last - first, (times.length - 1) / (last - first)];
  const ends = extent === 'count' ? '' : `, from ${instantText(first, timeline)} to ${instantText(last, timeline)}`;
  const text = `${withCommas(times.length)} arrivals in ${durationText(seconds)}${ends}: ${rateText(perSecond)}.`;
  return { arrivals: times.length, seconds, perSecond, text };
}
