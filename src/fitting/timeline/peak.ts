import { brief } from '#framework';
import { dot } from '#math/dense';
import { sum } from '#math/grid';
import { DAY } from '#text/dates';
import { MIN_CHANGE } from '../diagnostics/drift';
import type { Timeline } from '../reading/read-sample';
import { dailyRates } from './daily-rates';
import { rateText, spanOf } from './time-text';
import { busiestDaily } from './window';

/** Two unrelated sets of 24 hourly rates have a higher correlation about once in 400. */
const MIN_CORRELATION = 0.55;

/** Whether the even days and the odd days are busy in the same hours. Bursts that come by chance are not. */
function recurs({ times, ...clock }: Timeline): boolean {
  const [even, odd] = [0, 1].map((parity) => {
    const own = times.filter((time) => (Math.floor((clock.origin + time) / DAY) & 1) === parity);
    const rates = dailyRates({ ...clock, times: own }, 24);
    return rates.map((rate) => rate - sum(rates) / 24);
  });
  return dot(even, odd) > MIN_CORRELATION * Math.hypot(...even) * Math.hypot(...odd);
}

/** Warns of a peak that comes each day. Long blocks of the log average it away, so it does not show as a drift. */
export function peakWarning(timeline: Timeline): string | false {
  const { seconds, perSecond } = spanOf(timeline);
  if (seconds <= DAY || timeline.assumed) return false;
  const { window, rate } = busiestDaily(timeline);
  if (rate < MIN_CHANGE * perSecond || !recurs(timeline)) return false;
  const when = timeline.extent === 'count' ? 'in the busy hour of each day' : `from ${window.text}`;
  const peak = `${rateText(rate)} ${when}, which is ${brief(rate / perSecond, 2)} times its mean`;
  return `The arrival rate peaks at ${peak}. The model assumes a constant arrival rate, so fit one window, such as the busy hour.`;
}
