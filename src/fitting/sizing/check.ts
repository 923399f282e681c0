import { brief, partOf, type Work } from '#framework';
import { percent } from '../diagnostics/warnings';
import { type Replayed, replay, replayServers } from './replay';
import type { Trace } from './trace';
import { countText, type Pool, type Sizing } from './types';

export interface Check {
  points: Replayed[];
  agrees: boolean;
  verdict: string;
}

const MAX_REPLAYS = 6;
const FURTHER_THREADS = [4, 8, 16, 32, 64];
/** A relative difference below this counts as agreement, however narrow the interval. */
const CLOSE_ENOUGH = 0.05;
/** A trace with no long queue gives a low mean and a narrow interval, so refuting a fit takes this many half-widths. */
const REFUTING_WIDTHS = 2.5;

function verdictOf(
  { count, mean, halfWidth }: Replayed,
  pool: Pool,
  fitted: number,
  unit: string,
): Omit<Check, 'points'> {
  const interval = halfWidth === null ? '' : `\u00a0±\u00a0${brief(halfWidth, 2)}`;
  const found = `Replayed with ${countText(count, pool)}, the measurements themselves give a mean of ${brief(mean, 3)}${interval}${unit}`;
  const [model, miss] = [`the fitted model's ${brief(fitted, 3)}${unit}`, Math.abs(fitted - mean)];
  const near = Math.max(halfWidth ?? 0, CLOSE_ENOUGH * mean);
  if (
    halfWidth === null ||
    (miss > near && miss <= REFUTING_WIDTHS * halfWidth) ||
    (halfWidth > mean / 2 && miss <= near)
  ) {
    return { agrees: false, verdict: `${found}. They are too few, or vary too much, to confirm or refute ${model}.` };
  }
  if (miss <= near) return { agrees: true, verdict: `${found}, which agrees with ${model}.` };
  const lean = `${percent(miss / mean)} too ${fitted < mean ? 'low' : 'high'}`;
  return { agrees: false, verdict: `${found}, so ${model} is ${lean}. Rely on the replay, or try another fit.` };
}

/** Replays the trace at the count that was found, at a few more along the curve, and past a curve cut short. */
export function checkByReplay(trace: Trace, sizing: Sizing, unit: string | null, work: Work): Check {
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
  const at = chosen.indexOf(sizing.count);
  return { points, ...verdictOf(points[at], sizing.pool, along[at].mean, unit ? `\u00a0${unit}` : '') };
}
