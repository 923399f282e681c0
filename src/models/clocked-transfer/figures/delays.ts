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
    'With a short period, the overhead takes so much of the server’s time that a backlog builds up. With a long period, events wait for the ' +
    'clock, on average for at least $T/2$. Unless the overhead is 0, the total delay has its minimum in between.',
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
    const least = best
      ? ` The total delay has its minimum of ${brief(best.delay, 3)} at T = ${brief(best.period, 3)}.`
      : '';
    return {
      panels: [
        {
          kind: 'chart',
          x: axis,
          y: delayAxis('Mean delay, excluding service', here, best?.delay, end),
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
  title: 'Mean total delay and the optimal period, for several traffic intensities',
  notice:
    'At the opening values, heavier traffic narrows the range of stable periods and lengthens the optimal one. The period that is optimal ' +
    'at $\\rho = 0.6$ is still stable at $\\rho = 0.8$, but its delay there is nearly four times the minimum. The paper’s ' +
    'rounded $T = 5/\\mu$ is unstable there. A clock that is tuned for normal traffic can fail in an overload.',
  opensWith: { params: { ...PAPER_SYSTEM, lambda: 0.6 }, given: false },
  uses: [...SYSTEM_PARAMETERS],
  measures: ['meanTotalDelay', 'optimalPeriod', 'leastTotalDelay', 'minPeriod', 'maxPeriod'],
  draw(params, drawing) {
    // The other loads' curves stand still while the arrival rate is dragged, unless a heavy load needs a longer axis.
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
          y: delayAxis('Mean total delay, excluding service', here, Math.min(highest / 3, end), end),
          series,
          marks: [...optima, ...operatingPoint(params.period, here)],
          unstable: unstablePeriods(params, end),
        },
      ],
      note: `Each curve’s minimum is marked. The shaded periods are unstable at the present traffic intensity.${missing}`,
    };
  },
};
