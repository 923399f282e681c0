import type { Figure } from '#framework';
import { diagram } from '../../shared/figures/diagram';
import { population } from '../../shared/figures/population';
import { stations } from '../../shared/figures/stations';
import type { card } from '../card';
import type { ClosedParams } from '../parameters';
import { EXAMPLE_1 } from '../presets';
import { example1, example2 } from './examples';
import { memory } from './memory';
import { methods } from './methods';
import { mixes } from './mixes';
import { fig3, states } from './states';
import { waiting } from './waiting';

const uses: Figure<ClosedParams>['uses'] = ['stations', 'classes', 'memory', 'whenMemoryFull', 'method'];

export const figures: Record<keyof typeof card.figures, Figure<ClosedParams>> = {
  population: { ...population, uses },
  fig2: {
    ...diagram,
    notice: `The paper’s figure has no numbers, so this opens on the central server of its Example 1. ${diagram.notice}`,
    // The example's memory size is left out, or a saved network that has none would inherit it.
    opensWith: { params: { stations: EXAMPLE_1.stations, classes: EXAMPLE_1.classes }, given: true },
    uses,
  },
  stations: { ...stations, uses },
  mixes,
  memory,
  waiting,
  methods,
  states,
  fig3,
  example1,
  example2,
};
