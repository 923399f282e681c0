import { momentOf } from '#distributions/distribution';
import { Refusal, type Solution } from '#framework';
import { erlangC } from '#math/erlang';
import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import type { measures } from './measures';
import { type JobClass, loadsOf, type PriorityParams, serviceOf, stableClasses } from './parameters';

export function isExact({ servers, classes }: PriorityParams): boolean {
  return (
    servers === 1 ||
    classes.every(({ scv, service, meanService }) => scv === 1 && !service && meanService === classes[0].meanService)
  );
}

/** The mean residual service time: E[S²]/2E[S]. */
const residual = (jobs: JobClass): number => (jobs.meanService * momentOf(serviceOf(jobs), 2)) / 2;

/** The mean number waiting in M/M/c at the load `sigma`. */
export function queueLength(servers: number, sigma: number): number {
  return sigma === 0 ? 0 : (erlangC(servers, servers * sigma) * sigma) / (1 - sigma);
}

/** The slope of `queueLength` between two loads. For a tiny class the interval is widened, to avoid cancellation. */
function queueSlope(servers: number, above: number, own: number): number {
  const middle = above + own / 2;
  const least = 1e-5 * Math.min(middle / servers, 1 - middle);
  const [from, to] = own > 2 * least ? [above, above + own] : [middle - least, middle + least];
  return (queueLength(servers, to) - queueLength(servers, from)) / (to - from);
}

/** The mean time until some server is free: the numerator R of Cobham's formula. Under overload the servers never idle. */
function untilFree(params: PriorityParams): number {
  const { servers, classes } = params;
  const loads = loadsOf(params);
  if (servers > 1) return (erlangC(servers, servers * sum(loads)) * classes[0].meanService) / servers;
  // The first unstable class takes all the time that is left, and those below it get none.
  return sum(loads.map((load, k) => Math.max(Math.min(load, 1 - sum(loads.slice(0, k))), 0) * residual(classes[k])));
}

/** Each class's mean response time less its service, or null where it has no steady state. */
export function classWaits(params: PriorityParams): (number | null)[] {
  if (!isExact(params)) {
    throw new Refusal(
      'unsupported',
      'With several servers, an exact solution needs all service times to be exponential with the same mean. Make them so, use one server, or simulate.',
    );
  }
  const { discipline, servers, classes } = params;
  const loads = loadsOf(params);
  const stable = stableClasses(params);
  const R = untilFree(params);
  return classes.map(({ meanService }, k) => {
    if (k >= stable) return null;
    if (discipline === 'fcfs') return R / (1 - sum(loads));
    const above = sum(loads.slice(0, k));
    const both = (1 - above) * (1 - sum(loads.slice(0, k + 1)));
    if (discipline === 'non-preemptive') return R / both;
    // The top k classes together are an M/M/c queue that never sees the rest.
    if (servers > 1) return (queueSlope(servers, above, loads[k]) * meanService) / servers;
    const seen = sum(loads.slice(0, k + 1).map((load, i) => load * residual(classes[i])));
    return (meanService * above) / (1 - above) + seen / both;
  });
}

export function solve(params: PriorityParams): Solution<keyof typeof measures> {
  const { classes, traffic } = params;
  const loads = loadsOf(params);
  const waits = lazy(() => classWaits(params));
  const responses = (): (number | null)[] =>
    waits().map((wait, k) => (wait === null ? null : wait + classes[k].meanService));
  const weighted = (values: (number | null)[], weight: (jobs: JobClass, k: number) => number): number =>
    sum(classes.map((jobs, k) => weight(jobs, k) * (values[k] as number)));
  const numbers = (times: (number | null)[]): (number | null)[] =>
    times.map((time, k) => (time === null ? null : traffic * classes[k].lambda * time));
  const meanQueue = (): number => weighted(waits(), ({ lambda }) => traffic * lambda);
  const arrivalRate = traffic * sum(classes.map(({ lambda }) => lambda));
  const meanJobs = (): number => weighted(responses(), ({ lambda }) => traffic * lambda);
  return {
    meanResponseTime: () => meanJobs() / arrivalRate,
    meanWaitingTime: () => meanQueue() / arrivalRate,
    meanQueue,
    classJobs: () => numbers(responses()),
    classQueue: () => numbers(waits()),
    classResponseTime: responses,
    classWaitingTime: waits,
    weightedWait: () => weighted(waits(), (_, k) => loads[k]),
    costRate: () => weighted(responses(), ({ lambda, cost }) => cost * traffic * lambda),
    meanJobs,
    utilization: () => sum(loads),
  };
}
