import type { Parameter, Path, SliderRange } from '#framework';
import { sum } from '#math/grid';
import { roundUp } from '#math/round';
import { LAZOWSKA } from '../shared/notation';
import { capacityOf } from '../shared/parameters/capacity';
import { mixOf, visitedBy } from '../shared/parameters/classes';
import * as declared from '../shared/parameters/declarations';
import { leastMemory, memoryOf } from '../shared/parameters/memory';
import type { JobClass, Method, Station } from '../shared/parameters/network';

export type ClosedParams = {
  stations: Station[];
  classes: (JobClass & { population: number; memory: number })[];
  memory?: number;
  whenMemoryFull: 'refuse' | 'wait';
  method: Method;
};

/** Times are in seconds. Users think, then send a command that takes turns at the processor and the disks. */
export const INTERACTIVE: Pick<ClosedParams, 'stations' | 'classes'> = {
  stations: [
    { name: 'Thinking', type: 'delay', servers: 1 },
    { name: 'CPU', type: 'ps', servers: 1 },
    { name: 'Fast disk', type: 'fcfs', servers: 1 },
    { name: 'Slow disk', type: 'fcfs', servers: 1 },
  ],
  classes: [
    { name: 'Editors', population: 20, serviceTimes: [5, 0.02, 0.02, 0.05], visits: [1, 6, 3, 2], memory: 1 },
    { name: 'Analysts', population: 4, serviceTimes: [10, 0.05, 0.02, 0.05], visits: [1, 21, 16, 4], memory: 3 },
  ],
};

export const parameters: Record<keyof ClosedParams, Parameter> = {
  stations: declared.stationList(
    LAZOWSKA,
    {
      whenFull: declared.whenFull(
        'A closed network loses no jobs. A job that finds this station full is blocked, and holds its previous server.',
        'block',
      ),
    },
    INTERACTIVE.stations,
  ),
  classes: declared.classList(
    {
      population: declared.population,
      serviceTimes: declared.serviceTimes,
      visits: declared.visitsGrid('The mean number of visits to each station in one cycle.'),
      routing: declared.routingGrid('A cycle starts at the reference station, by default the first.'),
      serviceScvs: declared.serviceScvs,
      memory: declared.jobMemory,
      reference: declared.reference,
    },
    ['visits', 'routing'],
    INTERACTIVE.classes,
  ),
  memory: declared.memory,
  whenMemoryFull: declared.whenMemoryFull,
  method: declared.method,
};

export function sliders(params: ClosedParams): Record<Path, SliderRange> {
  const ranges: Record<Path, SliderRange> = {};
  params.classes.forEach((jobClass, k) => {
    const capacity = sum(visitedBy(jobClass).map((i) => capacityOf(params.stations[i])));
    if (capacity > 0 && capacity < declared.population.slider.max)
      ranges[`classes.${k}.population`] = { min: 0, max: capacity };
  });
  // Where jobs wait for memory, the slider runs from enough memory for one job to enough for all.
  const [min, all] = [leastMemory(params), memoryOf(params, mixOf(params))];
  if (params.whenMemoryFull === 'wait' && min > 0 && all > min && all < 1e9) ranges.memory = { min, max: roundUp(all) };
  return ranges;
}
