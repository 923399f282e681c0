import type { Arrivals } from '#distributions/arrivals';
import { kendallSymbol, variantsOf } from '#distributions/controls';
import type { Distribution } from '#distributions/distribution';
import {
  count,
  duration,
  meanTime,
  type Parameter,
  type Path,
  quantileLevel,
  rate,
  type SliderRange,
} from '#framework';

export const SERVICE_KINDS = ['exponential', 'erlang', 'hyperexponential', 'ph'] as const;
const ARRIVAL_KINDS = ['poisson', 'erlang', 'hyperexponential', 'mmpp', 'map'] as const;

export type SharingParams = {
  lambda: number;
  meanService: number;
  threads: number;
  service: Distribution<(typeof SERVICE_KINDS)[number]>;
  arrivals: Arrivals<(typeof ARRIVAL_KINDS)[number]>;
  target: number;
  deadline: number;
  quantile: number;
};

export const MAX_THREADS = 1000;

export const DEFAULTS: SharingParams = {
  lambda: 4,
  meanService: 0.2,
  threads: 4,
  service: { kind: 'hyperexponential', scv: 4 },
  arrivals: { kind: 'poisson' },
  target: 1.2,
  deadline: 3,
  quantile: 0.9,
};

export const parameters: Record<keyof SharingParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'The mean rate at which requests arrive.',
    default: DEFAULTS.lambda,
    slider: { min: 0.1, max: 5.5 },
  }),
  meanService: meanTime({
    label: 'Mean service time',
    symbol: '1/μ',
    help: 'The mean time that a request takes with the processor to itself. The paper calls it the processing time.',
    default: DEFAULTS.meanService,
    slider: { min: 0.01, max: 0.4 },
  }),
  threads: count({
    label: 'Threads',
    symbol: 'm',
    help: 'At most this many requests share the processor at once. The others wait in order of arrival.',
    default: DEFAULTS.threads,
    limit: MAX_THREADS,
    slider: { min: 1, max: 20 },
  }),
  service: {
    kind: 'variant',
    label: 'Service times',
    help: 'The distribution of the service time. It is rescaled to have the mean service time.',
    meanAt: 'meanService',
    variants: variantsOf(SERVICE_KINDS),
    default: DEFAULTS.service,
  },
  arrivals: {
    kind: 'variant',
    label: 'Arrivals',
    help: 'The arrival process. It is rescaled to have the arrival rate.',
    meanAt: 'lambda',
    variants: variantsOf(ARRIVAL_KINDS),
    default: DEFAULTS.arrivals,
  },
  target: duration({
    label: 'Target for the mean',
    symbol: 'RT_{max}',
    help: 'The longest acceptable mean response time.',
    default: DEFAULTS.target,
    slider: { min: 0.1, max: 4 },
  }),
  deadline: duration({
    label: 'Deadline',
    symbol: 'x',
    help: 'A request is late if its response time exceeds this.',
    default: DEFAULTS.deadline,
    min: 0,
    slider: { min: 0, max: 20 },
  }),
  quantile: quantileLevel({
    help: 'The fraction of requests that should meet the deadline. It also sets which response-time quantile is shown.',
    default: DEFAULTS.quantile,
  }),
};

/** The sliders follow the scale of the scenario, which may be in milliseconds or in hours. */
export function sliders({ lambda, meanService }: SharingParams): Record<Path, SliderRange> {
  return {
    lambda: { min: 0.02 / meanService, max: 1.1 / meanService },
    meanService: { min: 0.02 / lambda, max: 1.1 / lambda },
    target: { min: meanService, max: 20 * meanService },
    deadline: { min: 0, max: 100 * meanService },
  };
}

/** The parameters that make the system, whatever its number of threads. */
export const TRAFFIC: (keyof SharingParams)[] = ['lambda', 'meanService', 'service', 'arrivals'];

/** A simulation records how often each number of requests below this is present. */
export const COUNTED_NUMBERS = 256;

/** The paper's notation, less the number of threads: "M/H₂". */
export function trafficName({ arrivals, service }: SharingParams): string {
  return `${kendallSymbol(arrivals)}/${kendallSymbol(service)}`;
}

export function systemName(params: SharingParams): string {
  return `${trafficName(params)}/${params.threads}`;
}
