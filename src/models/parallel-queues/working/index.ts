import { Refusal, type Work, type WorkingStep } from '#framework';
import { calc, Sheet, type Term } from '#framework/working';
import { describe, type ParallelParams } from '../parameters';
import { methodOf } from '../solver/method';
import { instability } from '../validation';
import { writeJockeying, writeSorted } from './chains';
import { type Symbols, TIME, writeLimits, writePooled, writeRoundRobin, writeSeparate } from './formulas';

/** Writes the steps that lead to the mean wait, and returns it. Null, after saying why, if only simulation can tell. */
function writeWait(sheet: Sheet, symbols: Symbols, params: ParallelParams, work: Work): Term | null {
  const { method, why } = methodOf(params);
  try {
    if (method === null) throw new Refusal('unsupported', why);
    if (method === 'separate') return writeSeparate(sheet, symbols);
    if (method === 'round-robin') return writeRoundRobin(sheet, symbols);
    if (method === 'pooled') return writePooled(sheet, symbols);
    return (method === 'sorted' ? writeSorted : writeJockeying)(sheet, symbols, params, work);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    sheet.step('No exact answer');
    sheet.plain(error.message);
    return null;
  }
}

export function working(params: ParallelParams, work: Work): WorkingStep[] {
  const sheet = new Sheet();
  sheet.step(
    `The system: ${describe(params)}`,
    'Customers arrive at rate $N\\lambda$ in all, and each of the $N$ servers works at rate $\\mu$.',
  );
  const N = sheet.given('N', params.queues);
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const mu = sheet.given('\\mu', params.mu, { dimension: 'rate' });
  const alpha =
    params.alpha > 0 && params.queues > 1 ? sheet.given('\\alpha', params.alpha, { dimension: 'rate' }) : null;
  const rho = sheet.let('\\rho', calc`${lambda} / ${mu}`, { tag: 'the load' });
  const unstable = instability(params);
  if (unstable) {
    sheet.step('No steady state');
    sheet.plain(unstable);
    return sheet.steps;
  }

  const symbols = { N, lambda, mu, rho };
  const wait = writeWait(sheet, symbols, params, work);
  if (wait) {
    sheet.step('The response time', 'Add one service to the wait. Little’s law gives the number in all the queues.');
    const T = sheet.let('T', calc`${wait} + 1 / ${mu}`, { ...TIME, measure: 'meanResponseTime' });
    sheet.let('L', calc`${N} * ${lambda} * ${T}`, { measure: 'meanJobs' });
    if (alpha) sheet.let('\\text{moves}', calc`${alpha} * ${wait}`, { measure: 'movesPerCustomer' });
  }
  if (params.queues > 1 && methodOf(params).method !== 'pooled') writeLimits(sheet, symbols, params);
  return sheet.steps;
}
