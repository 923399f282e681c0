import { clamp } from '../../../math/grid';
import { roundUp } from '../../../math/round';
import { type Figure, type Series, UNWATCHED } from '../../core';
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
  unlessRefused,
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

export const variationFigure: Figure<ClockedParams> = {
  title: 'How unequal the prequeueing delays are',
  notice:
    'If nobody were rejected, the wait would be uniform over a period, with a coefficient of variation of $1/\\sqrt{3}$. Under RANDOM, rejections raise it, most of all when they are rare but long, as at short periods. The steadiest period is longer than the one with the least mean.',
  uses: [...SYSTEM_PARAMETERS],
  measures: ['fifoCv', 'randomCv', 'geometricCv', 'firstRejection', 'repeatRejection'],
  draw(params, drawing) {
    const axis = periodAxis(params);
    const end = axis.range[1];
    const count = drawing.coarse ? 16 : params.buffer > 100 ? 30 : 60;
    // The outermost points of a fine grid would cost more than all the others together.
    const x = periodGrid(params, end, count).filter(
      (period, i, { length }) => count < 60 || (i > 0 && i < length - 1) || period === params.period || period === end,
    );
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
          y: { label: 'Coefficient of variation', range: [0, roundUp(1.05 * peak)] },
          series: [...series, { name: 'No rejections', x: [0, end], y: [3 ** -0.5, 3 ** -0.5], reference: true }],
          marks: series.slice(0, 2).flatMap((curve) => currentOn(curve, params.period)),
          unstable: unstablePeriods(params, end),
        },
      ],
      note:
        stableRangeNote(params) + (cut ? ' The RANDOM curves stop short of a limit, where they cost too much.' : ''),
    };
  },
};
