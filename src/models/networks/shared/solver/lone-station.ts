import { erlangC } from '#math/erlang';
import { fullSpeed, hasQueue, type Station, serversOf, speedAt, speedsOf } from '../parameters/network';

export interface Slowdown {
  /** A visit's mean time over its mean service time. */
  stretch: number;
  /** The utilization that a unit of work in a unit of time causes. */
  perWork: number;
}

/** Sums the birth–death chain from its geometric tail down, as ratios that cannot overflow. */
function withSpeeds(station: Station, speeds: number[], work: number): Slowdown {
  const m = speeds.length - 1;
  const c = speeds[m];
  // Given that at least n jobs are present: the chance of exactly n, and the means of what an arrival meets.
  let exactly = 1 - work / c;
  let stretch = m / c + 1 / (c - work);
  let perWork = 1 / c;
  for (let n = m - 1; n >= 0; n--) {
    const more = work / (work + exactly * speeds[n]);
    exactly = (exactly * speeds[n]) / (work + exactly * speeds[n]);
    stretch = (exactly * (n + 1)) / speeds[n] + more * stretch;
    perWork = exactly / fullSpeed(station, n + 1) + more * perWork;
  }
  return { stretch, perWork };
}

/** A station that only open classes load behaves as if it stood alone, and slows every class alike. */
export function loneStation(station: Station, work: number): Slowdown {
  const speeds = speedsOf(station);
  if (speeds && work > 0) return withSpeeds(station, speeds, work);
  const c = serversOf(station);
  const waits = hasQueue(station) && work > 0;
  return {
    stretch: waits ? 1 + erlangC(c, work) / (c - work) : 1 / speedAt(station, 1),
    perWork: 1 / fullSpeed(station),
  };
}
