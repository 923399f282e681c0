import { UNWATCHED, unlessRefused } from '#framework';
import { calc, type Sheet, type Term } from '#framework/working';
import { solveSeconds } from '../solver/chain/limits';
import type { ThreadSweep } from '../solver/chain/means';
import { approximateMean, approximateThreads, approximation, lastFitted } from '../solver/sizing/decay';
import { threadsForTarget } from '../solver/sizing/search';
import { isPoisson } from '../solver/traffic';
import type { System } from './means';

/** The working is live under the sliders, so it leaves longer searches to their figures. */
const MAX_SECONDS = 0.05;

const TIME = { dimension: 'time' } as const;
const APPROXIMATE = { ...TIME, measure: 'approxResponseTime', approximate: true };

/** Eqs. 3 to 5, and the number of threads that they give. */
function writeInterpolation(sheet: Sheet, { mu, rho, m }: System, sweep: ThreadSweep, target: number): void {
  sheet.step(
    'The paper’s short cut',
    'With Poisson arrivals both ends are known exactly, from the squared coefficient of variation $C_s^2$ of the ' +
      'work. Between them, the paper lets the gap shrink by the factor $\\rho$ with each thread.',
  );
  const scv = sheet.given('C_s^2', sweep.levels.traffic.service.scv);
  const limit = sheet.let('RT(\\infty)', calc`1 / ((1 - ${rho}) * ${mu})`, { ...TIME, tag: 'Eq. 4' });
  const interpolated = (factor: Term): Term => calc`${limit} + (${scv} - 1) * ${factor} / (2 * (1 - ${rho}) * ${mu})`;
  const one = sheet.let('RT(1)', interpolated(rho), { ...TIME, tag: 'Eq. 3' });
  sheet.let('RT(m)', interpolated(calc`${rho} ^ ${m}`), { ...APPROXIMATE, tag: 'Eq. 5' });

  const least = approximateThreads(approximation(sweep), target * mu.value);
  if (least === null || !(limit.value < target && target < one.value)) return;
  sheet.say('Set Eq. 5 equal to the target, solve for the number of threads, and round up.');
  const bound = sheet.given('RT_{\\max}', target, TIME);
  sheet.let("m'", calc`ln(2 * (1 - ${rho}) * ${mu} * (${bound} - ${limit}) / (${scv} - 1)) / ln(${rho})`);
  sheet.given("\\lceil m' \\rceil", least, { measure: 'approxThreadsForTarget' });
}

function writeExtrapolation(sheet: Sheet, { mu, m }: System, sweep: ThreadSweep): void {
  const { traffic } = sweep.levels;
  const last = lastFitted(traffic);
  if (last < 3 || last * solveSeconds(traffic, last) > 5 * MAX_SECONDS) return;
  const fit = unlessRefused(() => approximation(sweep));
  if (!fit || fit.c === 0 || fit.kappa === 1 || approximateMean(fit, m.value) === null) return;
  sheet.step(
    'The paper’s short cut',
    `Solve for 1 to ${last} threads, and fit $c\\kappa^k$ to the change in the mean from $k$ threads to $k + 1$ ` +
      '(Eq. 2). Then add up those changes.',
  );
  const one = sheet.given('RT(1)', fit.first / mu.value, TIME);
  const c = sheet.given('c', fit.c / mu.value, TIME);
  const kappa = sheet.given('\\kappa', fit.kappa, { measure: 'decayRate' });
  sheet.let('RT(m)', calc`${one} + ${c} * (${kappa} - ${kappa} ^ ${m}) / (1 - ${kappa})`, APPROXIMATE);
}

function writeSearch(sheet: Sheet, { mu }: System, sweep: ThreadSweep, target: number): void {
  const found = unlessRefused(() => ({ least: threadsForTarget(sweep, target * mu.value, UNWATCHED, MAX_SECONDS) }));
  if (!found) return;
  const { least } = found;
  if (least === null) {
    sheet.say('No number of threads brings the exact mean down to the target.');
    return;
  }
  sheet.step(
    'Threads for the target',
    'Solve the chain for other numbers of threads, and take the least that meets the target.',
  );
  sheet.given('RT_{\\max}', target, TIME);
  for (const m of least > 1 ? [least - 1, least] : [1])
    sheet.given(`RT(${m})`, sweep.at(m).responseTime / mu.value, TIME);
  sheet.given('m^*', least, { measure: 'threadsForTarget' });
}

export function writeSizing(sheet: Sheet, system: System, sweep: ThreadSweep, target: number): void {
  if (isPoisson(sweep.levels.traffic)) writeInterpolation(sheet, system, sweep, target);
  else writeExtrapolation(sheet, system, sweep);
  writeSearch(sheet, system, sweep, target);
}
