import { UNWATCHED, unlessRefused } from '#framework';
import { calc, named, type Sheet, type Term, TIME } from '#framework/working';
import { solveSeconds } from '../solver/chain/limits';
import type { ThreadSweep } from '../solver/chain/means';
import {
  approximateMean,
  approximateThreads,
  approximation,
  difference,
  fitDecay,
  lastFitted,
} from '../solver/sizing/decay';
import { threadsForTarget } from '../solver/sizing/search';
import { isPoisson } from '../solver/traffic';
import type { System } from './means';

/** The working is live under the sliders, so it leaves longer searches to their figures. */
const MAX_SECONDS = 0.05;

const APPROXIMATE = { ...TIME, measure: 'approxResponseTime', approximate: true };

/** Eq. 5, solved for the number of threads. */
function writeThreads(
  sheet: Sheet,
  { mu, rho }: System,
  sweep: ThreadSweep,
  target: number,
  withPrinted: boolean,
): void {
  const scv = named('C_s^2', sweep.levels.traffic.service.scv);
  const bound = named('RT_{\\max}', target);
  const excess = calc`${bound} - 1 / ((1 - ${rho}) * ${mu})`;
  const least = approximateThreads(approximation(sweep), target * mu.value);
  if (least === null || least === 1 || excess.value <= 0) {
    const finding = least === 1 ? 'one thread already meets the target' : 'no number of threads meets the target';
    for (const id of withPrinted ? ['threads', 'threads-printed', 'threads-corrected'] : ['threads'])
      sheet.result(id, () => sheet.say(`By Eq. 5 ${finding}, so there is nothing to solve for.`));
    return;
  }
  sheet.say('Set Eq. 5 equal to the target, solve for the number of threads, and round up.');
  sheet.given('RT_{\\max}', target, TIME);
  const needed = sheet.result('threads', () => {
    const m = sheet.let('m', calc`ln(2 * (1 - ${rho}) * ${mu} / (${scv} - 1) * ${excess}) / ln(${rho})`);
    sheet.given('\\lceil m \\rceil', least, { measure: 'approxThreadsForTarget' });
    return m;
  });
  if (!withPrinted) return;
  sheet.result('threads-corrected', () => sheet.given('m', needed.value));
  sheet.result('threads-printed', () =>
    sheet.let('m', calc`2 * (1 - ${rho}) * ${mu} / ((${scv} - 1) * ln(${rho})) * ${excess}`),
  );
}

/** Eqs. 3 to 5. */
function writeInterpolation(sheet: Sheet, { mu, rho, m }: System, sweep: ThreadSweep): void {
  sheet.step(
    'The paper’s approximation',
    'With Poisson arrivals the mean response time is known exactly for one thread, by the Pollaczek–Khinchine ' +
      'formula, and for unlimited threads. Here $C_s^2$ is the SCV of service times. Between the two, the paper ' +
      'lets each thread multiply the difference from processor sharing by $\\rho$.',
  );
  const scv = sheet.given('C_s^2', sweep.levels.traffic.service.scv);
  const limit = calc`1 / ((1 - ${rho}) * ${mu})`;
  const interpolated = (factor: Term): Term => calc`${limit} + (${scv} - 1) * ${factor} / (2 * (1 - ${rho}) * ${mu})`;
  sheet.result('3', () => sheet.let('RT(M/PH/1)', interpolated(rho), TIME));
  sheet.result('4', () => sheet.let('RT(M/PH/\\infty)', limit, TIME));
  sheet.result('5', () => sheet.let('RT(M/PH/m)', interpolated(calc`${rho} ^ ${m}`), APPROXIMATE));
}

function canFitQuickly({ levels: { traffic } }: ThreadSweep): boolean {
  const last = lastFitted(traffic);
  return last >= 3 && last * solveSeconds(traffic, last) <= 5 * MAX_SECONDS;
}

/** Eq. 2, beside the exact difference. */
export function writeDecay(sheet: Sheet, { mu, m }: System, sweep: ThreadSweep): void {
  sheet.step('Geometric convergence');
  sheet.result('2', () => {
    sheet.tex('\\Delta(m) = RT(m+1) - RT(m) \\approx c\\,\\kappa^m');
    if (sweep.levels.traffic.service.b.length === 1)
      return sheet.say('With exponential service times every difference is 0.');
    const fit = canFitQuickly(sweep) && unlessRefused(() => fitDecay(sweep));
    if (!fit) return sheet.say('At these values the regression is left to Fig. 3.');
    const c = sheet.given('c', fit.c / mu.value, TIME);
    const kappa = sheet.result('decay-rate', () => sheet.given('\\kappa', fit.kappa, { measure: 'decayRate' }));
    const symbol = `\\Delta(${m.value})`;
    const [before, after] = [m.value, m.value + 1].map((k) => named(`RT(${k})`, sweep.at(k).responseTime / mu.value));
    if (difference(sweep, m.value) !== 0) sheet.let(symbol, calc`${after} - ${before}`, TIME);
    sheet.let(symbol, calc`${c} * ${kappa} ^ ${m}`, { ...TIME, approximate: true });
  });
}

function writeExtrapolation(sheet: Sheet, { mu, m }: System, sweep: ThreadSweep): void {
  const fit = canFitQuickly(sweep) && unlessRefused(() => approximation(sweep));
  if (!fit || fit.c === 0 || fit.kappa === 1 || approximateMean(fit, m.value) === null) return;
  sheet.step(
    'The paper’s approximation',
    `Solve the chain for 1 to ${lastFitted(sweep.levels.traffic)} threads, and fit $c\\kappa^k$ to the change in the mean ` +
      'response time from $k$ threads to $k + 1$ (Eq. 2). Then add up those changes.',
  );
  sheet.result('extrapolation', () => {
    const one = sheet.given('RT(1)', fit.first / mu.value, TIME);
    const c = sheet.given('c', fit.c / mu.value, TIME);
    const kappa = sheet.given('\\kappa', fit.kappa, { measure: 'decayRate' });
    sheet.let('RT(m)', calc`${one} + ${c} * (${kappa} - ${kappa} ^ ${m}) / (1 - ${kappa})`, APPROXIMATE);
  });
}

export function writeSearch(sheet: Sheet, { mu }: System, sweep: ThreadSweep, target: number): void {
  const found = unlessRefused(() => ({ least: threadsForTarget(sweep, target * mu.value, UNWATCHED, MAX_SECONDS) }));
  if (!found) return;
  const { least } = found;
  if (least === null) {
    sheet.say('No number of threads brings the exact mean response time down to the target.');
    return;
  }
  sheet.step(
    'Threads for the target',
    'Solve the chain for other numbers of threads, and take the smallest that meets the target.',
  );
  sheet.given('RT_{\\max}', target, TIME);
  for (const m of least > 1 ? [least - 1, least] : [1])
    sheet.given(`RT(${m})`, sweep.at(m).responseTime / mu.value, TIME);
  sheet.given('m^*', least, { measure: 'threadsForTarget' });
}

/** `withPrinted` adds the formula for m as the paper misprints it. */
export function writeApproximation(
  sheet: Sheet,
  system: System,
  sweep: ThreadSweep,
  target: number,
  withPrinted = false,
): void {
  if (isPoisson(sweep.levels.traffic)) {
    writeInterpolation(sheet, system, sweep);
    writeThreads(sheet, system, sweep, target, withPrinted);
  } else writeExtrapolation(sheet, system, sweep);
}
