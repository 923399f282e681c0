import { meanDecay } from '#math/decay';
import { beyondTables, type Queue } from '../queue';
import { type Ahead, aheadOnArrival, hasExponentialWait, patientTime, requireShortQueue, SCALE } from './ahead';
import { stayDependsOnLaterArrivals, TaggedCustomer } from './tagged-customer';

/**
 * The sum in waiting-tail.ts over the count i of stages passed, with the probability of being in service added to each
 * weight. That probability starts as that of finding a free server. From one i to the next it is multiplied by ((c −
 * 1)μ + (i + 1)θ)/(cμ + iθ), and gains the customers who had exactly i ahead. So every term is positive.
 *
 * Past the longest queue, the terms are those of a second birth process, whose rates are the numerators above. If most
 * of its probability lies beyond that point, as for impatient customers at a late t, the rest of the sum is found as 1
 * minus the part before.
 */
function tailAt({ mu, c, theta }: Queue, { atOnce, first, exactly, atLeast }: Ahead, t: number): number {
  const end = first + atLeast.length;
  const patient = patientTime(theta, t);
  const logScale = Math.log(SCALE);
  let [term, total, rescaled, inService] = [1, 0, 0, atOnce];
  let [second, secondTotal, secondRescaled] = [1, 0, 0];
  let rest = 0;
  for (let i = 0; ; i++) {
    if (i === end) {
      const passed = Math.exp(Math.log(secondTotal) + secondRescaled * logScale - ((c - 1) * mu + theta) * t);
      if (passed < 0.5) {
        const logRatio = Math.log(term * inService) - Math.log(second) + (rescaled - secondRescaled) * logScale;
        rest = (1 - passed) * Math.exp(logRatio - mu * t);
        break;
      }
    }
    const [stageRate, secondRate] = [c * mu + i * theta, (c - 1) * mu + (i + 1) * theta];
    const part = term * (inService + (i < end ? atLeast[Math.max(i - first, 0)] : 0));
    const growth = patient / (i + 1);
    total += part;
    if (part <= 1e-17 * total * (1 - Math.max(stageRate, secondRate) * growth)) break;
    if (i >= end && part === 0) break;
    requireShortQueue(i);
    inService = (inService * secondRate) / stageRate + (i >= first && i < end ? exactly[i - first] : 0);
    secondTotal += second;
    term *= stageRate * growth;
    second *= secondRate * growth;
    if (term > SCALE) [term, total, rescaled] = [term / SCALE, total / SCALE, rescaled + 1];
    if (second > SCALE)
      [second, secondTotal, secondRescaled] = [second / SCALE, secondTotal / SCALE, secondRescaled + 1];
  }
  return Math.min(Math.exp(Math.log(total) + rescaled * logScale - (c * mu + theta) * t) + rest, 1);
}

/** P(response time > t) over admitted customers, first come first served. A stay ends with service or abandonment. */
export function responseTail(queue: Queue): (t: number) => number {
  if (stayDependsOnLaterArrivals(queue)) return new TaggedCustomer(queue, 'stay').tailAt;
  const later = beyondTables(queue);
  const { lambda, mu, c } = later;
  const ahead = aheadOnArrival(queue);
  const delayed = ahead.atLeast[0];
  if (!delayed) return (t) => Math.exp(-mu * t);
  if (!hasExponentialWait(queue)) return (t) => tailAt(later, ahead, t);
  // An exponential wait before the service. The two rates may be equal.
  const spare = c * mu - lambda;
  return (t) =>
    Math.exp(-mu * t) + delayed * mu * t * Math.exp(-Math.min(mu, spare) * t) * meanDecay(Math.abs(spare - mu) * t);
}
