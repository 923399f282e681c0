import { brief, type ChartPanel, type Figure } from '../../../framework';
import { clamp, linspace } from '../../../math/grid';
import { roundUp } from '../../../math/round';
import { instability, type QueueParams, queueOf } from '../parameters';
import { stateBelowShare, stationary } from '../solver/birth-death';
import { means } from '../solver/means';
import { stepRate, Transient } from '../solver/transient';
import { SYSTEM } from './shared';

const SETTLED = 0.99;

/** How many steps of the uniformized chain are drawn, unless it settles sooner. A large system gets more, to fill. */
const STEPS = { runningAway: 400, settling: 10_000, most: 200_000 };

export const transient: Figure<QueueParams> = {
  title: 'The way from empty to the steady state',
  notice:
    'The other figures describe the long run, and this one shows how long that is. Near a load of 1 the queue needs ' +
    'thousands of service times to settle; past it, the mean grows at the rate $\\lambda - c\\mu$ for ever.',
  uses: SYSTEM,
  measures: ['meanJobs', 'meanQueue', 'meanResponseTime', 'utilization'],
  draw(params, { coarse, progress }) {
    const queue = queueOf(params);
    const steady = instability(params) ? null : means(queue).meanJobs;
    // From empty the chain stays stochastically below its steady state, which therefore says where to cut it.
    const top =
      steady === null
        ? Number.MAX_SAFE_INTEGER
        : Math.min(stateBelowShare(queue, stationary(queue), 1e-16) + 1, queue.K, queue.N);
    const rate = stepRate(queue, top);
    const leastSteps = steady === null ? STEPS.runningAway : STEPS.settling;
    const latest = roundUp(clamp(7.5 / queue.mu, leastSteps / rate, STEPS.most / rate));
    const path = new Transient(queue, top, latest, progress);
    const end = steady === null ? latest : roundUp(path.timeToReach(SETTLED * steady));

    // Crowded at the start, where the mean rises fastest.
    const x = linspace(0, 1, coarse ? 30 : 100).map((share) => end * share * share);
    const y = x.map((time) => path.meanAt(time));
    const reached = y[y.length - 1];
    const levelInView = steady !== null && reached > steady / 5;
    const panel: ChartPanel = {
      kind: 'chart',
      x: { label: 'Time since the empty start', range: [0, end] },
      y: { label: 'Mean number in the system', range: [0, roundUp(1.1 * (levelInView ? steady : reached))] },
      series: [{ name: 'Mean number in the system', x, y }],
      rules: levelInView ? [{ axis: 'y', at: steady, label: 'steady state' }] : [],
    };
    if (steady === null) return { panels: [panel], note: 'The load is 1 or more, so there is no steady state.' };
    if (reached > 0.95 * steady) return { panels: [panel] };
    const note = `By time ${brief(end)} the mean is only ${brief(reached)}, on its way to ${brief(steady)}.`;
    return { panels: [panel], note };
  },
};
