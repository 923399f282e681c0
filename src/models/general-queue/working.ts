import type { WorkingStep } from '#framework';
import { calc, Sheet, type Term } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { oneMinusSigma } from '#math/gamma-arrivals';
import { type GeneralParams, instability, isClockwork, kendallName, loadOf } from './parameters';
import { spitzerTerm } from './solver/spitzer';
import { gammaWaitIfKnown, isExact, meanWait } from './solver/waits';

const TIME = { dimension: 'time' } as const;
const WAIT = { ...TIME, measure: 'meanWaitingTime' };

type Symbols = Record<'S' | 'ca' | 'cs' | 'c' | 'a' | 'rho', Term>;

function writeFormula(sheet: Sheet, { S, ca, cs, c, a, rho }: Symbols, params: GeneralParams): Term {
  const about = { ...WAIT, approximate: !isExact(params) };
  if (c.value === 1) {
    sheet.step(
      'The mean wait',
      'It is the product of three factors: for the variability, the load and the length of a service.',
    );
    const tag = ca.value === 1 ? 'Pollaczek–Khinchine' : 'Kingman';
    return sheet.let('W_q', calc`(${ca} + ${cs}) / 2 * (${rho} / (1 - ${rho})) * ${S}`, { ...about, tag });
  }
  sheet.step('The same load in M/M/c', 'With exponential times, an arrival would wait with Erlang’s probability $C$.');
  const C = writeErlangC(sheet, { c, a, rho });
  sheet.step('The mean wait', 'The wait of M/M/c is scaled by the average of the two variabilities.');
  const formula = calc`(${ca} + ${cs}) / 2 * (${C} / (${c} * (1 - ${rho}))) * ${S}`;
  return sheet.let('W_q', formula, { ...about, ...(about.approximate && { tag: 'Allen–Cunneen' }) });
}

/** GI/M/c, for constant or gamma interarrival times. */
function writeTakacs(sheet: Sheet, { S, ca, c, a }: Symbols, symbol: string, wait: number, measure: string): Term {
  sheet.say(
    'With exponential service, the queue that an arrival finds behind busy servers is geometric. Its ratio $\\sigma$ ' +
      'is the root below 1 of',
  );
  sheet.tex(
    ca.value === 0
      ? '\\sigma = e^{-(1-\\sigma)/\\rho}'
      : '\\sigma = \\left(1 + \\frac{c_a^2\\,(1-\\sigma)}{\\rho}\\right)^{-1/c_a^2}',
  );
  const shortfall = oneMinusSigma(c.value, a.value, ca.value);
  const waits = (wait * c.value * shortfall) / S.value;
  // With one server the two are equal, and this one keeps its digits at a light load.
  const sigma = sheet.given('\\sigma', c.value === 1 ? waits : Math.max(1 - shortfall, 0));
  if (c.value === 1) return sheet.let(symbol, calc`${sigma} / (1 - ${sigma}) * ${S}`, { ...TIME, measure });
  sheet.say('Takács’s sum over the $c$ servers gives the chance of waiting.');
  const P = sheet.given('P_{\\text{wait}}', waits);
  return sheet.let(symbol, calc`${P} / (${c} * (1 - ${sigma})) * ${S}`, { ...TIME, measure });
}

function writeWait(sheet: Sheet, symbols: Symbols, params: GeneralParams): Term {
  const { arrivalScv, serviceScv, servers } = params;
  if (isClockwork(params)) {
    sheet.step(
      'The mean wait',
      'Each server has finished by the time its next customer arrives, even at a load of exactly 1.',
    );
    return sheet.given('W_q', 0, WAIT);
  }
  if (arrivalScv === 0 && serviceScv === 1) {
    sheet.step('The mean wait');
    return writeTakacs(sheet, symbols, 'W_q', meanWait(params), WAIT.measure);
  }
  if (arrivalScv === 1 && serviceScv === 0 && servers > 1) {
    sheet.step(
      'The mean wait',
      'Seen once every service time, the queue gains a Poisson number of mean $a$ and loses $c$. That random walk has',
    );
    sheet.tex(
      'W_q = \\frac{1}{\\lambda} \\sum_{i \\ge 1} \\frac{E[(X_i - ic)^+]}{i}, \\qquad X_i \\sim \\text{Poisson}(ia)',
    );
    return sheet.given('W_q', meanWait(params), WAIT);
  }
  return writeFormula(sheet, symbols, params);
}

function writeGamma(sheet: Sheet, symbols: Symbols, params: GeneralParams, formula: Term): void {
  const wait = gammaWaitIfKnown(params);
  if (wait === null) return;
  sheet.step('The exact wait for gamma times', 'Two moments do not settle the wait, but whole distributions do.');
  const [symbol, measure] = ['W_{\\Gamma}', 'gammaWaitingTime'];
  let exact: Term;
  if (params.serviceScv === 1) exact = writeTakacs(sheet, symbols, symbol, wait, measure);
  else {
    sheet.say('The wait is the maximum of a random walk, whose mean is Spitzer’s series.');
    sheet.tex(
      `${symbol} = \\sum_{n \\ge 1} u_n, \\qquad u_n = \\frac{E[(n \\text{ services} - n \\text{ gaps})^+]}{n}`,
    );
    const term = spitzerTerm(loadOf(params), params.arrivalScv, params.serviceScv);
    for (const n of [1, 2, 3]) sheet.given(`u_${n}`, term(n) * params.meanService, TIME);
    sheet.say('With all the later terms:');
    exact = sheet.given(symbol, wait, { ...TIME, measure });
  }
  if (wait > 1e-99 * formula.value)
    sheet.let('\\text{ratio}', calc`${formula} / ${exact}`, { tag: 'formula over exact' });
}

export function working(params: GeneralParams): WorkingStep[] {
  const sheet = new Sheet();
  sheet.step(
    `The system: ${kendallName(params)}`,
    'A variability is a variance over the squared mean, of the gaps or of the services.',
  );
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const S = sheet.given('E[S]', params.meanService, TIME);
  const [ca, cs] = [sheet.given('c_a^2', params.arrivalScv), sheet.given('c_s^2', params.serviceScv)];
  const c = sheet.given('c', params.servers);
  const unstable = instability(params);
  const asLoad = { tag: 'the load', ...(!unstable && { measure: 'utilization' }) };
  const alone = params.servers === 1;
  const a = sheet.let(alone ? '\\rho' : 'a', calc`${lambda} * ${S}`, alone ? asLoad : { tag: 'the offered load' });
  const rho = alone ? a : sheet.let('\\rho', calc`${a} / ${c}`, asLoad);
  if (unstable) {
    sheet.step('No steady state');
    sheet.plain(unstable);
    return sheet.steps;
  }

  const symbols = { S, ca, cs, c, a, rho };
  const Wq = writeWait(sheet, symbols, params);
  const approximate = !isExact(params);
  sheet.step('The other means', 'Add one service to the wait. Little’s law turns each time into a number.');
  const W = sheet.let('W', calc`${Wq} + ${S}`, { ...TIME, measure: 'meanResponseTime', approximate });
  sheet.let('L_q', calc`${lambda} * ${Wq}`, { measure: 'meanQueue', approximate });
  sheet.let('L', calc`${lambda} * ${W}`, { measure: 'meanJobs', approximate });
  if (approximate) writeGamma(sheet, symbols, params, Wq);
  return sheet.steps;
}
