import { type MeasureValue, UNWATCHED, unlessRefused } from '#framework';
import { calc, named, RATE, type Sheet, type Term, TIME } from '#framework/working';
import type { QueueParams } from '../parameters';
import { hasBalking, hasBlocking, hasLosses, hasSpeeds, hasWaiting, queueOf } from '../queue';
import { solve } from '../solver';
import type { System } from './system';

type Solved = ReturnType<typeof solve>;

export const AFTER_THE_MEANS = 'Tails and quantiles';

export function writeQuestions(sheet: Sheet, { deadline, quantile }: QueueParams): { t: Term; q: Term } {
  return { t: sheet.given('t', deadline, TIME), q: sheet.given('q', quantile) };
}

/** A result of the solver's own sums and searches. One that is too large is left out. */
function writeResult(sheet: Sheet, solved: Solved, symbol: string, measure: keyof Solved): void {
  const value: MeasureValue = unlessRefused(solved[measure]);
  if (typeof value === 'number') sheet.given(symbol, value, { measure, ...(measure.endsWith('Quantile') && TIME) });
}

export function writeResponseQuantile(sheet: Sheet, solved: Solved): void {
  sheet.say('The quantile of the time in system is the $t$ at which $P(T > t) = 1 - q$. It is found numerically.');
  writeResult(sheet, solved, 't_{\\text{system}}', 'responseTimeQuantile');
}

/** What a problem often goes on to ask, from the measures above. */
function writeConsequences(sheet: Sheet, params: QueueParams, solved: Solved): void {
  const queue = queueOf(params);
  const known = (symbol: string, measure: keyof Solved): Term => named(symbol, solved[measure]() as number);
  const loses = hasLosses(queue);
  if (!hasWaiting(queue) && !loses && (queue.N === Infinity || queue.Y > 0)) return;
  sheet.step('Further measures');
  if (hasWaiting(queue)) {
    const [Wq, delayed] = [known('W_q', 'meanWaitingTime'), known('P_{\\text{wait}}', 'waitProbability')];
    const admitted = [
      ...(hasBlocking(queue) ? [known('P_{\\text{block}}', 'blockingProbability')] : []),
      ...(hasBalking(queue) ? [known('P_{\\text{balk}}', 'balkProbability')] : []),
    ].reduce((rest, lost) => calc`${rest} - ${lost}`, calc`1`);
    const mean =
      hasBlocking(queue) || hasBalking(queue) ? calc`${Wq} * ${admitted} / ${delayed}` : calc`${Wq} / ${delayed}`;
    if (delayed.value > 1e-300 && admitted.value > 1e-6)
      sheet.let('E[T_q \\mid T_q > 0]', mean, { ...TIME, measure: 'conditionalWait', tag: 'wait of those who wait' });
    if (loses) writeResult(sheet, solved, '\\text{service level}', 'serviceLevel');
    else if (unlessRefused(solved.waitingTimeTail) !== null)
      sheet.let('\\text{service level}', calc`1 - ${known('P(T_q > t)', 'waitingTimeTail')}`, {
        measure: 'serviceLevel',
      });
  }
  if (loses)
    sheet.given('\\lambda_{\\text{lost}}', solved.lossRate() as number, {
      ...RATE,
      measure: 'lossRate',
      tag: hasBalking(queue) ? 'arrivals that are not served' : 'blocked or abandoning',
    });
  // Where almost every machine is down, the difference would have too few digits.
  if (queue.Y === 0 && Number(solved.availability()) > 1e-6)
    sheet.let('\\text{working}', calc`1 - ${known('L', 'meanJobs')} / ${named('N', queue.N)}`, {
      measure: 'availability',
      tag: 'fraction of machines',
    });
}

export function writeState(sheet: Sheet, params: QueueParams): void {
  const solved = solve(params, UNWATCHED);
  sheet.say('The stationary distribution also gives the probabilities for the chosen number in system:');
  sheet.given('n', params.jobs);
  writeResult(sheet, solved, 'P_n', 'jobsProbability');
  writeResult(sheet, solved, 'P(\\text{more than } n)', 'jobsTail');
  writeConsequences(sheet, params, solved);
}

/** The last steps of every queue but M/M/c. */
export function writeTails(sheet: Sheet, { mu, theta }: System, params: QueueParams): void {
  const queue = queueOf(params);
  const waits = hasWaiting(queue);
  if (waits || hasSpeeds(queue)) {
    const stages = theta
      ? 'waits through exponential stages of rates $c\\mu + j\\theta, \\dots, c\\mu$, unless it abandons first'
      : 'waits for $j + 1$ departures, which occur at rate $c\\mu$';
    sheet.step(
      AFTER_THE_MEANS,
      hasSpeeds(queue)
        ? 'Later arrivals can change the service rate. So the computer follows one admitted customer through a Markov chain that counts those ahead of it and those behind it.'
        : `An admitted customer that finds $j$ others waiting ${stages}. Averaging over $j$ gives the tails of the time in queue $T_q$ and the time in system $T$.`,
    );
    const solved = solve(params, UNWATCHED);
    writeQuestions(sheet, params);
    if (waits) writeResult(sheet, solved, 'P(T_q > t)', 'waitingTimeTail');
    writeResult(sheet, solved, 'P(T > t)', 'responseTimeTail');
    sheet.say('Each quantile is the time at which its tail equals $1 - q$. It is found numerically.');
    if (waits) writeResult(sheet, solved, 't_{\\text{queue}}', 'waitingTimeQuantile');
    writeResult(sheet, solved, 't_{\\text{system}}', 'responseTimeQuantile');
  } else {
    sheet.step(AFTER_THE_MEANS, 'The time in system $T$ is one exponential service time.');
    const { t, q } = writeQuestions(sheet, params);
    sheet.let('P(T > t)', calc`exp(-(${mu} * ${t}))`, { measure: 'responseTimeTail' });
    sheet.let('t_{\\text{system}}', calc`-ln(1 - ${q}) / ${mu}`, { ...TIME, measure: 'responseTimeQuantile' });
  }
  writeState(sheet, params);
}
