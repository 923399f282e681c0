import { type ChartPanel, type Figure, operatingPoint } from '#framework';
import { including } from '#math/grid';
import { MAX_PROCESSES, runsAway, type WarpParams } from '../parameters';
import { EVERY_PARAMETER, SPEEDUP } from './shared';

const COUNTS = [2, 4, 8, 12, 16, 24, 32, 48, MAX_PROCESSES];

export const processes: Figure<WarpParams> = {
  title: 'Speedup against the number of processes',
  notice:
    'The paper leaves this open, so the points are simulated. Among many identical processes, the speedup grows ' +
    'almost in proportion to their number, because each receives no more messages in a large system than in a small one.',
  uses: EVERY_PARAMETER,
  measures: ['speedup', 'lostWork', 'rollbackRate', 'meanSeparation'],
  draw(params, drawing) {
    const x = including(COUNTS, params.processes).filter((count) => !runsAway({ ...params, processes: count }));
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'processes', label: 'Processes P', integer: true, range: [0, MAX_PROCESSES + 1] },
      y: { ...SPEEDUP, range: [0, MAX_PROCESSES + 1] },
      series: [
        ...drawing.curves({ against: { path: 'processes' }, x }, [
          { name: 'Speedup', measure: 'speedup', style: 'dots', simulatedOnly: true },
        ]),
        { name: 'No rollbacks: S = P', x: [1, MAX_PROCESSES], y: [1, MAX_PROCESSES], reference: true },
      ],
      marks: operatingPoint(params.processes, drawing.value({ measure: 'speedup' })),
      rules: params.processes > 2 ? [{ axis: 'x', at: params.processes, label: 'now' }] : [],
    };
    return { panels: [panel] };
  },
};
