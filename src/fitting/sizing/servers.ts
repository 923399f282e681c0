import { brief, Refusal, type SampleFit, UNWATCHED } from '#framework';
import { including, wholeNumbers } from '#math/grid';
import { firstWhere } from '#math/roots';
import { fromSample } from '#models/general-queue/from-sample';
import { model } from '#models/general-queue/model';
import type { GeneralParams } from '#models/general-queue/parameters';
import { openScenario } from '#scenario/scenario';
import { type Sizing, usualTarget } from './types';

const MAX_LOAD = 100_000;
const CURVE_POINTS = 12;
/** The curve ends when the wait is below this fraction of the service time. */
const NO_WAIT = 0.005;

/** A mean that equals the target meets it, though rounding may have put it just above. */
const SLACK = 1 + 1e-9;

/** The fewest servers at one queue whose mean time in system meets `wanted`, by default a tenth above the service time. */
export function sizeServers(fit: SampleFit, wanted?: number): Sizing {
  const fitted = fromSample(fit);
  const scenario = { ...openScenario(model, { params: fitted }).scenario.params, ...fitted } as GeneralParams;
  const { lambda, meanService } = scenario;
  const offered = lambda * meanService;
  if (offered > MAX_LOAD) {
    throw new Refusal(
      'too-large',
      `The offered load would keep ${brief(offered, 3)} servers busy. Check the units of the service times and of the arrivals.`,
    );
  }
  const meanWith = (servers: number): number =>
    model.solve({ ...scenario, servers }, UNWATCHED).meanResponseTime() as number;
  const stable = Math.floor(offered * SLACK) + 1;
  const ample = firstWhere((servers) => meanWith(servers) <= (1 + NO_WAIT) * meanService, stable);
  const target = wanted ?? usualTarget(meanService);
  // Service alone meets a target that equals it only where nobody waits, as with constant times.
  const met = target > meanService * SLACK || (target * SLACK >= meanService && meanWith(stable) === meanService);
  const count = met ? firstWhere((servers) => meanWith(servers) <= target * SLACK, stable) : ample;
  // Next to the least stable count the mean may be so high as to flatten the rest of the curve.
  const from = Math.min(
    count,
    firstWhere((servers) => meanWith(servers) <= 5 * Math.max(target, meanService), stable),
  );
  const params = { ...scenario, servers: count };
  return {
    pool: 'servers',
    params,
    count,
    target,
    met,
    load: offered / count,
    curve: including(wholeNumbers(from, Math.max(ample, count + 2), CURVE_POINTS), count).map((servers) => ({
      count: servers,
      mean: meanWith(servers),
    })),
    approximate: model.measures.meanResponseTime.approximate?.(params) ?? false,
    cutShort: false,
    reasons: met
      ? []
      : ['No number of servers meets this target, because the mean service time alone is at least as long.'],
  };
}
