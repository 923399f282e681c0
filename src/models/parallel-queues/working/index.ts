import { Refusal, type Work, type WorkingStep } from '#framework';
import { calc, Sheet, type Term, TIME } from '#framework/working';
import { describe, type ParallelParams } from '../parameters';
import { methodOf } from '../solver/method';
import { instability } from '../validation';
import { writeJockeying, writeSorted } from './chains';
import { type Symbols, writeComparisons, writePooled, writeRoundRobin, writeSeparate } from './formulas';
import { writeMeanField } from './mean-field';

/** Writes the steps that lead to the mean time in queue, and returns it. Null, after saying why, if only simulation can tell. */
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
    sheet.step('No exact solution for this system');
    sheet.plain(error.message);
    return null;
  }
}

/** `servers` is the symbol for their number in the formulas. */
function write(params: ParallelParams, work: Work, servers: string): WorkingStep[] {
  const sheet = new Sheet();
  sheet.step(
    `The system: ${describe(params)}`,
    'Customers arrive in a Poisson process of total rate $c\\lambda$, and each of the $c$ servers has service rate $\\mu$.',
  );
  const c = sheet.given(servers, params.queues);
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const mu = sheet.given('\\mu', params.mu, { dimension: 'rate' });
  const alpha =
    params.alpha > 0 && params.queues > 1 ? sheet.given('\\alpha', params.alpha, { dimension: 'rate' }) : null;
  const rho = sheet.let('\\rho', calc`${lambda} / ${mu}`, { tag: 'the utilization' });
  const unstable = instability(params);
  if (unstable) {
    sheet.step('No steady state');
    sheet.plain(unstable);
    return sheet.steps;
  }

  const symbols = { c, lambda, mu, rho };
  const wait = writeWait(sheet, symbols, params, work);
  if (wait) {
    sheet.step(
      'The mean time and number in system',
      'Add the mean service time to the mean time in queue. Little’s law then gives the mean number in system.',
    );
    const W = sheet.let('W', calc`${wait} + 1 / ${mu}`, { ...TIME, measure: 'meanResponseTime' });
    sheet.let('L', calc`${c} * ${lambda} * ${W}`, { measure: 'meanJobs' });
    if (alpha) sheet.let('\\text{moves}', calc`${alpha} * ${wait}`, { measure: 'movesPerCustomer' });
  }
  if (params.dispatch === 'sampled' && params.choices > 1) writeMeanField(sheet, symbols, params.choices);
  if (params.queues > 1 && methodOf(params).method !== 'pooled') writeComparisons(sheet, symbols);
  return sheet.steps;
}

export const working = (params: ParallelParams, work: Work): WorkingStep[] => write(params, work, 'c');

export const paperWorking = (params: ParallelParams, work: Work): WorkingStep[] => write(params, work, 'N');
