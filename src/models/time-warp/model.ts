import { defineModel, Refusal } from '../../framework';
import { lazy } from '../../math/memo';
import { card } from './card';
import { balance, fig5 } from './figures/curves';
import { distribution } from './figures/distribution';
import { processes } from './figures/processes';
import { fig3, fig4 } from './figures/surfaces';
import { measures } from './measures';
import { describe, instability, pairOf, parameters, presets, validate, type WarpParams } from './parameters';
import { simulator } from './simulator';
import { performanceOf } from './solver';
import { text } from './text';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['speedup', 'lostWork', 'rollbackRate', 'meanSeparation', 'levelProbability'],
  figures: { balance, fig3, fig4, fig5, distribution, processes },
  presets,
  text,
  describe,
  validate,
  instability,
  solve(params: WarpParams) {
    if (params.processes > 2) {
      const message = `No exact method is known for ${params.processes} processes. Simulate them, or set processes to 2.`;
      throw new Refusal('unsupported', message);
    }
    const solved = lazy(() => performanceOf(pairOf(params)));
    return {
      speedup: () => solved().speedup,
      lostWork: () => solved().lostWork,
      rollbackRate: () => solved().rollbackRate,
      meanSeparation: () => solved().meanSeparation,
      levelProbability: () => solved().levelProbability,
    };
  },
  simulator,
});
