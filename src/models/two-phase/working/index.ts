import type { Work, WorkingStep } from '#framework';
import { calc, Sheet, type Term } from '#framework/working';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { steadyState } from '../solver/means';
import { instability } from '../validation';
import { writeBalance } from './balance';
import { writeCycles } from './cycles';
import { writeOneServer } from './one-server';
import { writeSwitching } from './switching';
import { type Rates, writeLimit, writeSystem } from './system';

function writeResponseTime(sheet: Sheet, params: TwoPhaseParams, rates: Rates, work: Work): Term {
  const { c, p } = serviceOf(params);
  const steady = steadyState(params, work);
  if (steady.cycle) return writeCycles(sheet, rates, steady, steady.cycle, c === Infinity);
  writeBalance(sheet, params);
  return steady.regions
    ? writeSwitching(sheet, rates, p, steady, steady.regions)
    : writeOneServer(sheet, rates, steady.empty);
}

function writePower(sheet: Sheet, { beta, mu, rho }: Rates, T: Term, oneServer: boolean): void {
  sheet.step('Power', 'Power weighs the load against the delay.');
  sheet.let('P', calc`${rho} / ${T}`, { measure: 'power', dimension: 'rate', tag: 'Eq. 13' });
  if (!oneServer) return;
  sheet.say('By Eq. 12 it is proportional to $\\rho(1 - \\rho)$, and so greatest at $\\rho = 1/2$. There:');
  sheet.let('N^*', calc`1 + ${mu} / ${beta}`, { measure: 'optimalJobs', tag: 'Eq. 14' });
  sheet.let('P^*', calc`1 / (4 * (1 / ${beta} + 1 / ${mu}))`, { measure: 'optimalPower', dimension: 'rate' });
}

function writeSpeedup(sheet: Sheet, { beta, mu, rho }: Rates, T: Term): void {
  sheet.step(
    'Speedup, and Theorems 1 and 2',
    'Theorem 1: with a server for every task, the individual queue holds $\\lambda/\\mu$ tasks on average, and ' +
      '$\\lambda/\\beta$ are in a batch service. Any others only add to the delay, so no system is quicker than:',
  );
  const least = sheet.let('T_{\\min}', calc`1 / ${beta} + 1 / ${mu}`, { dimension: 'time', tag: 'Eq. 18' });
  sheet.say('Speedup compares this system with one exhaustive server, and Theorem 2 bounds it.');
  const one = sheet.let('T_1', calc`${least} / (1 - ${rho})`, { dimension: 'time', tag: 'Eq. 12' });
  sheet.let('SP', calc`${one} / ${T}`, { measure: 'speedup' });
  sheet.let('SP_{\\max}', calc`1 / (1 - ${rho})`, { measure: 'speedupBound', tag: 'Theorem 2' });
}

export function working(params: TwoPhaseParams, work: Work): WorkingStep[] {
  const sheet = new Sheet();
  const rates = writeSystem(sheet, params);
  writeLimit(sheet, params, rates);
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }
  const { c, p } = serviceOf(params);
  const T = writeResponseTime(sheet, params, rates, work);
  writePower(sheet, rates, T, c === 1 && p === 1);
  if (params.lambda < params.mu) writeSpeedup(sheet, rates, T);
  else sheet.say('One server would be unstable at this load, so there is no speedup to give.');
  return sheet.steps;
}
