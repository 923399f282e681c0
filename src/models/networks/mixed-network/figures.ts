import type { Figure } from '#framework';
import { diagram } from '../shared/figures/diagram';
import { load } from '../shared/figures/load';
import { population } from '../shared/figures/population';
import { stations } from '../shared/figures/stations';
import type { card } from './card';
import type { MixedParams } from './parameters';

const uses: Figure<MixedParams>['uses'] = ['traffic', 'stations', 'classes', 'memory', 'whenMemoryFull', 'method'];

export const figures: Record<keyof typeof card.figures, Figure<MixedParams>> = {
  load: {
    ...load,
    title: 'Response time and throughput against the arrival rate',
    notice:
      'With unlimited capacities, the open classes get all the service that they demand, and the closed classes get what is left. ' +
      'As the arrivals saturate a station, the throughput of each closed class that uses it falls to 0.',
    uses,
  },
  population: { ...population, uses },
  network: { ...diagram, uses },
  stations: { ...stations, uses },
};
