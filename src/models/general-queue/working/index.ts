import { writeMoments } from '#distributions/working';
import type { WorkingStep } from '#framework';
import { calc, Sheet, type Term, TIME } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import {
  type GeneralParams,
  hasExponentialService,
  instability,
  isDeterministic,
  kendallName,
  loadOf,
} from '../parameters';
import { spitzerTerm } from '../solver/spitzer';
import { gammaWaitIfKnown, isExact, meanWait } from '../solver/waits';
import { writeExponentialService } from './exponential-service';
import type { Symbols } from './symbols';

const WAIT = { ...TIME, measure: 'meanWaitingTime' };

function writeFormula(sheet: Sheet, { S, ca, cs, c, r, rho }: Symbols, params: GeneralParams): Term {
  const about = { ...WAIT, approximate: !isExact(params) };
  if (c.value === 1) {
    sheet.step(
      'The mean time in queue',
      'It is the product of three factors: one for the SCVs, one for the utilization, and the mean service time.',
    );
    const tag = ca.value === 1 ? 'Pollaczek–Khinchine' : 'Kingman';
    return sheet.let('W_q', calc`(${ca} + ${cs}) / 2 * (${rho} / (1 - ${rho})) * ${S}`, { ...about, tag });
  }
  sheet.step(
    'M/M/c at the same utilization',
    'If all times were exponential, the probability of waiting would be given by the Erlang C formula.',
  );
  const C = writeErlangC(sheet, { c, a: r, rho });
  sheet.step('The mean time in queue', 'The mean time in queue of M/M/c is multiplied by the average of the two SCVs.');
  const formula = calc`(${ca} + ${cs}) / 2 * (${C} / (${c} * (1 - ${rho}))) * ${S}`;
  return sheet.let('W_q', formula, { ...about, ...(about.approximate && { tag: 'Allen–Cunneen' }) });
}

function writeWait(sheet: Sheet, symbols: Symbols, params: GeneralParams): Term {
  const { arrivalScv, serviceScv, servers } = params;
  if (isDeterministic(params)) {
    sheet.step(
      'The mean time in queue',
      'Each server has finished by the time its next customer arrives, even at a utilization of exactly 1.',
    );
    return sheet.given('W_q', 0, WAIT);
  }
  if (arrivalScv === 0 && hasExponentialService(params)) {
    sheet.step('The mean time in queue');
    return writeExponentialService(sheet, symbols, 'W_q', meanWait(params), WAIT.measure);
  }
  if (arrivalScv === 1 && serviceScv === 0 && servers > 1) {
    sheet.step(
      'The mean time in queue',
      'In each interval of one service time, a Poisson number of customers with mean $r$ arrives, and up to $c$ leave. The number in queue is therefore a random walk, which gives',
    );
    sheet.tex(
      'W_q = \\frac{1}{\\lambda} \\sum_{i \\ge 1} \\frac{E[(X_i - ic)^+]}{i}, \\qquad X_i \\sim \\text{Poisson}(ir)',
    );
    return sheet.given('W_q', meanWait(params), WAIT);
  }
  return writeFormula(sheet, symbols, params);
}

function writeGamma(sheet: Sheet, symbols: Symbols, params: GeneralParams, formula: Term): void {
  const wait = gammaWaitIfKnown(params);
  if (wait === null) return;
  sheet.step(
    'The exact answer for gamma times',
    'Two moments do not determine the time in queue, so here both times are taken to have gamma distributions.',
  );
  const [symbol, measure] = ['W_{q,\\Gamma}', 'gammaWaitingTime'];
  let exact: Term;
  if (params.serviceScv === 1) exact = writeExponentialService(sheet, symbols, symbol, wait, measure);
  else {
    sheet.say(
      'By Lindley’s equation, the time in queue is distributed as the maximum of a random walk. Spitzer’s series gives its mean.',
    );
    sheet.tex(
      `${symbol} = \\sum_{n \\ge 1} u_n, \\qquad u_n = \\frac{E[(n \\text{ service times} - n \\text{ interarrival times})^+]}{n}`,
    );
    const term = spitzerTerm(loadOf(params), params.arrivalScv, params.serviceScv);
    for (const n of [1, 2, 3]) sheet.given(`u_${n}`, term(n) * params.meanService, TIME);
    sheet.say('Adding all the later terms gives');
    exact = sheet.given(symbol, wait, { ...TIME, measure });
  }
  if (wait > 1e-99 * formula.value)
    sheet.let('\\text{ratio}', calc`${formula} / ${exact}`, { tag: 'formula over exact' });
}

export function working(params: GeneralParams): WorkingStep[] {
  const sheet = new Sheet();
  sheet.step(
    `The system: ${kendallName(params)}`,
    'A squared coefficient of variation (SCV) is a variance divided by the squared mean: $C_a^2$ for interarrival times, and $C_s^2$ for service times.',
  );
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const [ca, c] = [sheet.given('C_a^2', params.arrivalScv), sheet.given('c', params.servers)];
  const { S, cs } = params.service
    ? writeMoments(sheet, params.service, params.meanService)
    : { S: sheet.given('E[S]', params.meanService, TIME), cs: sheet.given('C_s^2', params.serviceScv) };
  const unstable = instability(params);
  const asLoad = { tag: 'utilization', ...(!unstable && { measure: 'utilization' }) };
  const alone = params.servers === 1;
  const r = sheet.let(alone ? '\\rho' : 'r', calc`${lambda} * ${S}`, alone ? asLoad : { tag: 'offered load' });
  const rho = alone ? r : sheet.let('\\rho', calc`${r} / ${c}`, asLoad);
  if (unstable) {
    sheet.step('No steady state');
    sheet.plain(unstable);
    return sheet.steps;
  }

  const symbols = { S, ca, cs, c, r, rho };
  const Wq = writeWait(sheet, symbols, params);
  const approximate = !isExact(params);
  sheet.step(
    'The other means',
    'Add the mean service time to the time in queue. Little’s law then turns each mean time into a mean number.',
  );
  const W = sheet.let('W', calc`${Wq} + ${S}`, { ...TIME, measure: 'meanResponseTime', approximate });
  sheet.let('L_q', calc`${lambda} * ${Wq}`, { measure: 'meanQueue', approximate });
  sheet.let('L', calc`${lambda} * ${W}`, { measure: 'meanJobs', approximate });
  if (approximate) writeGamma(sheet, symbols, params, Wq);
  return sheet.steps;
}
