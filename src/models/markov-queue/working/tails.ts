import { type MeasureValue, UNWATCHED, unlessRefused } from '#framework';
import { calc, type Sheet, type Term } from '#framework/working';
import { hasWaiting, type QueueParams, queueOf } from '../parameters';
import { solve } from '../solver';
import { type System, TIME } from './system';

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
  sheet.say('The quantile of the response time is found by searching for the time at which its tail is $1 - q$.');
  writeResult(sheet, solved, 't_q^{\\text{response}}', 'responseTimeQuantile');
}

export function writeState(sheet: Sheet, params: QueueParams): void {
  const solved = solve(params, UNWATCHED);
  sheet.say('For the number present that is asked about:');
  sheet.given('n', params.jobs);
  writeResult(sheet, solved, 'p_n', 'jobsProbability');
  writeResult(sheet, solved, 'P(\\text{more than } n)', 'jobsTail');
}

/** The last step of every queue but M/M/c. */
export function writeTails(sheet: Sheet, { mu, theta }: System, params: QueueParams): void {
  if (hasWaiting(queueOf(params))) {
    const stages = theta
      ? 'waits through stages of rates $c\\mu + j\\theta, \\dots, c\\mu$, unless its own patience ends first'
      : 'waits for $j + 1$ departures at rate $c\\mu$';
    sheet.step(
      AFTER_THE_MEANS,
      `An admitted customer that finds $j$ others waiting ${stages}. The tails average over $j$.`,
    );
    const solved = solve(params, UNWATCHED);
    writeQuestions(sheet, params);
    writeResult(sheet, solved, 'P(\\text{wait} > t)', 'waitingTimeTail');
    writeResult(sheet, solved, 'P(\\text{response} > t)', 'responseTimeTail');
    sheet.say('Each quantile is found by searching for the time at which its tail is $1 - q$.');
    writeResult(sheet, solved, 't_q^{\\text{wait}}', 'waitingTimeQuantile');
    writeResult(sheet, solved, 't_q^{\\text{response}}', 'responseTimeQuantile');
  } else {
    sheet.step(AFTER_THE_MEANS, 'The response time is one exponential service.');
    const { t, q } = writeQuestions(sheet, params);
    sheet.let('P(\\text{response} > t)', calc`exp(-(${mu} * ${t}))`, { measure: 'responseTimeTail' });
    sheet.let('t_q^{\\text{response}}', calc`-ln(1 - ${q}) / ${mu}`, { ...TIME, measure: 'responseTimeQuantile' });
  }
  writeState(sheet, params);
}
