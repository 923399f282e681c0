import {
  brief,
  type Figure,
  heightAt,
  highestOf,
  type Mark,
  operatingPoint,
  type Plotter,
  type Series,
  type Solution,
  UNWATCHED,
} from '#framework';
import { clamp } from '#math/grid';
import { lazy } from '#math/memo';
import { findMinimum } from '#math/roots';
import { roundUp } from '#math/round';
import type { ClockedParams, System } from '../parameters';
import { solveChain } from '../solver/chain';
import { fifoCv } from '../solver/fifo';
import { geometricLaw } from '../solver/geometric';
import { randomCv } from '../solver/random-cv';
import { retriesOf } from '../solver/retries';
import { AGAINST_PERIOD, periodAxis, periodGrid, SYSTEM_PARAMETERS, stableRangeNote, unstablePeriods } from './common';

/** Solves to seven digits, which is enough for a curve and costs a fifth of full precision. */
function solveRoughly(system: System, maxWork: number): Solution {
  const chain = solveChain(system, 1e-11);
  const retries = lazy(() => retriesOf(chain, maxWork, 1e-9));
  return {
    fifoCv: () => fifoCv(chain),
    randomCv: () => randomCv(retries(), UNWATCHED, maxWork),
    geometricCv: () => geometricLaw(retries()).cv,
  };
}

const UNIFORM = 1 / Math.sqrt(3);

function gridOf(system: System, end: number, coarse: boolean): number[] {
  if (coarse || system.buffer > 100) return periodGrid(system, end, coarse ? 10 : 30);
  // The outermost points of a fine grid would cost more than all the others together.
  const grid = periodGrid(system, end, 60).filter(
    (period, i, { length }) => (i > 0 && i < length - 1) || period === system.period || period >= 0.9999 * end,
  );
  // The curve has a sharp peak near the lower stability limit, so midpoints are added there.
  return grid.flatMap((period, i) => (i > 0 && i < 9 ? [(grid[i - 1] + period) / 2, period] : [period]));
}

/** The lowest point of the RANDOM curve, unless it lies on the plateau where nobody is rejected. */
function minimumOf({ x: periods, y }: Series, plotter: Plotter<ClockedParams>): Mark[] {
  const x = periods as number[];
  const i = y.indexOf(Math.min(...y.filter((cv) => cv !== null)));
  if (!y[i - 1] || !y[i + 1] || (y[i] ?? 0) < 1.001 * UNIFORM) return [];
  const cvAt = (period: number): number => plotter.value({ measure: 'randomCv', set: { period } }) ?? Infinity;
  const { at, value } = findMinimum(cvAt, x[i - 1], x[i + 1], 1e-4);
  return Number.isFinite(value) ? [{ x: at, y: value, label: `minimum at T = ${brief(at, 3)}` }] : [];
}

export const variationFigure: Figure<ClockedParams> = {
  title: 'The coefficient of variation of the prequeueing delay',
  notice:
    'If no event were rejected, the delay would be uniform over one period, with a coefficient of variation of ' +
    '$1/\\sqrt{3}$. Under RANDOM transfer, rejections raise it. At the values of Fig. 5 they raise it most at short periods, where ' +
    'one rejection tends to be followed by many more, and its minimum lies at a longer period than that of the mean total delay.',
  uses: [...SYSTEM_PARAMETERS],
  measures: ['fifoCv', 'randomCv', 'geometricCv', 'firstRejection', 'repeatRejection'],
  draw(params, drawing) {
    const axis = periodAxis(params);
    const end = axis.range[1];
    const x = gridOf(params, end, drawing.coarse);
    // A point's cost grows without bound near a stability limit, so it is capped. Larger buffers get a higher cap.
    const maxWork = (drawing.coarse ? 1e5 : 1e6) * clamp(params.buffer, 10, drawing.coarse ? 50 : 200);
    const plotter = drawing.using({ solve: (at) => solveRoughly(at, maxWork) });
    const series = plotter.curves({ against: AGAINST_PERIOD, x }, [
      { name: 'FIFO', measure: 'fifoCv' },
      { name: 'RANDOM', measure: 'randomCv' },
      { name: 'Paper’s formula (approximate)', measure: 'geometricCv' },
    ]);
    const [fifo, random] = series;
    const peak = Math.max(2.5, highestOf(fifo, random));
    const cut = !drawing.coarse && random.refused;
    return {
      panels: [
        {
          kind: 'chart',
          x: axis,
          y: { id: 'prequeueCv', label: 'Coefficient of variation', range: [0, roundUp(1.05 * peak)] },
          series: [...series, { name: 'No rejections', x: [0, end], y: [UNIFORM, UNIFORM], reference: true }],
          marks: [
            ...minimumOf(random, plotter),
            ...[fifo, random].flatMap((curve) => operatingPoint(params.period, heightAt(curve, params.period))),
          ],
          unstable: unstablePeriods(params, end),
        },
      ],
      note:
        stableRangeNote(params) +
        (cut ? ' The RANDOM curves stop short of a stability limit, where they take too long to compute.' : ''),
    };
  },
};
