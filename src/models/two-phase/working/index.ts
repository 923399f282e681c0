import type { Work, WorkingStep } from '#framework';
import { calc, named, Sheet, type Term } from '#framework/working';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { steadyState } from '../solver/means';
import { instability } from '../validation';
import { writeBalance } from './balance';
import { writeCycles } from './cycles';
import { writeOneServer } from './one-server';
import { writeGeneralCase } from './paper/general-case';
import { writeResponsive } from './paper/responsive';
import { writeSwitching } from './switching';
import { type Rates, writeLimit, writeSystem } from './system';

const NO_SPEEDUP = 'One server would be unstable at this load, so the speedup is not defined.';

function writeResponseTime(sheet: Sheet, params: TwoPhaseParams, rates: Rates, work: Work): Term {
  const { c, p } = serviceOf(params);
  const steady = steadyState(params, work);
  if (steady.cycle) return writeCycles(sheet, rates, steady, steady.cycle, c === Infinity);
  writeBalance(sheet, params);
  return steady.regions
    ? writeSwitching(sheet, rates, p, steady, steady.regions)
    : writeOneServer(sheet, rates, steady.empty);
}

function writePower(sheet: Sheet, { lambda, beta, mu, rho }: Rates, T: Term, oneServer: boolean): void {
  sheet.step('Power', 'Power weighs the offered load against the mean response time.');
  sheet.result('13', () => {
    const load = oneServer ? sheet.let('U', calc`${lambda} / ${mu}`) : rho;
    sheet.let('P', calc`${load} / ${T}`, { measure: 'power', dimension: 'rate' });
  });
  if (!oneServer) return;
  sheet.say(
    'By Eq. 12 power is proportional to $\\rho(1 - \\rho)$, so it is greatest at $\\rho = 1/2$. At that point:',
  );
  sheet.result('14', () => {
    sheet.let('\\lambda^*', calc`${mu} / 2`, { dimension: 'rate' });
    sheet.let('\\bar{N}^*', calc`1 + ${mu} / ${beta}`, { measure: 'optimalJobs' });
  });
  sheet.let('P^*', calc`1 / (4 * (1 / ${beta} + 1 / ${mu}))`, { measure: 'optimalPower', dimension: 'rate' });
}

function writeSpeedup(sheet: Sheet, { beta, mu, rho }: Rates, T: Term): void {
  sheet.step(
    'Speedup, and Theorems 1 and 2',
    'By Theorem 1, with a server for every task, on average $\\lambda/\\mu$ tasks are in individual service ' +
      'and $\\lambda/\\beta$ are in batch service. Any other tasks are waiting. So by Little’s law the mean ' +
      'response time has a lower bound:',
  );
  const least = sheet.result('18', () =>
    sheet.let('\\bar{T} \\ge \\bar{T}_{\\min}', calc`1 / ${beta} + 1 / ${mu}`, { dimension: 'time' }),
  );
  if (rho.value >= 1) {
    sheet.result('19', () => sheet.say(NO_SPEEDUP));
    return;
  }
  sheet.say(
    'Speedup compares this system with one exhaustive server, whose mean response time is $\\bar{T}_1$. Theorem 2 bounds it.',
  );
  const one = sheet.let('\\bar{T}_1', calc`${named('\\bar{T}_{\\min}', least.value)} / (1 - ${rho})`, {
    dimension: 'time',
    tag: 'Eq. 12',
  });
  sheet.result('19', () => {
    sheet.let('SP', calc`${one} / ${T}`, { measure: 'speedup' });
    sheet.let('SP \\le SP_{\\max}', calc`1 / (1 - ${rho})`, { measure: 'speedupBound' });
  });
}

function steps(params: TwoPhaseParams, work: Work, ofPaper: boolean): WorkingStep[] {
  const sheet = new Sheet();
  const rates = writeSystem(sheet, params);
  writeLimit(sheet, params, rates);
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }
  const { c, p } = serviceOf(params);
  if (ofPaper && c === 1) writeGeneralCase(sheet, params, rates, work);
  if (ofPaper && c === Infinity) writeResponsive(sheet, params, rates, work);
  const T = writeResponseTime(sheet, params, rates, work);
  writePower(sheet, rates, T, c === 1 && p === 1);
  if (ofPaper || params.lambda < params.mu) writeSpeedup(sheet, rates, T);
  else sheet.say(NO_SPEEDUP);
  return sheet.steps;
}

export const working = (params: TwoPhaseParams, work: Work): WorkingStep[] => steps(params, work, false);
export const paperWorking = (params: TwoPhaseParams, work: Work): WorkingStep[] => steps(params, work, true);
