import { brief, type Figure, type Mark, type Series, UNWATCHED, unlessRefused } from '#framework';
import { clamp } from '#math/grid';
import { findMinimum } from '#math/roots';
import { roundUp } from '#math/round';
import type { ClockedParams, System } from '../parameters';
import { solveChain } from '../solver/chain';
import { fifoCv } from '../solver/fifo';
import { geometricLaw } from '../solver/geometric';
import { randomCv } from '../solver/random-cv';
import { retriesOf } from '../solver/retries';
import {
  againstPeriod,
  currentOn,
  periodAxis,
  periodGrid,
  SYSTEM_PARAMETERS,
  stableRangeNote,
  tracked,
  unstablePeriods,
} from './common';

type Variations = Record<'fifoCv' | 'randomCv' | 'geometricCv', number | null>;

function variationsAt(system: System, mostWork: number): Variations {
  // Seven digits are plenty for a curve, and cost a fifth of what all sixteen do.
  const chain = solveChain(system, 1e-11);
  const retries = unlessRefused(() => retriesOf(chain, mostWork, 1e-9));
  return {
    fifoCv: fifoCv(chain),
    randomCv: retries && unlessRefused(() => randomCv(retries, UNWATCHED, mostWork)),
    geometricCv: retries && geometricLaw(retries).cv,
  };
}

const UNIFORM = 1 / Math.sqrt(3);

function gridOf(system: System, end: number, coarse: boolean): number[] {
  if (coarse || system.buffer > 100) return periodGrid(system, end, coarse ? 10 : 30);
  // The outermost points of a fine grid would cost more than all the others together.
  const grid = periodGrid(system, end, 60).filter(
    (period, i, { length }) => (i > 0 && i < length - 1) || period === system.period || period >= 0.9999 * end,
  );
  // The peak beside the lower limit is sharp.
  return grid.flatMap((period, i) => (i > 0 && i < 9 ? [(grid[i - 1] + period) / 2, period] : [period]));
}

/** The lowest point of the RANDOM curve, unless it lies on the plateau where nobody is rejected. */
function steadiest(system: System, x: number[], y: (number | null)[], mostWork: number): Mark[] {
  const i = y.indexOf(Math.min(...y.filter((cv) => cv !== null)));
  if (!y[i - 1] || !y[i + 1] || (y[i] ?? 0) < 1.001 * UNIFORM) return [];
  const cvAt = (period: number): number =>
    variationsAt({ ...system, period }, mostWork).randomCv ?? Number.POSITIVE_INFINITY;
  const { at, value } = findMinimum(cvAt, x[i - 1], x[i + 1], 1e-4);
  return Number.isFinite(value) ? [{ x: at, y: value, label: `steadiest at T = ${brief(at, 3)}` }] : [];
}

export const variationFigure: Figure<ClockedParams> = {
  title: 'How unequal the prequeueing delays are',
  notice:
    'If nobody were rejected, the wait would be uniform over a period, with a coefficient of variation of ' +
    '$1/\\sqrt{3}$. Under RANDOM, rejections raise it. At Fig. 5’s setting they do so most at short periods, where ' +
    'one rejection tends to bring many more, and the steadiest period is longer than the one with the least ' +
    'mean.',
  uses: [...SYSTEM_PARAMETERS],
  measures: ['fifoCv', 'randomCv', 'geometricCv', 'firstRejection', 'repeatRejection'],
  draw(params, drawing) {
    const axis = periodAxis(params);
    const end = axis.range[1];
    const x = gridOf(params, end, drawing.coarse);
    // The cost of a point has no bound towards a limit, so each has a budget. Larger buffers need more everywhere.
    const mostWork = (drawing.coarse ? 1e5 : 1e6) * clamp(params.buffer, 10, drawing.coarse ? 50 : 200);
    const points = tracked(x, drawing, (period) => variationsAt({ ...params, period }, mostWork));
    const series: Series[] = (
      [
        ['FIFO', 'fifoCv'],
        ['RANDOM', 'randomCv'],
        ['Paper’s law (approximate)', 'geometricCv'],
      ] as const
    ).map(([name, measure]) => ({ name, x, y: points.map((point) => point[measure]), source: againstPeriod(measure) }));
    const peak = Math.max(2.5, ...points.map((point) => point.randomCv ?? point.fifoCv ?? 0));
    const cut = !drawing.coarse && points.some((point) => point.randomCv === null);
    return {
      panels: [
        {
          kind: 'chart',
          x: axis,
          y: { id: 'prequeueCv', label: 'Coefficient of variation', range: [0, roundUp(1.05 * peak)] },
          series: [...series, { name: 'No rejections', x: [0, end], y: [UNIFORM, UNIFORM], reference: true }],
          marks: [
            ...steadiest(params, x, series[1].y, mostWork),
            ...series.slice(0, 2).flatMap((curve) => currentOn(curve, params.period)),
          ],
          unstable: unstablePeriods(params, end),
        },
      ],
      note:
        stableRangeNote(params) + (cut ? ' The RANDOM curves stop short of a limit, where they cost too much.' : ''),
    };
  },
};
