import {
  type Axis,
  type ChartPanel,
  type Curve,
  type Drawing,
  operatingPoint,
  type Plotter,
  UNWATCHED,
} from '#framework';
import { DISPATCH_RULES, type Dispatch, type ParallelParams } from '../parameters';
import { solve } from '../solver';
import { methodOf } from '../solver/method';
import type { Budget } from '../solver/performance';

/** A curve has many points, so each gets a smaller chain than a single answer: about 2 ms if coarse, 0.3 s if fine. */
const BUDGETS: Record<'coarse' | 'fine', Budget> = {
  coarse: { levels: 70, states: 800 },
  fine: { levels: 260, states: 5000 },
};

/** With more queues, a curve of chains of sorted lengths takes longer than simulating it. */
const MAX_SORTED_QUEUES = 3;

export const LEFT_OUT = 'The curve is left out where slow jockeying and high utilization make it too costly to solve.';

export function isCurveSimulated(params: ParallelParams): boolean {
  const { method } = methodOf(params);
  return method === null || (method === 'sorted' && params.queues > MAX_SORTED_QUEUES);
}

/** Leaves out the points that are too costly for a curve. */
export function plotterOf(drawing: Drawing<ParallelParams>): Plotter<ParallelParams> {
  return drawing.using({ solve: (params) => solve(params, UNWATCHED, drawing.coarse ? BUDGETS.coarse : BUDGETS.fine) });
}

export const EVERY_PARAMETER: (keyof ParallelParams)[] = [
  'queues',
  'lambda',
  'mu',
  'alpha',
  'dispatch',
  'choices',
  'staleness',
];

export const RESPONSE_AXIS: Axis = { id: 'meanResponseTime', label: 'Mean time in system W', dimension: 'time' };

const TONES: Record<Dispatch, number> = { random: 1, 'round-robin': 2, shortest: 0, sampled: 3, 'least-work': 4 };

/** The mean time in system under a dispatching rule, which has the same name and colour in every figure. */
export function underRule(
  { choices, queues }: ParallelParams,
  dispatch: Dispatch,
): Pick<Curve, 'name' | 'tone' | 'measure' | 'set'> {
  const sampled = Math.min(choices, queues);
  const name = dispatch === 'sampled' ? `Shortest of ${sampled}` : DISPATCH_RULES[dispatch];
  return { name, tone: TONES[dispatch], measure: 'meanResponseTime', set: { dispatch, choices: sampled } };
}

/** The operating point; or, where its height is not known exactly, a vertical line at its x. */
export function presentAt(x: number, y: number | null): Pick<ChartPanel, 'marks' | 'rules'> {
  return { marks: operatingPoint(x, y), rules: y === null ? [{ axis: 'x', at: x, label: 'Now' }] : [] };
}
