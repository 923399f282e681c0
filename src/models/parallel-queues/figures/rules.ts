import type { Axis, ChartPanel, Drawing } from '#framework';
import { DISPATCH_RULES, type Dispatch, type ParallelParams } from '../parameters';
import { pointOf } from './points';

export const EVERY_PARAMETER: (keyof ParallelParams)[] = [
  'queues',
  'lambda',
  'mu',
  'alpha',
  'dispatch',
  'choices',
  'staleness',
];

export const RESPONSE_AXIS: Axis = { id: 'meanResponseTime', label: 'Mean response time T', dimension: 'time' };

const TONES: Record<Dispatch, number> = { random: 1, 'round-robin': 2, shortest: 0, sampled: 3, 'least-work': 4 };

/** A rule's name and colour, which it keeps in every figure, and the parameters that put it in force. */
export function underRule(
  { choices, queues }: ParallelParams,
  dispatch: Dispatch,
): { name: string; tone: number; set: Pick<ParallelParams, 'dispatch' | 'choices'> } {
  const asked = Math.min(choices, queues);
  const name = dispatch === 'sampled' ? `Shortest of ${asked}` : DISPATCH_RULES[dispatch];
  return { name, tone: TONES[dispatch], set: { dispatch, choices: asked } };
}

/** The operating point; or, where its height is not known exactly, a line at its place. */
export function presentAt(params: ParallelParams, x: number, drawing: Drawing): Pick<ChartPanel, 'marks' | 'rules'> {
  const here = pointOf(params, drawing);
  if (here) return { marks: [{ x, y: here.meanResponseTime, current: true }] };
  return { marks: [], rules: [{ axis: 'x', at: x, label: 'Now' }] };
}
