import { addScaled, dot, fromRows, fundamentalMatrix, largest, rowSums, Sparse } from '../../../math/dense';
import { sum } from '../../../math/grid';
import { recentResults } from '../../../math/memo';
import { UNWATCHED, type Work } from '../../core';
import { commonPart } from '../chain/common-part';
import type { Levels } from '../chain/levels';
import { phasesAt, reductionSeconds, solveSeconds } from '../chain/limits';
import { placements } from '../chain/pools';
import { stationaryDistribution } from '../chain/stationary';
import type { Traffic } from '../traffic';
import { ServiceStage, type TaggedLevels, taggedLevels, tooManyStates } from './service-stage';
import { NEGLIGIBLE, Survival } from './survival';
import { highestLevel, longestQueue, MOST_PHASES_DRAINED } from './truncation';
import { waitHorizon, waitingSteps, waitOf } from './waiting';
import { WaitingStage } from './waiting-stage';

/** The bound on the absolute error of a tail, rounding aside: the truncation of the queue and of the sums. */
export const TAIL_ERROR = 1e-14;

/** At 32 bytes each, with the kernel's copies. */
const MOST_WAITING_STATES = 4e6;

/** No state is left faster than by the fastest arrival phase and the fastest service phase together. */
function uniformRate(levels: Levels): number {
  const { move, finish } = levels.pool(1);
  return (
    largest(addScaled(levels.silent.rowSums(), levels.D1.rowSums())) +
    largest(addScaled(move.rowSums(), finish.rowSums()))
  );
}

/** A rough time in service that all but `level` of the jobs keep within: the longest work, slowed by the sharing. */
function serviceHorizon({ service }: Traffic, m: number, meanPresent: number): (level: number) => number {
  const longest = largest(rowSums(fundamentalMatrix(fromRows(service.S), service.exits)));
  return (level) => -Math.log(level) * longest * Math.min(m, (1 + meanPresent) * (1 - Math.log(level) / 8));
}

/** Puts in the arrivals that find a thread free, at the levels whose probabilities are `found`. */
function admit(stage: ServiceStage, { arriving }: TaggedLevels, found: Float64Array[]): void {
  for (const [k, block] of arriving.entries()) stage.state.set(block.afterRow(found[k]), stage.offsets[k]);
}

/** The response time of a job that counts as finished once more than `highest` requests are present. */
function responseWithin(levels: Levels, highest: number, found: Float64Array[]): Survival {
  const rate = uniformRate(levels);
  const tagged = taggedLevels(levels, highest);
  const stage = new ServiceStage(tagged.boundary, rate, false);
  admit(stage, tagged, found);
  return new Survival({
    rate,
    start: sum(stage.state),
    step: () => {
      stage.step();
      return sum(stage.state);
    },
    secondsAStep: stage.secondsAStep,
    horizon: serviceHorizon(levels.traffic, highest, sum(found.map((pi, k) => k * sum(pi)))),
  });
}

/** Its tail is at most that of any system with m threads or more. */
export function responseTimeFloor(levels: Levels, m: number): Survival {
  return responseWithin(levels, m, commonPart(levels, m));
}

/** A job finishes, and the tagged job takes its thread. */
function handover(levels: Levels, m: number, enter: Sparse): Sparse {
  const { finish } = levels.pool(m);
  const block = new Sparse(finish.rows, enter.cols);
  for (const [e, others] of finish.col.entries()) {
    for (const [f, from] of enter.row.entries()) {
      if (from === others) block.add(finish.row[e], enter.col[f], (finish.value[e] * enter.value[f]) / m);
    }
  }
  return block;
}

/** Makimoto's Eq. 6. The wait feeds the service step by step, so no convolution is left to do. */
function buildResponseTime(levels: Levels, m: number, work: Work): Survival {
  const solution = stationaryDistribution(levels, m, work);
  const highest = highestLevel(levels, solution);
  if (highest !== undefined) return responseWithin(levels, highest, solution.boundary);

  const rate = uniformRate(levels);
  const tagged = taggedLevels(levels, m);
  const K = longestQueue(levels, solution, tagged);
  const wait = waitOf(levels, m, solution);
  if (wait.entryPhases.length * levels.D1.rows * (K + 2) * wait.T.cols > MOST_WAITING_STATES) throw tooManyStates();

  const served = new ServiceStage([...tagged.boundary, ...Array(K + 1).fill(tagged.queueing)], rate, true);
  const waiting = new WaitingStage(levels, wait, handover(levels, m, tagged.pool.enter), K + 2, rate);
  const stepWait = waitingSteps(wait, rate);
  admit(served, tagged, solution.boundary);
  let stillWaiting = dot(wait.start, wait.weights);
  const inService = serviceHorizon(levels.traffic, m, solution.meanLevel);
  const mean = solution.meanLevel / levels.traffic.rho;
  return new Survival({
    rate,
    start: 1,
    step: () => {
      served.step();
      if (stillWaiting < NEGLIGIBLE / 10) return sum(served.state);
      waiting.step(served.state, served.offsets[m - 1]);
      stillWaiting = stepWait();
      return sum(served.state) + stillWaiting;
    },
    secondsAStep: served.secondsAStep + waiting.secondsAStep + 1e-9 * wait.T.data.length,
    // The last term is Markov's inequality.
    horizon: (level) => Math.min(Math.max(waitHorizon(wait, level), inService(level)), mean / level),
  });
}

/** A guess at the cost of the tail up to x, made before the chain is built and its length is known. */
export function tailSeconds(traffic: Traffic, m: number, x: number): number {
  const { rho, arrivals, service } = traffic;
  const h = service.b.length;
  const phases = h * phasesAt(traffic, m - 1);
  const behind = m === 1 ? 0 : Math.min(30 / (1 - rho), 20 * m) * Math.sqrt(1 + service.scv);
  const states = h * arrivals.D0.length * placements(m - 1, h + 1) + behind * phases;
  const steps = 30 + 3 * h * Math.min(x, (40 * (m + service.scv)) / (1 - rho));
  const drain = reductionSeconds(phases <= MOST_PHASES_DRAINED ? phases : 0);
  return solveSeconds(traffic, m) + drain + 2e-4 + 1e-8 * states * steps;
}

/** The four curves of a figure, and one to spare. */
const recent = recentResults<Survival>(5);

/** The response time with m threads, in units of the mean work. */
export function responseTime(levels: Levels, m: number, work: Work = UNWATCHED): Survival {
  return recent(`${m} ${levels.traffic.key}`, () => buildResponseTime(levels, m, work));
}

const recentShares = recentResults<number>(200);

/** P(RT > x). A figure and the search beside it ask for the same ones. */
export function lateShare(levels: Levels, m: number, x: number, work: Work = UNWATCHED): number {
  return recentShares(`${m} ${x} ${levels.traffic.key}`, () => responseTime(levels, m).tail(x, work));
}
