import type { Solution, Work } from '#framework';
import { lazy } from '#math/memo';
import type { MeasureId } from '../measures';
import type { ClockedParams } from '../parameters';
import { solveChain, solveChainDeeply } from './chain';
import { fifoCv, fifoTail } from './fifo';
import { geometricLaw, tailBetweenTicks } from './geometric';
import { bestPeriod, meanDelays } from './means';
import { randomCv } from './random-cv';
import { randomTails } from './random-tail';
import { MAX_WORK, retriesOf } from './retries';
import { capacityPerPeriod, stablePeriods } from './stability';

/** If a tick holds events back with less than this probability, retries depend on terms that `solveChain` drops. */
const RARELY_HELD = 1e-4;

/** `maxWork` bounds the cost of each RANDOM measure. */
export function solve(params: ClockedParams, work: Work, maxWork = MAX_WORK): Solution<MeasureId> {
  const { mu, period, buffer, deadline } = params;
  const periods = lazy(() => stablePeriods(params));
  const best = lazy(() => bestPeriod(params));
  const chain = lazy(() => solveChain(params));
  const deepChain = lazy(() => solveChainDeeply(params));
  const delays = lazy(() => meanDelays(chain()));
  const usualRetries = lazy(() => retriesOf(chain(), maxWork));
  const retries = lazy(() =>
    chain().atLeast[buffer + 2] < RARELY_HELD ? retriesOf(deepChain(), maxWork) : usualRetries(),
  );
  const law = lazy(() => geometricLaw(retries()));
  return {
    meanTotalDelay: () => delays().total,
    meanPrequeueDelay: () => delays().prequeue,
    meanQueueingDelay: () => delays().queueing,
    minPeriod: () => periods()?.min ?? null,
    maxPeriod: () => periods()?.max ?? null,
    maxLoad: () => capacityPerPeriod(params) / (mu * period),
    optimalPeriod: () => best()?.period ?? null,
    leastTotalDelay: () => best()?.delay ?? null,
    firstRejection: () => law().B0,
    repeatRejection: () => law().B1,
    fifoTail: () => fifoTail(deepChain())(deadline),
    randomTail: () => randomTails(retries(), [deadline / period], work, maxWork)[0],
    geometricTail: () => tailBetweenTicks(deadline / period, law().rejectedMoreThan),
    fifoCv: () => fifoCv(chain()),
    randomCv: () => randomCv(usualRetries(), work, maxWork),
    geometricCv: () => law().cv,
  };
}
