import {
  type Axis,
  brief,
  type Figure,
  heightAt,
  type Mark,
  operatingPoint,
  rangeUpTo,
  unlessRefused,
} from '#framework';
import { clamp } from '#math/grid';
import { recentResults } from '#math/memo';
import type { ClockedParams, System } from '../parameters';
import { bestPeriod } from '../solver/means';
import {
  AGAINST_PERIOD,
  PAPER_SYSTEM,
  periodAxis,
  periodGrid,
  SYSTEM_PARAMETERS,
  stableRangeNote,
  unstablePeriods,
} from './common';

/** The axis ends at a few times the minimum delay, and grows up to tenfold to keep the operating point in view. */
function delayAxis(label: string, here: number | null, least: number | undefined, end: number): Axis {
  const usual = Math.max(4 * (least ?? 0), end);
  return { id: 'meanDelay', label, dimension: 'time', range: rangeUpTo(clamp(1.1 * (here ?? 0), usual, 10 * usual)) };
}

export const delaysFigure: Figure<ClockedParams> = {
  title: 'Mean delays against the clock period',
  notice:
    'Short periods lose the server to overhead, so a backlog builds up. Long periods keep events waiting for the ' +
    'clock, on average for at least $T/2$. Unless ticks are free, the total is smallest in between.',
  opensWith: { params: PAPER_SYSTEM, given: true },
  uses: [...SYSTEM_PARAMETERS],
  draw(params, drawing) {
    const axis = periodAxis(params);
    const end = axis.range[1];
    const x = periodGrid(params, end, drawing.coarse ? 30 : 120);
    const series = drawing.curves({ against: AGAINST_PERIOD, x }, [
      { name: 'Total', measure: 'meanTotalDelay' },
      { name: 'Prequeueing', measure: 'meanPrequeueDelay' },
      { name: 'Queueing', measure: 'meanQueueingDelay' },
    ]);
    const here = heightAt(series[0], params.period);
    const best = unlessRefused(() => bestPeriod(params));
    const least = best ? ` The total is least, ${brief(best.delay, 3)}, at T = ${brief(best.period, 3)}.` : '';
    return {
      panels: [
        {
          kind: 'chart',
          x: axis,
          y: delayAxis('Mean delay', here, best?.delay, end),
          series,
          marks: operatingPoint(params.period, here),
          unstable: unstablePeriods(params, end),
        },
      ],
      note: stableRangeNote(params) + least,
    };
  },
};

const LOADS = [0.2, 0.4, 0.7, 0.8];

/** The search is most of a coarse picture's cost, and a drag of the period or the arrival rate seldom changes it. */
const recentBest = recentResults<ReturnType<typeof bestPeriod>>(2 * LOADS.length);

function rememberedBest(system: System): ReturnType<typeof bestPeriod> {
  const { lambda, mu, overhead, buffer } = system;
  return recentBest([lambda, mu, overhead, buffer].join(), () => unlessRefused(() => bestPeriod(system)));
}

export const bestPeriodFigure: Figure<ClockedParams> = {
  title: 'Total delay and the best period, for several loads',
  notice:
    'At the opening values, a heavier load narrows the valley and moves its floor right. The period that is best ' +
    'at $\\rho = 0.6$ is still stable at $\\rho = 0.8$, but with nearly four times the least delay, and the paper’s ' +
    'rounded $T = 5/\\mu$ is not stable there. A clock tuned for the usual load can fail in an overload.',
  opensWith: { params: { ...PAPER_SYSTEM, lambda: 0.6 }, given: false },
  uses: [...SYSTEM_PARAMETERS],
  measures: ['meanTotalDelay', 'optimalPeriod', 'leastTotalDelay', 'minPeriod', 'maxPeriod'],
  draw(params, drawing) {
    // The other loads' curves stand still while the arrival rate is dragged, unless a heavy load needs more room.
    const [usual, heavy] = [0, params.lambda].map((lambda) =>
      periodAxis({ ...params, lambda: Math.max(lambda, 0.6 * params.mu) }),
    );
    const axis = heavy.range[1] > usual.range[1] ? heavy : usual;
    const end = axis.range[1];
    const nameOf = (lambda: number): string => `ρ = ${brief(lambda / params.mu, 3)}`;
    const loads = [params.lambda, ...LOADS.map((load) => load * params.mu)]
      .map((lambda, tone) => ({ lambda, tone, x: periodGrid({ ...params, lambda }, end, drawing.coarse ? 20 : 90) }))
      .filter(({ lambda, tone }) => tone === 0 || nameOf(lambda) !== nameOf(params.lambda));
    const stable = loads.filter(({ x }) => x.length > 0);
    const series = drawing.curves(
      { measure: 'meanTotalDelay', against: AGAINST_PERIOD },
      stable.map(({ lambda, tone, x }) => ({
        name: nameOf(lambda) + (tone === 0 ? ' (present)' : ''),
        set: { lambda },
        tone,
        x,
      })),
    );
    const optima = stable.flatMap(({ lambda, tone }): Mark[] => {
      const best = rememberedBest({ ...params, lambda });
      if (!best || best.period >= end) return [];
      return [{ x: best.period, y: best.delay, ...(tone === 0 && { label: `T* = ${brief(best.period, 3)}` }) }];
    });
    const highest = Math.max(0, ...optima.map((mark) => mark.y));
    const here = heightAt(
      series.find(({ tone }) => tone === 0),
      params.period,
    );
    const hopeless = loads.filter(({ x }) => x.length === 0).map(({ lambda }) => nameOf(lambda));
    const missing = hopeless.length > 0 ? ` No period on this axis is stable for ${hopeless.join(', ')}.` : '';
    return {
      panels: [
        {
          kind: 'chart',
          x: axis,
          y: delayAxis('Mean total delay', here, Math.min(highest / 3, end), end),
          series,
          marks: [...optima, ...operatingPoint(params.period, here)],
          unstable: unstablePeriods(params, end),
        },
      ],
      note: `Each curve’s lowest point is marked. The shading is for the present load.${missing}`,
    };
  },
};
