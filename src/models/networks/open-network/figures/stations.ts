import type { Figure } from '../../../../framework';
import { STATIONS_TEXT, simulatedStations, stationBars } from '../../shared/figures/stations';
import type { OpenParams } from '../parameters';
import { openFault } from '../solver';
import { steadyState } from './steady';

export const stations: Figure<OpenParams> = {
  ...STATIONS_TEXT,
  uses: ['traffic', 'stations', 'classes'],
  draw(params) {
    const solution = steadyState(params);
    const fault = openFault(params, solution.arrivalRate());
    return fault ? simulatedStations(params, fault) : stationBars(params, solution);
  },
};
