import {
  type ChartPanel,
  type Drawing,
  type Figure,
  highestOf,
  joinNotes,
  operatingPoint,
  rangeUpTo,
  requireStable,
  type Series,
} from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { GeneralParams } from '../parameters';
import { isDeterministic, isExponential, isGamma, isPlain, type Queue, queueOf } from '../queue';
import { hasMeans, isExact } from '../solver/method';
import { instability } from '../validation';
import { byMoments, curveName, GAMMA, SIMULATED, SYSTEM, WAIT_AXIS, withCompared } from './shared';

const AT_FULL_LOAD =
  'At a utilization of exactly 1, nobody waits if all times are constant, but any SCV above 0 makes the queue unstable. Lower the arrival rate to see the lines.';

const ALONG = { measure: 'meanWaitingTime', against: { path: 'serviceScv' } };

/** Whether the mean wait is the Allen–Cunneen formula's, as it is in M/G/1, M/M/c and D/D/c too. */
function isOnLine(queue: Queue): boolean {
  const { c, interarrival, service } = queue;
  if (!isExact(queue) || isDeterministic(queue)) return true;
  return isExponential(interarrival) && (c === 1 || isExponential(service));
}

/** In G/G/c: a line for each interarrival SCV. */
function lines(params: GeneralParams, drawing: Drawing<GeneralParams>, x: number[]): Series[] {
  const { c, interarrival, outages } = queueOf(params);
  const set = { ...byMoments(params), ...(params.arrivals && { arrivals: null }) };
  const at = (arrivalScv: number, serviceScv: number): Queue =>
    queueOf({ ...params, arrivalScv, serviceScv, service: undefined, arrivals: undefined });
  const gamma = { ...GAMMA, ...(Object.keys(set).length > 0 && { set: { ...set, arrivalScv: interarrival.scv } }) };
  return drawing.curves({ ...ALONG, x }, [
    ...withCompared(interarrival.scv).map(({ scv: arrivalScv, tone }) => ({
      name: curveName('Interarrival', arrivalScv, !isExact(at(arrivalScv, x[x.length - 1]))),
      set: { arrivalScv, ...set },
      tone,
      // An isolated exact case, such as D/M/1, lies off the formula's line and would put a kink in it.
      x: x.filter((serviceScv) => isOnLine(at(arrivalScv, serviceScv))),
    })),
    ...(c === 1 && interarrival.scv !== 1 && !outages ? [gamma] : []),
  ]);
}

export const variability: Figure<GeneralParams> = {
  title: 'Mean time in queue against the SCV of service times',
  notice:
    'In G/G/c at a fixed utilization, the formula for $W_q$ is linear in $C_a^2 + C_s^2$, so the lines are straight and parallel. ' +
    'It is exact for M/G/1. In other cases the curve for gamma times, or a simulation, shows how close it comes.',
  uses: SYSTEM,
  draw(params, drawing) {
    const queue = queueOf(params);
    const { scv } = queue.service;
    // Along the lines, service times are known by their SCV alone.
    const varied = { ...params, service: undefined, serviceScv: 2 };
    requireStable(instability(params));
    requireStable(instability(varied) && AT_FULL_LOAD);
    const end = scv <= 8 ? 8 : roundUp(scv);
    const x = including(linspace(0, end, drawing.coarse ? 9 : 17), scv);
    const [plain, solved] = [isPlain(queue), hasMeans(queueOf(varied))];
    const series = plain
      ? lines(params, drawing, x)
      : drawing.curves({ ...ALONG, x, simulatedAt: linspace(0, end, 5) }, [
          { name: 'Gamma service times', set: byMoments(params) },
        ]);
    const offLine = isExact(queue) && (plain ? !isOnLine(queue) : queue.K < Infinity && !isGamma(queue.service));
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'serviceScv', label: 'SCV of service times', range: [0, end] },
      y: { ...WAIT_AXIS, ...(solved && { range: rangeUpTo(highestOf(...series) || params.meanService) }) },
      series,
      marks: operatingPoint(scv, drawing.value(ALONG)).map((mark) => ({ ...mark, ...(offLine && { label: 'exact' }) })),
    };
    return { panels: [panel], ...joinNotes(!solved && SIMULATED) };
  },
};
