import { defineModel } from '../../framework';
import { card } from './card';
import { bestPeriodFigure, delaysFigure } from './figures/delays';
import { oneEventFigure, samplePathFigure } from './figures/paths';
import { stabilityFigure } from './figures/stability';
import { statesFigure } from './figures/states';
import { disciplinesFigure, randomTailsFigure } from './figures/tails';
import { transientFigure } from './figures/transient';
import { variationFigure } from './figures/variation';
import { measures } from './measures';
import { type ClockedParams, parameters, sliders } from './parameters';
import { simulator } from './simulator';
import { solve } from './solver';
import { instability } from './solver/stability';
import { text } from './text';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanTotalDelay', 'meanPrequeueDelay', 'meanQueueingDelay', 'optimalPeriod', 'maxPeriod'],
  figures: {
    fig5: delaysFigure,
    fig6: bestPeriodFigure,
    fig3: stabilityFigure,
    fig4: samplePathFigure,
    fig7: oneEventFigure,
    fig8: disciplinesFigure,
    fig9: randomTailsFigure,
    variation: variationFigure,
    states: statesFigure,
    transient: transientFigure,
  },
  presets: [
    { label: 'Ticks too often', params: { period: 2.2 } },
    { label: 'Ticks too seldom', params: { period: 21 } },
    { label: 'Passes Eq. 3.3, yet unstable', params: { lambda: 0.8, period: 6, buffer: 5 } },
    { label: 'No waiting places', params: { lambda: 0.2, period: 2.5, overhead: 0.5, buffer: 0, deadline: 6 } },
  ],
  text,
  sliders,
  instability: (params: ClockedParams) => instability(params),
  solve,
  simulator,
});
