import {
  type Axis,
  type ChartPanel,
  type Figure,
  operatingPoint,
  rangeUpTo,
  requireStable,
  type Series,
} from '#framework';
import { clamp, including, logspace } from '#math/grid';
import { roundUp } from '#math/round';
import { describe, isStale, type ParallelParams, ruleOf } from '../parameters';
import { pooledResponseTime, separateResponseTime, separateWaste } from '../solver/limits';
import { instability } from '../validation';
import { EVERY_PARAMETER, LEFT_OUT, plotterOf, RESPONSE_AXIS } from './shared';

/** The axis spans α/μ from 10^−2 to 10^2, and widens this far to take in the present rate. */
const MAX_DECADE = 6;
/** Space for the markers of the first and last points. */
const MARGIN = 1.25;

function finding(params: ParallelParams): string | undefined {
  const { queues, alpha } = params;
  if (queues === 1) return 'With one queue a customer has nowhere to move. Add a second server.';
  if (ruleOf(params) !== 'random')
    return 'Jockeying under this policy is simulated. The two horizontal lines are exact, for systems without jockeying.';
  if (queues > 2) return 'Jockeying among more than two queues is simulated. The two limits are exact.';
  return alpha === 0
    ? 'At α = 0 the system is on the line for separate queues. Raise α to follow the curve.'
    : undefined;
}

export const jockeying: Figure<ParallelParams> = {
  title: 'From separate queues to one shared queue',
  notice:
    'Under random dispatching, even blind jockeying balances the queues, because a long queue loses more customers ' +
    'than a short one. With two queues, $\\alpha = \\mu$ already saves over half of the time that a shared queue ' +
    'would save, and more at higher utilization. Under a policy that already balances the queues, jockeying can do harm.',
  uses: EVERY_PARAMETER,
  measures: ['wasteProbability', 'meanResponseTime', 'separateResponseTime', 'pooledResponseTime', 'movesPerCustomer'],
  draw(params, drawing) {
    requireStable(instability(params));
    const { queues, lambda, mu, alpha } = params;
    const present = alpha / mu;
    const decade = alpha > 0 ? clamp(Math.log10(present), -MAX_DECADE, MAX_DECADE) : 0;
    const range: [number, number] = [10 ** Math.min(Math.floor(decade), -2), 10 ** Math.max(Math.ceil(decade), 2)];
    const inView = present >= range[0] && present <= range[1];

    const simulatedOnly = queues > 2 || ruleOf(params) !== 'random';
    // Very fast jockeying is not simulated, since nearly all events would be moves between queues.
    const grid = simulatedOnly
      ? logspace(0.01, 100, 9)
      : logspace(...range, 41).filter((_, i) => !drawing.coarse || i % 5 === 0);
    const x = inView && !simulatedOnly ? including(grid, present) : grid;
    const { curves, value } = plotterOf(drawing);
    const name = ruleOf(params) === 'random' ? 'With jockeying' : describe({ ...params, alpha: 0 });
    const [waste, response] = curves({ name, against: { path: 'alpha', scale: mu }, x, simulatedOnly }, [
      { measure: 'wasteProbability' },
      { measure: 'meanResponseTime' },
    ]);

    const level = (name: string, y: number): Series => ({ name, x: range, y: [y, y], reference: true });
    const panel = (curve: Series, y: Axis, separate: number, pooled: number): ChartPanel => ({
      kind: 'chart',
      x: { id: 'jockeying', label: 'Jockeying rate α/μ', log: true, range: [range[0] / MARGIN, range[1] * MARGIN] },
      y,
      series: [curve, level('Separate queues', separate), level(`M/M/${queues}`, pooled)],
      marks: inView ? operatingPoint(present, value({ measure: y.id })) : [],
      rules: simulatedOnly && inView ? [{ axis: 'x', at: present, label: 'Now' }] : [],
    });
    const [wasted, separate] = [separateWaste(lambda / mu, queues), separateResponseTime(params)];
    const topWaste = isStale(params) ? 1.05 : Math.min(roundUp(1.1 * wasted || 1), 1.05);
    const times = rangeUpTo(1.1 * separate + (isStale(params) ? 1.5 * params.staleness : 0));
    return {
      panels: [
        panel(waste, { id: 'wasteProbability', label: 'Waste probability Q', range: [0, topWaste] }, wasted, 0),
        panel(response, { ...RESPONSE_AXIS, range: times }, separate, pooledResponseTime(params)),
      ],
      note: response.refused && !drawing.coarse ? LEFT_OUT : finding(params),
    };
  },
};
