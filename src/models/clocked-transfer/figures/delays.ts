import { type Axis, brief, type Figure, type Mark, type Series, unlessRefused } from '#framework';
import { clamp } from '#math/grid';
import { recentResults } from '#math/memo';
import { roundUp } from '#math/round';
import type { ClockedParams, System } from '../parameters';
import { bestPeriod, delaysAt } from '../solver/means';
import {
  againstPeriod,
  currentOn,
  PAPER_SYSTEM,
  periodAxis,
  periodGrid,
  SYSTEM_PARAMETERS,
  stableRangeNote,
  tracked,
  unstablePeriods,
} from './common';

/** A few times the least delay, so that the valley reads well. It follows the operating point some way up a wall. */
function delayAxis(label: string, system: System, least: number | undefined, end: number): Axis {
  const usual = Math.max(4 * (least ?? 0), end);
  const present = 1.1 * (delaysAt(system)?.total ?? 0);
  return { id: 'meanDelay', label, dimension: 'time', range: [0, roundUp(clamp(present, usual, 10 * usual))] };
}

export const delaysFigure: Figure<ClockedParams> = {
  title: 'Mean delays against the clock period',
  notice:
    'Short periods lose the server to overhead, and events queue in the primary system. Long periods keep them waiting for the clock, $T/2$ at the least. Unless ticks are free, the total is smallest in between.',
  opensWith: { params: PAPER_SYSTEM, given: true },
  uses: [...SYSTEM_PARAMETERS],
  draw(params, drawing) {
    const axis = periodAxis(params);
    const end = axis.range[1];
    const x = periodGrid(params, end, drawing.coarse ? 30 : 120);
    const delays = tracked(x, drawing, (period) => delaysAt({ ...params, period }));
    const series: Series[] = (
      [
        ['Total', 'total', 'meanTotalDelay'],
        ['Prequeueing', 'prequeue', 'meanPrequeueDelay'],
        ['Queueing', 'queueing', 'meanQueueingDelay'],
      ] as const
    ).map(([name, part, measure]) => ({
      name,
      x,
      y: delays.map((delay) => delay?.[part] ?? null),
      source: againstPeriod(measure),
    }));
    const best = unlessRefused(() => bestPeriod(params));
    const least = best ? ` The total is least, ${brief(best.delay, 3)}, at T = ${brief(best.period, 3)}.` : '';
    return {
      panels: [
        {
          kind: 'chart',
          x: axis,
          y: delayAxis('Mean delay', params, best?.delay, end),
          series,
          marks: currentOn(series[0], params.period),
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
    'rounded $T = 5$ is not stable there. A clock tuned for the usual load can fail in an overload.',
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
    const rates = [params.lambda, ...LOADS.map((load) => load * params.mu)];
    const series: Series[] = [];
    const optima: Mark[] = [];
    const hopeless: string[] = [];
    for (const [tone, lambda] of rates.entries()) {
      const system = { ...params, lambda };
      const name = `ρ = ${brief(lambda / params.mu, 3)}`;
      if (tone > 0 && name === `ρ = ${brief(params.lambda / params.mu, 3)}`) continue;
      const x = periodGrid(system, end, drawing.coarse ? 20 : 90);
      const y = tracked(x, drawing, (period) => delaysAt({ ...system, period })?.total ?? null, tone, rates.length);
      if (x.length === 0) {
        hopeless.push(name);
        continue;
      }
      series.push({
        name: tone === 0 ? `${name} (present)` : name,
        x,
        y,
        tone,
        source: againstPeriod('meanTotalDelay', tone === 0 ? undefined : { lambda }),
      });
      const best = rememberedBest(system);
      if (best && best.period < end) {
        optima.push({ x: best.period, y: best.delay, ...(tone === 0 && { label: `T* = ${brief(best.period, 3)}` }) });
      }
    }
    const highest = Math.max(0, ...optima.map((mark) => mark.y));
    const present = series.filter(({ tone }) => tone === 0).flatMap((curve) => currentOn(curve, params.period));
    const missing = hopeless.length > 0 ? ` No period on this axis is stable for ${hopeless.join(', ')}.` : '';
    return {
      panels: [
        {
          kind: 'chart',
          x: axis,
          y: delayAxis('Mean total delay', params, Math.min(highest / 3, end), end),
          series,
          marks: [...optima, ...present],
          unstable: unstablePeriods(params, end),
        },
      ],
      note: `Each curve’s lowest point is marked. The shading is for the present load.${missing}`,
    };
  },
};
