import {
  count,
  duration,
  LARGEST,
  type NumberRule,
  type Parameter,
  type Path,
  type Preset,
  probability,
  rate,
  ratio,
  type SliderRange,
} from '../core';

type Erlang = { kind: 'erlang'; stages: number };
type Hyperexponential = { kind: 'hyperexponential'; scv: number };
export type Bursts = { kind: 'mmpp'; burstRatio: number; burstShare: number; burstSize: number };

export type ArrivalShape =
  { kind: 'poisson' } | Erlang | Hyperexponential | Bursts | { kind: 'map'; D0: number[][]; D1: number[][] };

export type ServiceShape =
  { kind: 'exponential' } | Erlang | Hyperexponential | { kind: 'ph'; b: number[]; S: number[][] };

export type SharingParams = {
  lambda: number;
  meanService: number;
  threads: number;
  service: ServiceShape;
  arrivals: ArrivalShape;
  target: number;
  deadline: number;
  quantile: number;
};

export const MOST_THREADS = 1000;
const LARGEST_ORDER = 50;
/** Shapes more variable than this would need more digits than a double has. */
const MOST_VARIABLE = 1e6;

/** The work in Makimoto's Figs. 4 to 6. Its mean is 0.2. */
export const PAPER_WORK = {
  kind: 'ph',
  b: [0.1, 0.9],
  S: [
    [-1, 0],
    [0, -9],
  ],
} satisfies ServiceShape;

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

const erlang = {
  label: 'Erlang',
  fields: {
    stages: count({
      label: 'Stages',
      symbol: 'k',
      help: 'Equal exponential stages in a row. The squared coefficient of variation is 1/k.',
      default: 2,
      limit: 1000,
      slider: { min: 1, max: 6 },
    }),
  },
};

const hyperexponential = {
  label: 'Hyperexponential',
  fields: {
    scv: ratio({
      label: 'Variability',
      symbol: 'C²',
      help: 'The squared coefficient of variation of two exponential phases that each carry half of the mean.',
      default: 4,
      min: 1,
      limit: MOST_VARIABLE,
      slider: { min: 1, max: 30, log: true },
    }),
  },
};

const mmpp = {
  label: 'Bursts (MMPP)',
  fields: {
    burstRatio: ratio({
      label: 'Burst intensity',
      help: 'The arrival rate in a burst, as a multiple of the rate between bursts.',
      default: 5,
      min: 1,
      limit: MOST_VARIABLE,
      slider: { min: 1, max: 50, log: true },
    }),
    burstShare: probability({
      label: 'Share of time in bursts',
      default: 0.2,
      min: 1 / MOST_VARIABLE,
      max: 1 - 1 / MOST_VARIABLE,
      slider: { min: 0.02, max: 0.9 },
    }),
    burstSize: ratio({
      label: 'Arrivals in a burst',
      help: 'The mean number of arrivals from the start of a burst to its end.',
      default: 10,
      min: 0.01,
      limit: MOST_VARIABLE,
      slider: { min: 1, max: 100, log: true },
    }),
  },
};

const RATE: NumberRule = { min: 0, max: LARGEST, slider: { min: 0, max: 10 } };
const SIGNED_RATE: NumberRule = { min: -LARGEST, max: LARGEST, slider: { min: -10, max: 10 } };

function matrix(label: string, help: string, entry: NumberRule, ...rows: number[][]): Parameter {
  return { kind: 'matrix', label, help, entry, limit: LARGEST_ORDER, default: rows };
}

const map = {
  label: 'Matrices (MAP)',
  fields: {
    D0: matrix('D0', 'Rates of the moves without an arrival. Rows of D0 + D1 sum to 0.', SIGNED_RATE, [-9, 1], [1, -2]),
    D1: matrix('D1', 'Rates of the moves that bring an arrival.', RATE, [8, 0], [0, 1]),
  },
};

const ph = {
  label: 'Matrices (phase-type)',
  fields: {
    b: {
      kind: 'vector',
      label: 'b',
      help: 'The chance of starting in each phase. It sums to 1.',
      entry: { min: 0, max: 1, slider: { min: 0, max: 1 } },
      limit: LARGEST_ORDER,
      default: PAPER_WORK.b,
    } satisfies Parameter,
    S: matrix(
      'S',
      'Rates between phases. What a row lacks of 0 is its rate of finishing.',
      SIGNED_RATE,
      ...PAPER_WORK.S,
    ),
  },
};

export const parameters: Record<keyof SharingParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'Requests per unit of time, on average.',
    default: DEFAULTS.lambda,
    slider: { min: 0.1, max: 5.5 },
  }),
  meanService: duration({
    label: 'Mean work',
    symbol: '1/μ',
    help: 'How long a request takes with the processor to itself.',
    default: DEFAULTS.meanService,
    slider: { min: 0.01, max: 0.4 },
  }),
  threads: count({
    label: 'Threads',
    symbol: 'm',
    help: 'The most requests that share the processor at once. The rest wait in order.',
    default: DEFAULTS.threads,
    limit: MOST_THREADS,
    slider: { min: 1, max: 20 },
  }),
  service: {
    kind: 'variant',
    label: 'Work',
    help: 'The shape of the distribution. It is rescaled to the mean work.',
    variants: { exponential: { label: 'Exponential', fields: {} }, erlang, hyperexponential, ph },
    default: DEFAULTS.service,
  },
  arrivals: {
    kind: 'variant',
    label: 'Arrivals',
    help: 'The shape of the stream. It is rescaled to the arrival rate.',
    variants: { poisson: { label: 'Poisson', fields: {} }, erlang, hyperexponential, mmpp, map },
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
    help: 'The x in P(response time > x).',
    default: DEFAULTS.deadline,
    min: 0,
    slider: { min: 0, max: 20 },
  }),
  quantile: probability({
    label: 'Share on time',
    symbol: 'q',
    help: 'The q of the quantile, and the share of requests that should meet the deadline.',
    default: DEFAULTS.quantile,
    min: 1e-6,
    belowMax: true,
    limit: 0.999999999,
    slider: { min: 0.5, max: 0.999 },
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

export const presets: Preset<SharingParams>[] = [
  { label: 'Variable work', params: {} },
  { label: 'Regular work', params: { service: { kind: 'erlang', stages: 2 } } },
  {
    label: 'Bursty arrivals',
    params: { lambda: 3, arrivals: { kind: 'mmpp', burstRatio: 5, burstShare: 0.2, burstSize: 10 } },
  },
  {
    label: '90% within 10 s',
    params: { lambda: 4.5, service: { kind: 'hyperexponential', scv: 10 }, target: 4, deadline: 10 },
  },
];

/** The parameters that make the system, whatever its number of threads. */
export const TRAFFIC: (keyof SharingParams)[] = ['lambda', 'meanService', 'service', 'arrivals'];

/** A simulation records how often each number of requests below this is present. */
export const COUNTED_NUMBERS = 256;

function shapeName(shape: ArrivalShape | ServiceShape): string {
  switch (shape.kind) {
    case 'poisson':
    case 'exponential':
      return 'M';
    case 'erlang':
      return `E${String(shape.stages).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`;
    case 'hyperexponential':
      return 'H₂';
    case 'ph':
      return shape.b.length === 2 && shape.S[0][1] === 0 && shape.S[1][0] === 0 ? 'H₂' : 'PH';
    default:
      return shape.kind.toUpperCase();
  }
}

/** The paper's notation, less the number of threads: "M/H₂". */
export function trafficName({ arrivals, service }: SharingParams): string {
  return `${shapeName(arrivals)}/${shapeName(service)}`;
}

export function systemName(params: SharingParams): string {
  return `${trafficName(params)}/${params.threads}`;
}
