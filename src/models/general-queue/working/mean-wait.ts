import { calc, type Sheet, type Term, TIME } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { isExponential, isPlain, loadOf, type Queue } from '../queue';
import { hasGammaWait, isExact, methodOf } from '../solver/method';
import { phaseTypeWait } from '../solver/phase-type';
import { spitzerTerm } from '../solver/spitzer';
import { gammaWait, ifConverges, meanWait } from '../solver/waits';
import { writeAdditions } from './additions';
import { writeExponentialService } from './exponential-service';
import type { Symbols } from './symbols';

const tex = String.raw;
const WAIT = { ...TIME, measure: 'meanWaitingTime' };

function writeFormula(sheet: Sheet, { S, ca, cs, c, r, rho }: Symbols, queue: Queue): Term {
  const about = { ...WAIT, approximate: !isExact(queue) };
  if (c.value === 1) {
    sheet.step(
      'The mean time in queue',
      'It is the product of three factors: one for the SCVs, one for the utilization, and the mean service time.',
    );
    const tag = isExponential(queue.interarrival) ? 'Pollaczek–Khinchine' : 'Kingman';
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

function writeSpitzer(sheet: Sheet, queue: Queue, symbol: string, wait: number, measure: string): Term {
  sheet.say(
    'By Lindley’s equation, the time in queue is distributed as the maximum of a random walk. Spitzer’s series gives its mean.',
  );
  sheet.tex(
    tex`${symbol} = \sum_{n \ge 1} u_n, \qquad u_n = \frac{E[(n \text{ service times} - n \text{ interarrival times})^+]}{n}`,
  );
  const term = spitzerTerm(loadOf(queue), queue.interarrival.scv, queue.service.scv);
  for (const n of [1, 2, 3]) sheet.given(`u_${n}`, term(n) * queue.service.mean, TIME);
  sheet.say('Adding all the later terms gives');
  return sheet.given(symbol, wait, { ...TIME, measure });
}

function writePhaseType(sheet: Sheet, queue: Queue): Term {
  sheet.say(
    tex`By Lindley’s equation, the time in queue is distributed as the maximum of a random walk, which is a geometric sum of ladder heights. Let the service time have the initial distribution $\beta$, the subgenerator $T$ and the exit rates $\tau$, and let $A$ be an interarrival time. A ladder height has the same phases, and its initial distribution $\eta$ is the least solution of`,
  );
  sheet.tex(tex`\eta = \beta\,E\bigl[e^{(T + \tau\eta)A}\bigr]`);
  sheet.say(
    tex`Its entries add up to the probability of waiting, $\sigma$. The mean of a ladder height is $h = \eta\,(-T)^{-1}\mathbf{1}/\sigma$.`,
  );
  const { probability, mean } = phaseTypeWait(queue);
  const sigma = sheet.given('\\sigma', probability);
  const h = sheet.given('h', probability && (queue.service.mean * mean * (1 - probability)) / probability, TIME);
  return sheet.let('W_q', calc`${sigma} / (1 - ${sigma}) * ${h}`, WAIT);
}

export function writeWait(sheet: Sheet, symbols: Symbols, queue: Queue): Term {
  const method = methodOf(queue);
  if (!isPlain(queue)) return writeAdditions(sheet, symbols, queue);
  if (!isExact(queue) || (isExponential(queue.interarrival) && method !== 'franx'))
    return writeFormula(sheet, symbols, queue);
  sheet.step('The mean time in queue');
  if (method === 'deterministic') {
    sheet.say('Each server has finished by the time its next customer arrives, even at a utilization of exactly 1.');
    return sheet.given('W_q', 0, WAIT);
  }
  if (method === 'takacs') return writeExponentialService(sheet, symbols, queue, 'W_q', meanWait(queue), WAIT.measure);
  if (method === 'franx') {
    sheet.say(
      'In each interval of one service time, a Poisson number of customers with mean $r$ arrives, and up to $c$ leave. The number in queue is therefore a random walk, which gives',
    );
    sheet.tex(
      tex`W_q = \frac{1}{\lambda} \sum_{i \ge 1} \frac{E[(X_i - ic)^+]}{i}, \qquad X_i \sim \text{Poisson}(ir)`,
    );
    return sheet.given('W_q', meanWait(queue), WAIT);
  }
  return hasGammaWait(queue)
    ? writeSpitzer(sheet, queue, 'W_q', meanWait(queue), WAIT.measure)
    : writePhaseType(sheet, queue);
}

/** What an approximate `formula` is checked against. */
export function writeChecks(sheet: Sheet, symbols: Symbols, queue: Queue, formula: Term): void {
  const { lambda, S, ca, cs, c, rho } = symbols;
  sheet.step(queue.c > 1 ? 'A second approximation, and a bound' : 'An upper bound');
  if (queue.c > 1) {
    sheet.say('Sakasegawa’s approximation replaces the Erlang C formula by a power of the utilization.');
    const term = calc`(${ca} + ${cs}) / 2 * (${rho}^(sqrt(2 * (${c} + 1)) - 1) / (${c} * (1 - ${rho}))) * ${S}`;
    sheet.let('W_q', term, { ...TIME, measure: 'sakasegawaWait', approximate: true, tag: 'Sakasegawa' });
  }
  sheet.say('Whatever the two distributions are, the mean time in queue is at most');
  const served = queue.c > 1 ? calc`${cs} * ${S}^2 / ${c}` : calc`${cs} * ${S}^2`;
  sheet.let(tex`W_{q,\max}`, calc`${lambda} * (${ca} / ${lambda}^2 + ${served}) / (2 * (1 - ${rho}))`, {
    ...TIME,
    measure: 'kingmanBound',
    tag: 'Kingman’s bound',
  });

  const wait = ifConverges(() => gammaWait(queue));
  if (wait === null) return;
  sheet.step(
    'The exact answer for gamma times',
    'Two moments do not determine the time in queue, so here both times are taken to have gamma distributions.',
  );
  const [symbol, measure] = ['W_{q,\\Gamma}', 'gammaWaitingTime'];
  const exact = isExponential(queue.service)
    ? writeExponentialService(sheet, symbols, queue, symbol, wait, measure)
    : writeSpitzer(sheet, queue, symbol, wait, measure);
  if (wait > 1e-99 * formula.value)
    sheet.let('\\text{ratio}', calc`${formula} / ${exact}`, { tag: 'formula over exact' });
}
