import {
  brief,
  type ChartPanel,
  type Figure,
  heightAt,
  joinNotes,
  operatingPoint,
  requireStable,
  type Series,
} from '#framework';
import { DEFAULTS, type SharingParams, TRAFFIC } from '../parameters';
import { sweepOf, type ThreadSweep } from '../solver/chain/means';
import { type Decay, difference, fitDecay } from '../solver/sizing/decay';
import { trafficOf } from '../solver/traffic';
import { instability } from '../validation';
import { drawPoints } from './points';
import { againstThreads, canFit, lastThreads, meanPanel, meanPoints, threadsAxis } from './threads-axis';

/** A difference needs the means at m and m + 1, and only the start of the axis has every m. */
const LAST_DIFFERENCE = lastThreads(1);

function differencePanel(
  { meanService: unit, threads }: SharingParams,
  sweep: ThreadSweep,
  means: Series,
  decay: Decay | null,
): ChartPanel | undefined {
  const x = (means.x as number[]).filter(
    (m) => m < LAST_DIFFERENCE && heightAt(means, m + 1) !== null && difference(sweep, m) !== 0,
  );
  if (x.length === 0) return undefined;
  const y = x.map((m) => unit * Math.abs(difference(sweep, m)));
  const [low, high] = [Math.floor(Math.log10(Math.min(...y))), Math.ceil(Math.log10(Math.max(...y)))];
  const exact: Series = { name: 'Exact |Δ|', x, y, style: 'points' };
  const panel: ChartPanel = {
    kind: 'chart',
    x: threadsAxis(LAST_DIFFERENCE),
    y: {
      id: 'responseTimeChange',
      label: 'Change from one more thread |Δ|',
      dimension: 'time',
      log: true,
      range: [10 ** Math.min(low, high - 3), 10 ** high],
    },
    series: [exact],
    marks: operatingPoint(threads, heightAt(exact, threads)),
  };
  if (decay) {
    const fitted = x.map((m) => unit * Math.abs(decay.c) * decay.kappa ** m);
    panel.series.push({ name: `Fitted line, κ = ${brief(decay.kappa, 3)}`, x, y: fitted });
  }
  return panel;
}

const { lambda, meanService, service, arrivals } = DEFAULTS;

export const fig3: Figure<SharingParams> = {
  title: 'Mean response time against the number of threads',
  notice:
    'More threads lower the mean response time if service times are hyperexponential, and raise it if they are ' +
    'Erlang. Each further thread changes it by about $\\kappa$ times as much as the one before, so the changes ' +
    'lie near a straight line on the log axis. With Poisson arrivals $\\kappa$ is near the utilization $\\rho$, ' +
    'unless the SCV of service times is very large.',
  opensWith: { params: { lambda, meanService, service, arrivals }, given: false },
  uses: [...TRAFFIC, 'threads'],
  measures: ['meanResponseTime', 'approxResponseTime', 'waitProbability', 'load', 'decayRate'],
  draw(params, drawing) {
    requireStable(instability(params));
    const sweep = sweepOf(trafficOf(params));
    const last = lastThreads(params.threads);
    const exponential = sweep.levels.traffic.service.b.length === 1;
    return drawPoints(
      drawing,
      meanPoints(sweep, last, [params.threads]),
      [againstThreads('meanResponseTime')],
      ([means]) => {
        const changes = differencePanel(params, sweep, means, canFit(sweep, means) ? fitDecay(sweep) : null);
        return {
          panels: [meanPanel(params, sweep, means, last), ...(changes ? [changes] : [])],
          ...joinNotes(
            exponential &&
              'With exponential service times the mean response time is the same for any number of threads.',
          ),
        };
      },
    );
  },
};
