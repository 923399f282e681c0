import { brief, type ChainPanel, type Figure } from '#framework';
import { clamp, wholeNumbers } from '#math/grid';
import type { QueueParams } from '../parameters';
import { hasBalking, joiningAt, type Queue, queueOf, speedAt, startOfGeometricTail } from '../queue';
import { activeSources, stateAtTail, stateProbability, stationary } from '../solver/birth-death';
import { instability } from '../validation';
import { SYSTEM } from './shared';

const STATES_SHOWN = 8;

function times(factor: number, symbol: string): string {
  return factor === 1 ? symbol : `${brief(factor)}${symbol}`;
}

function birthLabel(queue: Queue, n: number): string {
  return times((queue.N === Infinity ? 1 : activeSources(queue, n)) * joiningAt(queue, n), 'λ');
}

function deathLabel(queue: Queue, n: number): string {
  const { c, theta } = queue;
  const service = times(Math.min(n, c) * speedAt(queue, n), 'μ');
  return n > c && theta > 0 ? `${service}+${times(n - c, 'θ')}` : service;
}

export const chain: Figure<QueueParams> = {
  title: 'The birth–death process',
  notice:
    'Each state is a number in system, shaded by its stationary probability. In the steady state the flow from $n$ up ' +
    'to $n + 1$ equals the flow back down, $\\lambda_n P_n = \\mu_{n+1} P_{n+1}$. These balance equations give every probability.',
  uses: SYSTEM,
  draw(params) {
    const queue = queueOf(params);
    const steady = instability(params) ? null : stationary(queue);
    const { top } = queue;
    // The diagram starts at the empty state, unless its probability is negligible.
    const median = steady && stateProbability(queue, steady, 0) < 0.001 ? stateAtTail(queue, steady, 0.5) : 0;
    const centre = steady?.beyond ? Math.min(median, startOfGeometricTail(queue)) : median;
    const from = clamp(centre - STATES_SHOWN / 2, 0, Math.max(top + 1 - STATES_SHOWN, 0));
    const shown = wholeNumbers(from, Math.min(from + STATES_SHOWN - 1, top));

    const panel: ChainPanel = {
      kind: 'chain',
      states: shown.map((n, x) => ({
        label: String(n),
        x,
        y: 0,
        probability: steady && stateProbability(queue, steady, n),
      })),
      transitions: shown.slice(0, -1).flatMap((n, i) => [
        { from: i, to: i + 1, label: birthLabel(queue, n), tone: 0 },
        { from: i + 1, to: i, label: deathLabel(queue, n + 1), tone: 1 },
      ]),
      legend: [
        hasBalking(queue) ? 'Arrival that joins' : 'Arrival',
        queue.theta > 0 ? 'Departure or abandonment' : 'Departure',
      ],
      continues: [...(from > 0 ? ['left' as const] : []), ...(from + shown.length <= top ? ['right' as const] : [])],
    };
    return { panels: [panel] };
  },
};
