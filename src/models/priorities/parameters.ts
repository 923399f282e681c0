import { problemsOf, type Stated, statedService } from '#distributions/controls';
import type { Distribution } from '#distributions/distribution';
import { brief, count, meanTime, type Parameter, type Problem, rate, ratio, type SliderRange } from '#framework';
import { reachesOne } from '#framework/overload';
import { sum } from '#math/grid';
import { roundUp } from '#math/round';

export const DISCIPLINES = { fcfs: 'No priority (FCFS)', 'non-preemptive': 'Non-preemptive', preemptive: 'Preemptive' };

export type Discipline = keyof typeof DISCIPLINES;

export type JobClass = {
  name: string;
  lambda: number;
  meanService: number;
  scv: number;
  cost: number;
  service?: Stated;
};

export type PriorityParams = { discipline: Discipline; traffic: number; servers: number; classes: JobClass[] };

const MAX_CLASSES = 16;

export const parameters: Record<keyof PriorityParams, Parameter> = {
  discipline: {
    kind: 'choice',
    label: 'Priority',
    help: 'Under preemptive priority, a job interrupts the service of a lower class. The interrupted job later resumes where it stopped.',
    choices: DISCIPLINES,
    default: 'non-preemptive',
  },
  traffic: ratio({
    label: 'Traffic factor',
    symbol: 'f',
    help: 'Every class’s arrival rate is multiplied by this factor.',
    default: 1,
    min: 1e-9,
    max: 1e9,
    slider: { min: 0, max: 2 },
  }),
  servers: count({ label: 'Servers', symbol: 'c', default: 1, limit: 1000, slider: { min: 1, max: 10 } }),
  classes: {
    kind: 'list',
    label: 'Classes',
    help: 'The classes are listed from the highest priority to the lowest.',
    item: 'Class',
    limit: MAX_CLASSES,
    fields: {
      name: { kind: 'text', label: 'Name', default: 'Class' },
      lambda: rate({ label: 'Arrival rate', symbol: 'λ', default: 0.1, slider: { min: 0, max: 1 } }),
      meanService: meanTime({
        label: 'Mean service time',
        symbol: 'E[S]',
        default: 1,
        slider: { min: 0.1, max: 10, log: true },
      }),
      scv: ratio({
        label: 'SCV of service times',
        symbol: 'C_{s}²',
        help: 'The squared coefficient of variation: the variance divided by the squared mean. It is 0 for constant service times and 1 for exponential ones.',
        meanAt: 'meanService',
        when: ({ service }) => !service,
        default: 1,
        max: 1e9,
        slider: { min: 0, max: 8 },
      }),
      cost: ratio({
        label: 'Holding cost',
        symbol: 'h',
        help: 'The cost of keeping one job of this class in the system for one unit of time.',
        default: 1,
        slider: { min: 0, max: 10 },
      }),
      service: statedService('scv'),
    },
    default: [
      { name: 'Urgent', lambda: 0.2, meanService: 1.5, scv: 1, cost: 4 },
      { name: 'Normal', lambda: 0.15, meanService: 2, scv: 1, cost: 2 },
      { name: 'Bulk', lambda: 0.4, meanService: 0.5, scv: 1, cost: 1 },
    ],
  },
};

export function sliders({ classes, servers, traffic }: PriorityParams): Record<string, SliderRange> {
  const offered = sum(classes.map(({ lambda, meanService }) => lambda * meanService));
  return {
    traffic: { min: 0, max: roundUp((1.5 * servers) / offered) },
    ...Object.fromEntries(
      classes.map(({ meanService }, i) => [
        `classes.${i}.lambda`,
        { min: 0, max: roundUp(servers / (traffic * meanService)) },
      ]),
    ),
  };
}

/** The formulas need only two moments of a service time. One that has no distribution is simulated as gamma. */
export function serviceOf({ scv, service }: JobClass): Distribution {
  return service ?? { kind: 'gamma', scv };
}

export function validate(params: PriorityParams): Problem[] {
  return params.classes.flatMap(({ service }, k) =>
    service ? problemsOf(`classes.${k}.service`, `Service times of ${namesOf(params)[k]}`, service) : [],
  );
}

export function namesOf({ classes }: PriorityParams): string[] {
  return classes.map(({ name }, i) => name.trim() || `#${i + 1}`);
}

/** Each class's utilization of the servers. */
export function loadsOf({ classes, traffic, servers }: PriorityParams): number[] {
  return classes.map(({ lambda, meanService }) => (traffic * lambda * meanService) / servers);
}

/** How many classes, from the top, have a steady state. Without priority that is all or none. */
export function stableClasses(params: PriorityParams): number {
  const loads = loadsOf(params);
  const first = loads.findIndex((_, k) => reachesOne(sum(loads.slice(0, k + 1))));
  return first < 0 ? loads.length : params.discipline === 'fcfs' ? 0 : first;
}

export function instability(params: PriorityParams): string | null {
  const stable = stableClasses(params);
  if (stable === params.classes.length) return null;
  const load = sum(loadsOf(params));
  const who =
    stable === 0
      ? 'no class is stable'
      : `only ${namesOf(params).slice(0, stable).join(', ')} ${stable === 1 ? 'is' : 'are'} still stable`;
  return (
    `The utilization ρ would be ${brief(load)}, but it must be below 1, so ${who}. ` +
    `Keep the traffic factor below ${brief(params.traffic / load, 6)}, or use at least ${brief(Math.floor(load * params.servers + 1e-9) + 1)} servers.`
  );
}
