import { count, LARGEST, type NumberRule, type Parameter, probability, ratio } from '#framework';

type Erlang = { kind: 'erlang'; stages: number };
type Hyperexponential = { kind: 'hyperexponential'; scv: number };
export type Pareto = { kind: 'pareto'; alpha: number; spread: number };
export type Bursts = { kind: 'mmpp'; burstRatio: number; burstShare: number; burstSize: number };

export type ArrivalShape =
  { kind: 'poisson' } | Erlang | Hyperexponential | Bursts | { kind: 'map'; D0: number[][]; D1: number[][] };

export type ServiceShape =
  { kind: 'exponential' } | Erlang | Hyperexponential | { kind: 'ph'; b: number[]; S: number[][] };

/** The shapes whose moments below any size have a closed form. */
export type SizeShape = { kind: 'constant' } | { kind: 'exponential' } | Erlang | Hyperexponential | Pareto;

const MAX_ORDER = 50;
/** Shapes more variable than this would need more digits than a double has. */
const MAX_SCV = 1e6;

/** The work in Makimoto's Figs. 4 to 6. Its mean is 0.2. */
export const PAPER_WORK = {
  kind: 'ph',
  b: [0.1, 0.9],
  S: [
    [-1, 0],
    [0, -9],
  ],
} satisfies ServiceShape;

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
      limit: MAX_SCV,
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
      limit: MAX_SCV,
      slider: { min: 1, max: 50, log: true },
    }),
    burstShare: probability({
      label: 'Share of time in bursts',
      default: 0.2,
      min: 1 / MAX_SCV,
      max: 1 - 1 / MAX_SCV,
      slider: { min: 0.02, max: 0.9 },
    }),
    burstSize: ratio({
      label: 'Arrivals in a burst',
      help: 'The mean number of arrivals from the start of a burst to its end.',
      default: 10,
      min: 0.01,
      limit: MAX_SCV,
      slider: { min: 1, max: 100, log: true },
    }),
  },
};

const RATE: NumberRule = { min: 0, max: LARGEST, slider: { min: 0, max: 10 } };
const SIGNED_RATE: NumberRule = { min: -LARGEST, max: LARGEST, slider: { min: -10, max: 10 } };

function matrix(label: string, help: string, entry: NumberRule, ...rows: number[][]): Parameter {
  return { kind: 'matrix', label, help, entry, limit: MAX_ORDER, default: rows };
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
      limit: MAX_ORDER,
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

const pareto = {
  label: 'Bounded Pareto',
  fields: {
    alpha: ratio({
      label: 'Tail index',
      symbol: 'α',
      help: 'The density falls as the size to the power −α − 1. The smaller α is, the more of the work is in a few large jobs.',
      default: 1.5,
      min: 0.01,
      limit: 100,
      slider: { min: 0.8, max: 3 },
    }),
    spread: ratio({
      label: 'Spread',
      help: 'The largest size over the smallest.',
      default: 1000,
      min: 1.001,
      limit: 1e12,
      slider: { min: 10, max: 1e6, log: true },
    }),
  },
};

export const sizeShapes = {
  constant: { label: 'Constant', fields: {} },
  exponential: { label: 'Exponential', fields: {} },
  erlang,
  hyperexponential,
  pareto,
};
export const serviceShapes = { exponential: { label: 'Exponential', fields: {} }, erlang, hyperexponential, ph };
export const arrivalShapes = { poisson: { label: 'Poisson', fields: {} }, erlang, hyperexponential, mmpp, map };

export function shapeName(shape: ArrivalShape | ServiceShape | SizeShape): string {
  switch (shape.kind) {
    case 'constant':
      return 'D';
    case 'pareto':
      return 'G';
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
