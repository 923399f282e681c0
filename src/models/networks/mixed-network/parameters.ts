import { type Parameter, rate } from '#framework';
import { LAZOWSKA } from '../shared/notation';
import { givenVisits } from '../shared/parameters/classes';
import * as declared from '../shared/parameters/declarations';
import type { Method, NetworkParams } from '../shared/parameters/network';

export type MixedParams = NetworkParams & { traffic: number; whenMemoryFull: 'refuse' | 'wait'; method: Method };

/** Times are in seconds. Orders come from the web, and share a server with clerks who think between their commands. */
export const ORDERS_AND_CLERKS: Pick<MixedParams, 'traffic' | 'stations' | 'classes'> = {
  traffic: 1,
  stations: [
    { name: 'Thinking', type: 'delay', servers: 1 },
    { name: 'CPU', type: 'ps', servers: 2 },
    { name: 'Disk', type: 'fcfs', servers: 1 },
  ],
  classes: [
    { name: 'Orders', arrivalRate: 5, serviceTimes: [0, 0.04, 0.04], visits: [0, 3, 2], memory: 1 },
    { name: 'Clerks', population: 12, serviceTimes: [5, 0.05, 0.04], visits: [1, 5, 4], memory: 1 },
  ],
};

export const parameters: Record<keyof MixedParams, Parameter> = {
  traffic: declared.traffic,
  stations: declared.stationList(
    LAZOWSKA,
    {
      whenFull: declared.whenFull(
        'What happens to a job of an open class that comes from another station and finds this one full. An external arrival is always lost, and a job of a closed class is always blocked.',
        'lose',
        'block',
      ),
      slots: { ...declared.slots, advanced: true },
    },
    ORDERS_AND_CLERKS.stations,
  ),
  classes: declared.classList(
    {
      population: { ...declared.population, optional: true },
      arrivalRate: rate({
        label: 'Arrival rate',
        symbol: 'λ',
        help: 'The rate of this class’s arrivals, which are Poisson unless it has an SCV for them. If the class has a routing matrix, its jobs enter at the reference station.',
        min: 0,
        optional: true,
        default: 1,
        slider: { min: 0, max: 10 },
      }),
      arrivals: { ...declared.arrivals, label: 'Rates by station', optional: true },
      arrivalScv: { ...declared.arrivalScv, when: (jobClass) => jobClass.population === undefined },
      serviceTimes: declared.serviceTimes,
      visits: declared.visitsGrid(
        'The mean number of visits to each station: per job for an open class, and per cycle for a closed class.',
      ),
      routing: declared.routingGrid(
        'If an open class’s row sums to less than 1, the remainder is the probability of leaving. A cycle starts at the reference station, by default the first.',
      ),
      serviceScvs: declared.serviceScvs,
      memory: { ...declared.jobMemory, advanced: true, when: (jobClass) => jobClass.population !== undefined },
      reference: declared.reference,
    },
    ['population', 'arrivalRate', 'arrivals'],
    ORDERS_AND_CLERKS.classes,
  ),
  memory: { ...declared.memory, advanced: true },
  whenMemoryFull: { ...declared.whenMemoryFull, advanced: true },
  method: { ...declared.method, advanced: true },
};

/** A class with neither visits nor a routing visits each station once. Writing that out gives it something to edit. */
export function derive({ classes }: MixedParams): Partial<MixedParams> {
  if (classes.every(({ visits, routing }) => visits ?? routing)) return {};
  return {
    classes: classes.map((jobClass) => (jobClass.routing ? jobClass : { ...jobClass, visits: givenVisits(jobClass) })),
  };
}
