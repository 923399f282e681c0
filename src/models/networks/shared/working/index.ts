import type { Work, WorkingStep } from '#framework';
import { Sheet } from '#framework/working';
import { sum } from '#math/grid';
import { mixOf } from '../parameters/classes';
import type { NetworkParams } from '../parameters/network';
import { approachTo, unsolvable } from '../solver';
import { requireSupported } from '../solver/product-form';
import { instability } from '../validation/instability';
import { arrivalLoads, isolatedStations } from './arrivals';
import { finiteCapacities } from './blocking';
import { circulatingJobs } from './closed';
import { decomposedStations } from './decomposition';
import { serviceDemands, trafficEquations } from './demands';
import { waitingForMemory } from './memory';
import { NetworkSheet } from './notation';

/** The working of a network of any kind. */
export function working(params: NetworkParams, work: Work): WorkingStep[] {
  const on = new NetworkSheet(new Sheet(), params);
  const { sheet } = on;
  if (on.running.length === 0) {
    sheet.step('Count the jobs', 'There are no jobs and no arrivals, so the throughput is 0.');
    sheet.given(on.notation.throughput, 0, { dimension: 'rate', measure: 'totalThroughput' });
    return sheet.steps;
  }
  const [approach, unstable] = [approachTo(params), instability(params)];
  if (!unstable) requireSupported(unsolvable(params));
  trafficEquations(on);
  serviceDemands(on);
  if (approach !== 'chain' || unstable) arrivalLoads(on);
  if (unstable) {
    sheet.step('There is no steady state');
    sheet.plain(unstable);
  } else if (approach === 'chain') finiteCapacities(on, work);
  else if (approach === 'flow-equivalent') waitingForMemory(on, work);
  else if (approach === 'decomposition') decomposedStations(on);
  else if (sum(mixOf(params)) > 0) circulatingJobs(on, work);
  else isolatedStations(on);
  return sheet.steps;
}
