import type { Figure } from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { ClockedParams, System } from '../parameters';
import { isStable, paperLoadLimit } from '../solver/stability';
import { AGAINST_PERIOD, PERIOD, SYSTEM_PARAMETERS, stableRangeNote } from './common';

const BUFFERS = [2, 10, 20];

function verdict(system: System): string {
  const paperAllows = system.lambda / system.mu < paperLoadLimit(system);
  const misled = paperAllows && !isStable(system) ? ' Eq. 3.3 calls the present point stable, but it is not.' : '';
  return stableRangeNote(system) + misled;
}

export const stabilityFigure: Figure<ClockedParams> = {
  title: 'Where the system is stable',
  notice:
    'The system is stable in the filled region. The overhead sets its left boundary, and the buffer size sets its right boundary. In the paper’s Eq. 3.3 the two meet at a corner. The exact boundary cuts that corner off, just where a busy system would operate.',
  opensWith: { params: { mu: 1, overhead: 1, buffer: 5 }, given: false },
  uses: [...SYSTEM_PARAMETERS],
  measures: ['maxLoad', 'minPeriod', 'maxPeriod', 'meanTotalDelay'],
  draw(params, { coarse, curves }) {
    const { lambda, mu, period, overhead, buffer } = params;
    const cornerOf = (size: number): number => overhead + (size + 1) / mu;
    const end = roundUp(Math.max(3 * cornerOf(buffer), 30 / mu, 1.05 * period));
    // The curve rises steeply from T = T_OH, so the points are denser there.
    const spread = linspace(0, 1, coarse ? 40 : 160).map((fraction) => overhead + (end - overhead) * fraction ** 2);
    const corners = BUFFERS.map(cornerOf).filter((at) => at < end);
    const x = [cornerOf(buffer), ...corners, period].reduce(including, spread).filter((at) => at > 0);
    const paperLimit = (size: number): number[] =>
      x.map((at) => paperLoadLimit({ ...params, buffer: size, period: at }));
    const others = BUFFERS.map((size, i) => ({ size, tone: i + 2 })).filter(({ size }) => size !== buffer);
    const [present, ...compared] = curves({ measure: 'maxLoad', against: AGAINST_PERIOD, x }, [
      { name: `Stable, S = ${buffer}`, style: 'area', tone: 0 },
      ...others.map(({ size, tone }) => ({ name: `S = ${size}`, set: { buffer: size }, tone })),
    ]);
    return {
      panels: [
        {
          kind: 'chart',
          x: { ...PERIOD, range: [0, end] },
          y: { id: 'load', label: 'Traffic intensity ρ', range: [0, lambda > mu ? roundUp((1.05 * lambda) / mu) : 1] },
          series: [
            present,
            { name: `Eq. 3.3, S = ${buffer}`, x, y: paperLimit(buffer), tone: 1 },
            ...compared,
            {
              name: 'Eq. 3.3, other S',
              x: others.flatMap(() => [...x, end]),
              y: others.flatMap(({ size }) => [...paperLimit(size), null]),
              reference: true,
            },
          ],
          marks: [{ x: period, y: lambda / mu, current: true }],
        },
      ],
      note: `${verdict(params)} The paper’s text gives S = 5 and the overhead; the other buffer sizes are our choice.`,
    };
  },
};
