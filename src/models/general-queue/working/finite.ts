import { abridgedTable, calc, RATE, type Sheet, type Term, TIME } from '#framework/working';
import { sum } from '#math/grid';
import type { Queue } from '../queue';
import { countsOf, finiteStates } from '../solver/finite';
import { hasShapes, isExact, methodOf } from '../solver/method';
import type { Symbols } from './symbols';

const tex = String.raw;

/** Below this, 1 − 1/(π₀ + r) loses too many digits to be worked from rounded numbers. */
const RARELY_FULL = 1e-7;

function writeEmbeddedChain(sheet: Sheet, { r }: Symbols, queue: Queue, states: Float64Array): Term {
  const { K } = queue;
  const about = { measure: 'blockingProbability', tag: 'blocking probability', approximate: !isExact(queue) };
  sheet.step(
    'The chain embedded at departures',
    tex`The number that a departure leaves behind is a Markov chain on $0, \dots, K-1$. Let $N$ be the number of arrivals during one service. The chain crosses from $n$ down to $n-1$ as often as it crosses the other way, which gives each $\pi_n$ from those before it.`,
  );
  if (!hasShapes(queue))
    sheet.say('The answer depends on more than the SCV, so the service time is taken to be gamma.');
  sheet.tex(
    tex`\pi_n\,P(N = 0) = \pi_0\,P(N \ge n) + \sum_{i=1}^{n-1} \pi_i\,P(N \ge n-i+1), \qquad \sum_{n=0}^{K-1} \pi_n = 1`,
  );
  const { none, atLeast } = countsOf(queue);
  sheet.given('P(N = 0)', none);
  sheet.say(tex`The fraction of time with $n < K$ present is $P_n = \pi_n/(\pi_0 + r)$.`);
  const admitted = sum(states.subarray(0, K));
  sheet.show(
    abridgedTable(['n', 'P(N ≥ n)', 'At departures, πₙ', 'Over time, Pₙ'], K + 1, (n) => [
      String(n),
      atLeast[n],
      n < K ? states[n] / admitted : '',
      states[n],
    ]),
  );
  const empty = sheet.given('\\pi_0', states[0] / admitted);
  return states[K] > RARELY_FULL
    ? sheet.let('P_K', calc`1 - 1 / (${empty} + ${r})`, about)
    : sheet.given('P_K', states[K], about);
}

function writeBirthAndDeath(sheet: Sheet, { c, K }: Queue, states: Float64Array): Term {
  sheet.step(
    'The stationary distribution',
    K === c
      ? 'Nobody waits, so the distribution depends on the service time only through its mean, and $P_K$ is the Erlang B formula.'
      : 'All times are exponential, so the number in system is a birth–death process.',
  );
  sheet.tex(tex`P_n = \frac{r}{\min(n, c)}\,P_{n-1}, \qquad \sum_{n=0}^{K} P_n = 1`);
  sheet.show(abridgedTable(['n', 'Pₙ'], K + 1, (n) => [String(n), states[n]]));
  return sheet.given('P_K', states[K], { measure: 'blockingProbability', tag: 'blocking probability' });
}

/** In heavier overload than this, 1 − P_K has lost its digits. */
const RARELY_ADMITTED = 1e-7;

export function writeFinite(sheet: Sheet, symbols: Symbols, queue: Queue): void {
  const { lambda, S, c } = symbols;
  const states = finiteStates(queue);
  const blocked =
    methodOf(queue) === 'embedded-chain'
      ? writeEmbeddedChain(sheet, symbols, queue, states)
      : writeBirthAndDeath(sheet, queue, states);
  const of = (measure: string) => ({ measure, approximate: !isExact(queue) });
  sheet.step('The means', 'Little’s law holds for the customers who are admitted.');
  const admitted = sum(states.subarray(0, queue.K));
  const fraction = admitted > RARELY_ADMITTED ? calc`1 - ${blocked}` : sheet.given('P(n < K)', admitted);
  const rate = sheet.let(tex`\lambda_{\text{eff}}`, calc`${lambda} * ${fraction}`, { ...RATE, ...of('throughput') });
  sheet.let('\\rho', calc`${rate} * ${S} / ${c}`, { ...of('utilization'), tag: 'utilization' });
  sheet.tex(tex`L_q = \sum_{n > c} (n - c)\,P_n`);
  const Lq = sheet.given('L_q', sum(states.subarray(queue.c).map((p, n) => n * p)), of('meanQueue'));
  const Wq = sheet.let('W_q', calc`${Lq} / ${rate}`, { ...TIME, ...of('meanWaitingTime') });
  const W = sheet.let('W', calc`${Wq} + ${S}`, { ...TIME, ...of('meanResponseTime') });
  sheet.let('L', calc`${rate} * ${W}`, of('meanJobs'));
}
