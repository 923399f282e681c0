import { brief, partOf, percent, type Work } from '#framework';
import { converted, suitedUnit, type Unit, withUnitText } from '#scenario/units';
import { type Replayed, replay, replayServers } from './replay';
import type { Trace } from './trace';
import { countText, meanAt, type Sizing } from './types';

export interface Check {
  points: Replayed[];
  agrees: boolean;
  verdict: string;
}

const MAX_REPLAYS = 6;
const FURTHER_THREADS = [4, 8, 16, 32, 64];
/** A relative difference below this counts as agreement, however narrow the interval. */
const CLOSE_ENOUGH = 0.05;
/** A trace with no long queue has a low mean and a narrow interval, so "too high" takes this many half-widths. */
const REFUTING_WIDTHS = 2.5;

function verdictOf(point: Replayed, sizing: Sizing, unit: Unit | null, { drifts }: Trace): Omit<Check, 'points'> {
  const { count, mean, halfWidth } = point;
  const fitted = meanAt(sizing);
  const shown = suitedUnit(mean, 'time', unit ?? undefined);
  const number = (time: number, digits = 3): string => brief(converted(time, 'time', unit ?? undefined, shown), digits);
  const interval = halfWidth === null ? '' : `\u00a0±\u00a0${number(halfWidth, 2)}`;
  const found = `Replayed with ${countText(count, sizing.pool)}, the measurements themselves give a mean time in system of ${withUnitText(number(mean) + interval, 'time', shown)}`;
  const [model, miss] = [`the fitted model's ${withUnitText(number(fitted), 'time', shown)}`, Math.abs(fitted - mean)];
  const near = Math.max(halfWidth ?? 0, CLOSE_ENOUGH * mean);
  // Where the rate is not steady, the interval is wide because of the peaks, and not because of sampling error.
  const missesPeak = drifts && mean - fitted > CLOSE_ENOUGH * mean;
  const isSignificant = halfWidth !== null && miss > Math.max(near, fitted > mean ? REFUTING_WIDTHS * halfWidth : 0);
  if (missesPeak || isSignificant) {
    const lean = `${percent(miss / mean, 2)} too ${fitted < mean ? 'low' : 'high'}`;
    const cure = missesPeak
      ? 'The queue grows while the arrival rate is high.'
      : 'Rely on the replay, or try another fit.';
    return { agrees: false, verdict: `${found}, so ${model} is ${lean}. ${cure}` };
  }
  if (halfWidth !== null && halfWidth <= mean / 2 && miss <= near)
    return { agrees: true, verdict: `${found}, which agrees with ${model}.` };
  return { agrees: false, verdict: `${found}. They are too few, or vary too much, to confirm or refute ${model}.` };
}

/** Replays the trace at the count that was found, at a few more along the curve, and past a curve cut short. */
export function checkByReplay(trace: Trace, sizing: Sizing, unit: Unit | null, work: Work): Check {
  const { curve, cutShort } = sizing;
  const stride = Math.ceil(curve.length / MAX_REPLAYS);
  const along = curve.filter(({ count }, index) => index % stride === 0 || count === sizing.count);
  const beyond = cutShort ? FURTHER_THREADS.filter((threads) => threads > curve[curve.length - 1].count) : [];
  const chosen = [...along.map(({ count }) => count), ...beyond];
  const points = chosen.map((count, index) => {
    const part = partOf(work, index / chosen.length, 1 / chosen.length);
    return sizing.pool === 'threads'
      ? replay(trace, { ...sizing.params, threads: count }, part)
      : replayServers(trace, sizing.params.lambda, count, part);
  });
  return { points, ...verdictOf(points[chosen.indexOf(sizing.count)], sizing, unit, trace) };
}
