import type { ChartPanel, Figure } from '#framework';
import { including } from '#math/grid';
import { MAX_PROCESSES, runsAway, type WarpParams } from '../parameters';
import { EVERY_PARAMETER, presentSpeedup, SPEEDUP } from './shared';

const COUNTS = [2, 4, 8, 12, 16, 24, 32, 48, MAX_PROCESSES];

export const processes: Figure<WarpParams> = {
  title: 'Speedup against the number of processes',
  notice:
    'The paper leaves this open, so the points are simulated. Among many processes that are alike, the speedup grows ' +
    'almost in proportion: each receives no more messages in a large system than in a small one.',
  uses: EVERY_PARAMETER,
  measures: ['speedup', 'lostWork', 'rollbackRate', 'meanSeparation'],
  draw(params) {
    const x = including(COUNTS, params.processes).filter((count) => !runsAway({ ...params, processes: count }));
    const exact = presentSpeedup(params);
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'processes', label: 'Processes P', integer: true, range: [0, MAX_PROCESSES + 1] },
      y: { ...SPEEDUP, range: [0, MAX_PROCESSES + 1] },
      series: [
        {
          name: 'Speedup',
          x,
          y: x.map(() => null),
          style: 'dots',
          source: { measure: 'speedup', x: { path: 'processes' } },
          simulatedOnly: true,
        },
        { name: 'No rollbacks: S = P', x: [1, MAX_PROCESSES], y: [1, MAX_PROCESSES], reference: true },
      ],
      marks: exact === null ? [] : [{ x: params.processes, y: exact, current: true }],
      rules: params.processes > 2 ? [{ axis: 'x', at: params.processes, label: 'now' }] : [],
    };
    return { panels: [panel] };
  },
};
