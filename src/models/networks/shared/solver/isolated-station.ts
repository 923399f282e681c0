import { erlangC } from '#math/erlang';
import { hasQueue, loadDependentRates, peakRate, type Station, serversOf, serviceRateAt } from '../parameters/network';

export interface StationMeans {
  /** A visit's mean time over its mean service time. */
  slowdown: number;
  /** The utilization per unit of offered work. */
  perWork: number;
}

/** Sums the birth–death chain from its geometric tail down, as ratios that cannot overflow. */
function withLoadDependentRates(station: Station, rates: number[], work: number): StationMeans {
  const m = rates.length - 1;
  const c = rates[m];
  // Given that at least n jobs are present: the probability of exactly n, and the means of what an arrival meets.
  let exactly = 1 - work / c;
  let slowdown = m / c + 1 / (c - work);
  let perWork = 1 / c;
  for (let n = m - 1; n >= 0; n--) {
    const more = work / (work + exactly * rates[n]);
    exactly = (exactly * rates[n]) / (work + exactly * rates[n]);
    slowdown = (exactly * (n + 1)) / rates[n] + more * slowdown;
    perWork = exactly / peakRate(station, n + 1) + more * perWork;
  }
  return { slowdown, perWork };
}

/** By the product form, a station with only open classes behaves as if isolated, and slows every class alike. */
export function isolatedStation(station: Station, work: number): StationMeans {
  const rates = loadDependentRates(station);
  if (rates && work > 0) return withLoadDependentRates(station, rates, work);
  const c = serversOf(station);
  const waits = hasQueue(station) && work > 0;
  return {
    slowdown: waits ? 1 + erlangC(c, work) / (c - work) : 1 / serviceRateAt(station, 1),
    perWork: 1 / peakRate(station),
  };
}
