import type { Figure } from '../../core';
import { STATIONS_TEXT, simulatedStations, stationBars } from '../../networks/figures/stations';
import type { OpenParams } from '../parameters';
import { openFault } from '../solve';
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
