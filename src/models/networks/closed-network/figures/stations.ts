import type { Figure } from '../../../../framework';
import { STATIONS_TEXT, simulatedStations, stationBars } from '../../shared/figures/stations';
import type { ClosedParams } from '../parameters';
import { closedFault, solve } from '../solver';
import { qualifier } from './throughputs';

export const stations: Figure<ClosedParams> = {
  ...STATIONS_TEXT,
  uses: ['stations', 'classes', 'method'],
  draw(params, drawing) {
    const fault = closedFault(params);
    return fault ? simulatedStations(params, fault) : stationBars(params, solve(params, drawing), qualifier(params));
  },
};
