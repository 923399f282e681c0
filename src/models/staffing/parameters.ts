import {
  duration,
  LARGEST,
  meanTime,
  type NumberRule,
  type Parameter,
  type Problem,
  probability,
  rate,
  ratio,
  type Varying,
} from '#framework';
import { parseStamp } from '#text/dates';
import { counted, withCommas } from '#text/with-commas';
import { intervalName } from './clock';

/** A week in intervals of five minutes. */
export const MAX_INTERVALS = 2016;
const MAX_SERVERS = 20_000;
const MAX_ARRIVALS = 1e9;

export type StaffingParams = {
  demand: number;
  meanService: number;
  serviceLevel: number;
  deadline: number;
  abandonment: number;
  shrinkage: number;
  roster: 'needed' | 'holding';
  interval: number;
  start: string;
  hour: number;
  arrivals: number[];
  servers?: number[];
};

export const ARRIVALS: NumberRule = { min: 0, max: LARGEST, limit: MAX_ARRIVALS, slider: { min: 0, max: 300 } };
export const SERVERS: NumberRule = { ...ARRIVALS, integer: true, limit: MAX_SERVERS, slider: { min: 0, max: 50 } };

const CALLS = [22, 41, 78, 118, 149, 163, 155, 138, 112, 96, 104, 127, 139, 131, 112, 94, 75, 52, 33, 19];

/** More entries than these would bury the other parameters in a menu. */
const MAX_OFFERED = 48;

function byInterval(id: 'arrivals' | 'servers', label: string, rule: NumberRule): Varying {
  return {
    offered(siblings) {
      const entries = siblings[id] as number[];
      return entries.length > MAX_OFFERED ? [] : entries.map((_, i) => [i]);
    },
    describe(siblings, [i]) {
      const slider = { min: 0, max: 2 * Math.ceil(Math.max(1, ...(siblings[id] as number[]))) };
      return { label: `${label}, ${intervalName(siblings as StaffingParams, i)}`, rule: { ...rule, slider } };
    },
  };
}

const COLUMN = { kind: 'vector', limit: MAX_INTERVALS, inRows: true, inEditor: true } as const;

export const parameters: Record<keyof StaffingParams, Parameter> = {
  demand: ratio({
    label: 'Demand factor',
    help: 'It multiplies the arrivals of every interval, as for a busier day.',
    default: 1,
    max: 1e6,
    slider: { min: 0.1, max: 3 },
  }),
  meanService: meanTime({
    label: 'Mean service time',
    symbol: 'E[S]',
    help: 'Service times are exponential with this mean. Call centres call it the average handle time (AHT).',
    default: 4,
    slider: { min: 0.5, max: 120, log: true },
  }),
  serviceLevel: probability({
    label: 'Target service level',
    help: 'The fraction of all arrivals that should start service within the deadline.',
    default: 0.8,
    aboveMin: true,
    max: 0.999999,
    slider: { min: 0.5, max: 0.99 },
  }),
  deadline: duration({
    label: 'Deadline',
    symbol: 't',
    help: 'The longest time in queue that counts as good service.',
    default: 1 / 3,
    inSeconds: true,
    min: 0,
    slider: { min: 0.05, max: 30, log: true },
  }),
  abandonment: rate({
    label: 'Abandonment rate',
    symbol: 'θ',
    help: 'Each waiting customer abandons at this rate, which is 1 over the mean patience. At 0 this is Erlang C, and otherwise Erlang A.',
    default: 0,
    min: 0,
    slider: { min: 0, max: 2 },
  }),
  shrinkage: probability({
    label: 'Shrinkage',
    help: 'The fraction of paid time that is lost to breaks, training and absence.',
    default: 0,
    belowMax: true,
    slider: { min: 0, max: 0.6 },
  }),
  roster: {
    kind: 'choice',
    label: 'On duty',
    help: 'The servers under which the time-varying queue is solved, unless you give a roster of your own.',
    choices: { needed: 'The steady-state need', holding: 'A roster that holds the target' },
    default: 'needed',
    when: ({ servers }) => servers === undefined,
  },
  interval: duration({
    label: 'Length of an interval',
    symbol: 'T',
    help: 'The arrival rate and the number of servers are constant for this long.',
    default: 30,
    slider: { min: 5, max: 120, log: true },
    advanced: true,
  }),
  start: {
    kind: 'text',
    label: 'Start of the day',
    help: 'The clock time at which the first interval starts, such as 08:00. Without it the intervals are numbered.',
    default: '08:00',
    inEditor: true,
  },
  hour: duration({
    label: 'Length of an hour',
    help: 'It follows the unit of time, and gives the clock times and the server-hours.',
    default: 60,
    slider: { min: 1, max: 3600 },
    inEditor: true,
    varying: { offered: () => [] },
  }),
  arrivals: {
    ...COLUMN,
    label: 'Arrivals',
    help: 'The expected number of arrivals in each interval.',
    entry: ARRIVALS,
    default: CALLS,
    varying: byInterval('arrivals', 'Arrivals', ARRIVALS),
  },
  servers: {
    ...COLUMN,
    label: 'Your roster',
    help: 'The number of servers at work in each interval, after shrinkage.',
    entry: SERVERS,
    default: CALLS.map(() => 20),
    optional: true,
    varying: byInterval('servers', 'Your roster', SERVERS),
  },
};

/** A script's own day has no clock times unless it gives them. */
export function derive(_: StaffingParams, given: ReadonlySet<string>): Partial<StaffingParams> {
  return given.has('arrivals') && !given.has('start') ? { start: '' } : {};
}

/** The mean number of servers that each interval's arrivals would keep busy. */
export function offeredLoads({ arrivals, demand, meanService, interval }: StaffingParams): number[] {
  return arrivals.map((count) => (count * demand * meanService) / interval);
}

export function validate(params: StaffingParams): Problem[] {
  const { arrivals, servers, start } = params;
  const problems: Problem[] = [];
  if (start.trim() !== '' && !parseStamp(start.trim())?.hasTime)
    problems.push({ path: 'start', message: 'Write the start of the day as 08:00 or 8:30 AM, or leave it empty.' });
  if (servers && servers.length !== arrivals.length) {
    const row = Math.min(servers.length, arrivals.length) + 1;
    const message = `Your roster has ${counted(servers.length, 'row')} and the arrivals have ${withCommas(arrivals.length)}, so row ${row} is incomplete. Give both for every interval.`;
    problems.push({ path: 'servers', message });
  }
  const heavy = offeredLoads(params).findIndex((load) => load > MAX_SERVERS);
  if (heavy >= 0) {
    const message = `The offered load in row ${heavy + 1} is past the limit of ${withCommas(MAX_SERVERS)} servers. Lower its arrivals, the demand factor or the mean service time.`;
    problems.push({ path: `arrivals.${heavy}`, message, tooLarge: true });
  }
  return problems;
}

/** The first interval with the most arrivals. */
export function busiestOf({ arrivals }: StaffingParams): number {
  return arrivals.indexOf(Math.max(...arrivals));
}
