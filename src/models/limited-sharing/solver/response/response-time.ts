import { UNWATCHED, type Work } from '#framework';
import { fromRows, fundamentalMatrix, largest, rowSums } from '#math/dense';
import { sum } from '#math/grid';
import { recentResults } from '#math/memo';
import type { QbdSolution } from '#math/qbd';
import type { TransientQbd } from '#math/transient-qbd';
import { commonPart } from '../chain/common-part';
import type { LevelBlocks } from '../chain/levels';
import { phasesAt, reductionSeconds, solveSeconds } from '../chain/limits';
import { placements } from '../chain/pools';
import { stationaryDistribution } from '../chain/stationary';
import type { Traffic } from '../traffic';
import { Survival } from './survival';
import { chainWithin, uniformRate, waitingPhases, wholeChain } from './tagged-chain';
import { MAX_STORED, taggedLevels, tooManyStates } from './tagged-levels';
import { highestLevel, longestQueue, MAX_PHASES_DRAINED } from './truncation';
import { waitHorizon, waitOf } from './waiting';

/** The bound on the absolute error of a tail, rounding aside: the truncation of the queue and of the sums. */
export const TAIL_ERROR = 1e-14;

/** A rough time in service that jobs exceed with this probability: the longest service, slowed by the sharing. */
function serviceHorizon({ service }: Traffic, m: number, meanPresent: number): (probability: number) => number {
  const longest = largest(rowSums(fundamentalMatrix(fromRows(service.S), service.exits)));
  return (probability) =>
    -Math.log(probability) * longest * Math.min(m, (1 + meanPresent) * (1 - Math.log(probability) / 8));
}

function survivalOf(chain: TransientQbd, levels: LevelBlocks, horizon: (probability: number) => number): Survival {
  const rate = uniformRate(levels);
  const drift = largest(levels.D1.rowSums()) / rate;
  const { next, seconds } = chain.start();
  return new Survival({ rate, next, seconds: (steps) => seconds(steps, drift), horizon });
}

/** The response time of a job that counts as finished once more than `highest` requests are present. */
function responseWithin(levels: LevelBlocks, highest: number, found: Float64Array[]): Survival {
  const chain = chainWithin(taggedLevels(levels, highest), found, uniformRate(levels));
  return survivalOf(chain, levels, serviceHorizon(levels.traffic, highest, sum(found.map((pi, k) => k * sum(pi)))));
}

/** A lower bound on the response-time tail of every system with m threads or more. */
export function responseTimeLowerBound(levels: LevelBlocks, m: number): Survival {
  return responseWithin(levels, m, commonPart(levels, m));
}

function buildResponseTime(levels: LevelBlocks, m: number, work: Work): Survival {
  const solution = stationaryDistribution(levels, m, work);
  const highest = highestLevel(levels, solution);
  return highest === undefined
    ? responseWithQueue(levels, m, solution, solution.boundary)
    : responseWithin(levels, highest, solution.boundary);
}

/** P(RT > x and the request waits for a thread): the second term of Makimoto's Eq. 6. */
export function responseAfterWaiting(levels: LevelBlocks, m: number): Survival {
  const solution = stationaryDistribution(levels, m);
  return responseWithQueue(
    levels,
    m,
    solution,
    solution.boundary.map(({ length }) => new Float64Array(length)),
  );
}

/** The requests that wait, and those that find a thread free at the levels whose probabilities are `found`. */
function responseWithQueue(levels: LevelBlocks, m: number, solution: QbdSolution, found: Float64Array[]): Survival {
  const tagged = taggedLevels(levels, m);
  const wait = waitOf(levels, m, solution);
  const phases = waitingPhases(levels, wait);
  if (2 * phases * (wait.T.cols + levels.D1.rows) > MAX_STORED) throw tooManyStates();
  const behind = longestQueue(levels, solution, tagged, MAX_STORED / (phases + tagged.queueing.local.rows));
  const inService = serviceHorizon(levels.traffic, m, solution.meanLevel);
  const mean = solution.meanLevel / levels.traffic.rho;
  // The last term is Markov's inequality.
  const horizon = (probability: number): number =>
    Math.min(Math.max(waitHorizon(wait, probability), inService(probability)), mean / probability);
  return survivalOf(wholeChain(levels, tagged, found, wait, behind), levels, horizon);
}

/** An estimate of the cost of the tail up to x, made before the chain is built and its truncation is known. */
export function tailSeconds(traffic: Traffic, m: number, x: number): number {
  const { rho, arrivals, service } = traffic;
  const h = service.b.length;
  const phases = h * phasesAt(traffic, m - 1);
  const behind = m === 1 ? 0 : Math.min(30 / (1 - rho), 20 * m) * Math.sqrt(1 + service.scv);
  const states = h * arrivals.D0.length * placements(m - 1, h + 1) + behind * phases;
  const steps = 30 + 3 * h * Math.min(x, (40 * (m + service.scv)) / (1 - rho));
  const drain = reductionSeconds(phases <= MAX_PHASES_DRAINED ? phases : 0);
  return solveSeconds(traffic, m) + drain + 2e-4 + 1e-9 * states * (steps + 100);
}

/** Enough for the four curves of a figure, and one more. */
const recent = recentResults<Survival>(5);

/** The response time with m threads, in units of the mean service time. */
export function responseTime(levels: LevelBlocks, m: number, work: Work = UNWATCHED): Survival {
  return recent(`${m} ${levels.traffic.key}`, () => buildResponseTime(levels, m, work));
}

const recentTails = recentResults<number>(200);

/** P(RT > x). It is cached, because a figure and the search beside it ask for the same values. */
export function lateProbability(levels: LevelBlocks, m: number, x: number, work: Work = UNWATCHED): number {
  return recentTails(`${m} ${x} ${levels.traffic.key}`, () => responseTime(levels, m).tail(x, work));
}
