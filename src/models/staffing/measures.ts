import type { Indexing, Measure } from '#framework';
import { intervalName } from './clock';
import type { StaffingParams } from './parameters';

function indexed(params: StaffingParams): Indexing {
  return { indices: ['Interval'], names: params.arrivals.map((_, i) => intervalName(params, i)) };
}

const shrinks = ({ shrinkage }: StaffingParams): boolean => shrinkage > 0;
const otherRoster = ({ servers, roster }: StaffingParams): boolean => servers !== undefined || roster !== 'needed';

export const measures = {
  dayServiceLevel: {
    label: 'Service level of the day',
    definition:
      'The fraction of the day’s arrivals that start service within the deadline $t$, in the time-varying queue under the servers on duty. Those who abandon count against it.',
    probability: true,
    absent: 'no arrivals',
  },
  worstServiceLevel: {
    label: 'Lowest service level',
    definition: 'The service level of the worst interval, in the time-varying queue.',
    probability: true,
    absent: 'no arrivals',
  },
  intervalsMissed: {
    label: 'Intervals below target',
    definition: 'The number of intervals whose service level, in the time-varying queue, is below the target.',
  },
  peakServers: {
    label: 'Servers needed at the peak',
    definition: 'The greatest number of servers that any interval needs in its steady state.',
  },
  serverHours: {
    label: 'Server-hours needed',
    definition: 'The servers that each interval needs in its steady state, times its length, summed over the day.',
  },
  rosteredHours: {
    label: 'Server-hours with shrinkage',
    definition: 'The server-hours to schedule and pay for, once shrinkage is allowed for in each interval.',
    relevant: shrinks,
  },
  hoursOnDuty: {
    label: 'Server-hours on duty',
    definition: 'The server-hours of the roster under which the time-varying queue is solved.',
    relevant: otherRoster,
  },
  holdingHours: {
    label: 'Server-hours to hold the target',
    definition: 'The server-hours of the roster that holds the target in every interval of the time-varying queue.',
    slow: true,
  },
  dayOccupancy: {
    label: 'Occupancy of the day',
    definition:
      'The fraction of their time on duty for which the servers are busy, in the time-varying queue. It is also called the utilization.',
    probability: true,
    absent: 'no servers',
  },
  abandonProbability: {
    label: 'Probability of abandoning',
    definition: 'The fraction of the day’s arrivals that abandon before the day ends, in the time-varying queue.',
    probability: true,
    absent: 'no arrivals',
    relevant: ({ abandonment }) => abandonment > 0,
  },
  totalArrivals: { label: 'Arrivals in the day', definition: 'The expected arrivals of all the intervals together.' },
  offeredLoad: {
    label: 'Offered load',
    symbol: 'a',
    definition: 'The interval’s arrival rate times the mean service time, in erlangs.',
    indexed,
  },
  serversNeeded: {
    label: 'Servers needed',
    definition:
      'The fewest servers with which the interval’s steady state meets the target, by Erlang C or Erlang A. It is 0 if no customer arrives.',
    indexed,
  },
  steadyServiceLevel: {
    label: 'Steady-state service level',
    definition: 'The service level of the interval’s steady state, with the servers needed.',
    probability: true,
    indexed,
  },
  occupancy: {
    label: 'Occupancy',
    definition:
      'The fraction of time for which a server is busy in the interval’s steady state, with the servers needed.',
    probability: true,
    indexed,
  },
  rostered: {
    label: 'Servers with shrinkage',
    definition: 'The servers to schedule: those needed, divided by 1 minus the shrinkage and rounded up.',
    relevant: shrinks,
    indexed,
  },
  serversOnDuty: {
    label: 'Servers on duty',
    definition: 'The roster under which the time-varying queue is solved.',
    relevant: otherRoster,
    indexed,
  },
  exactServiceLevel: {
    label: 'Time-varying service level',
    definition:
      'The fraction of the interval’s arrivals that start service within the deadline, in the time-varying queue. A wait may run into later intervals, and is then served by their servers.',
    probability: true,
    indexed,
  },
  waitProbability: {
    label: 'Probability of waiting',
    definition:
      'The average over the interval of the probability that every server is busy, in the time-varying queue.',
    probability: true,
    indexed,
  },
  meanQueue: {
    label: 'Mean number in queue',
    symbol: 'L_{q}',
    definition: 'The average over the interval of the mean number waiting, in the time-varying queue.',
    indexed,
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The average over the interval of the mean number present, in the time-varying queue.',
    indexed,
  },
  meanJobsAtEnd: {
    label: 'Mean number in system at the end',
    definition: 'The mean number of customers present at the end of the interval, in the time-varying queue.',
    indexed,
  },
  serversToHold: {
    label: 'Servers that hold the target',
    definition:
      'A roster under which every interval of the time-varying queue meets the target. It is found one interval at a time, so another roster may do the same in fewer hours.',
    slow: true,
    indexed,
  },
} satisfies Record<string, Measure<StaffingParams>>;
