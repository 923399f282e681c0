import type { Parameter } from '#framework';
import { GROSS_HARRIS } from '../shared/notation';
import * as declared from '../shared/parameters/declarations';
import type { JobClass, OpenMethod, Station } from '../shared/parameters/network';

export type OpenParams = {
  traffic: number;
  stations: Station[];
  classes: (JobClass & { arrivals: number[] })[];
  method?: OpenMethod;
};

/** Times are in seconds. A request goes back and forth between the application and its data before it leaves. */
export const WEB_SERVICE: OpenParams = {
  traffic: 1,
  stations: [
    { name: 'Web', type: 'ps', servers: 2 },
    { name: 'Application', type: 'ps', servers: 4, slots: 10 },
    { name: 'Database', type: 'fcfs', servers: 2 },
    { name: 'Payment', type: 'delay', servers: 1 },
  ],
  classes: [
    {
      name: 'Browse',
      arrivals: [40, 0, 0, 0],
      serviceTimes: [0.015, 0.02, 0.025, 0],
      routing: [
        [0, 0.8, 0, 0],
        [0, 0, 0.5, 0],
        [0, 1, 0, 0],
        [0, 0, 0, 0],
      ],
    },
    {
      name: 'Checkout',
      arrivals: [8, 0, 0, 0],
      serviceTimes: [0.02, 0.035, 0.025, 0.3],
      routing: [
        [0, 1, 0, 0],
        [0, 0, 0.75, 0.25],
        [0, 1, 0, 0],
        [0, 0, 0, 0],
      ],
    },
  ],
};

export const parameters: Record<keyof OpenParams, Parameter> = {
  traffic: declared.traffic,
  stations: declared.stationList(
    GROSS_HARRIS,
    {
      whenFull: declared.whenFull(
        'What happens to a job from another station that finds this one full. A blocked job holds its previous server. An external arrival is always lost.',
        'lose',
        'block',
      ),
      slots: declared.slots,
    },
    WEB_SERVICE.stations,
  ),
  classes: declared.classList(
    {
      arrivals: declared.arrivals,
      arrivalScv: declared.arrivalScv,
      serviceTimes: { ...declared.serviceTimes, symbol: 'E[S]' },
      routing: declared.routingGrid(
        'If a row sums to less than 1, the remainder is the probability of leaving the network.',
      ),
      visits: { ...declared.visitsGrid('The mean number of visits that one job makes to each station.'), symbol: 'v' },
      serviceScvs: declared.serviceScvs,
    },
    ['routing', 'visits'],
    WEB_SERVICE.classes,
  ),
  method: {
    kind: 'choice',
    label: 'Method',
    help: 'The exact method needs Poisson arrivals, and exponential service at FCFS stations. The decomposition approximates a network with general times from their means and SCVs.',
    advanced: true,
    choices: { exact: 'Exact', decomposition: 'Decomposition (approximate)' },
    default: 'exact',
  },
};
