import { bestPeriodFigure, delaysFigure } from './delays';
import { oneEventFigure, samplePathFigure } from './paths';
import { stabilityFigure } from './stability';
import { statesFigure } from './states';
import { disciplinesFigure, randomTailsFigure } from './tails';
import { transientFigure } from './transient';
import { variationFigure } from './variation';

export const figures = {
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
};
