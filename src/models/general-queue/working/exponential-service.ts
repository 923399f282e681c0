import { transformsOf } from '#distributions/distribution';
import { calc, named, type Sheet, type Term, TIME } from '#framework/working';
import { oneMinusSigma } from '#math/gamma-arrivals';
import { isGamma, type Queue } from '../queue';
import type { Symbols } from './symbols';

const tex = String.raw;

/** Below this SCV the gamma transform loses its digits, and equals that of a constant to as many as are shown. */
const NEARLY_CONSTANT = 1e-9;
const STEPS_WRITTEN = 3;
const STEPS_TABULATED = [5, 10, 20, 50];

/** Sets up σ = A*(cμ(1 − σ)) for these interarrival times, and iterates it towards the root. */
function writeRoot(sheet: Sheet, { ca, c, rho }: Symbols, root: number, gamma: boolean): Term {
  const constant = ca.value < NEARLY_CONSTANT;
  const next = (sigma: Term): Term =>
    constant ? calc`exp(-((1 - ${sigma}) / ${rho}))` : calc`(1 + ${ca} * (1 - ${sigma}) / ${rho})^(-1 / ${ca})`;
  const rate = c.value === 1 ? tex`\mu` : tex`c\mu`;
  sheet.say(
    tex`Service is exponential, with rate $\mu = 1/E[S]$. So an arrival that has to wait finds a geometric number in queue. Its ratio $\sigma$ is the root between 0 and 1 of the ${gamma ? 'first ' : ''}equation below, where $A^*$ is the Laplace–Stieltjes transform of an interarrival time.${gamma ? ` Here that time is ${constant ? 'constant' : 'gamma distributed'}.` : ''}`,
  );
  if (!gamma) {
    sheet.tex(tex`\sigma = A^*\bigl(${rate}(1-\sigma)\bigr)`);
    sheet.say('Solving it numerically gives');
    return sheet.given('\\sigma', root);
  }
  const transform = constant ? tex`e^{-s/\lambda}` : tex`\left(1 + \frac{C_a^2\, s}{\lambda}\right)^{-1/C_a^2}`;
  sheet.tex(tex`\sigma = A^*\bigl(${rate}(1-\sigma)\bigr), \qquad A^*(s) = ${transform}`);
  sheet.say(tex`Since $\rho = \lambda/${c.value === 1 ? rate : `(${rate})`}$, the equation becomes`);
  sheet.tex(tex`\sigma = ${next(named('\\sigma', root)).symbols.tex}`);

  // The closed form cancels in light traffic.
  if (ca.value === 0.5 && rho.value > 0.01) {
    sheet.say(
      tex`With $C_a^2 = 1/2$ this is the cubic $\sigma\,(2\rho + 1 - \sigma)^2 = 4\rho^2$. Dividing out its root $\sigma = 1$ leaves $\sigma^2 - (1 + 4\rho)\,\sigma + 4\rho^2 = 0$, whose smaller root is`,
    );
    return sheet.let('\\sigma', calc`(1 + 4 * ${rho} - sqrt(1 + 8 * ${rho})) / 2`);
  }

  sheet.say(
    tex`Solve it by successive substitution: start from $\sigma_0 = \rho$, which is the root for Poisson arrivals, and put each value back into the right side.`,
  );
  let sigma = named('\\sigma_0', rho.value);
  const later: number[] = [];
  for (let k = 1; k <= Math.max(...STEPS_TABULATED); k++) {
    sigma = k <= STEPS_WRITTEN ? sheet.let(`\\sigma_${k}`, next(sigma)) : named('', next(sigma).value);
    if (STEPS_TABULATED.includes(k)) later.push(sigma.value);
  }
  sheet.show({ kind: 'table', columns: ['After step', ...STEPS_TABULATED.map(String)], rows: [['σ', ...later]] });
  sheet.say('The values converge to');
  return sheet.given('\\sigma', root);
}

/** G/M/c. `wait` is the solver's mean time in queue. */
export function writeExponentialService(
  sheet: Sheet,
  symbols: Symbols,
  { interarrival }: Queue,
  symbol: string,
  wait: number,
  measure: string,
): Term {
  const { S, c, r } = symbols;
  const shortfall = oneMinusSigma(c.value, r.value, transformsOf(interarrival.shape));
  const waits = (wait * c.value * shortfall) / S.value;
  // With one server the two are equal, and this one keeps its digits at a light load.
  const sigma = writeRoot(sheet, symbols, c.value === 1 ? waits : Math.max(1 - shortfall, 0), isGamma(interarrival));
  if (c.value === 1) return sheet.let(symbol, calc`${sigma} / (1 - ${sigma}) * ${S}`, { ...TIME, measure });
  sheet.say(tex`Takács’s formula gives the probability of waiting. In it, $a_j = A^*(j\mu)$.`);
  sheet.tex(
    tex`\frac{1}{P_{\text{wait}}} = 1 + (1-\sigma) \sum_{j=1}^{c} \binom{c}{j} \frac{c\,(1-a_j) - j}{(1-a_j)\,\bigl(c\,(1-\sigma) - j\bigr)} \prod_{i=1}^{j} \frac{1-a_i}{a_i}`,
  );
  const P = sheet.given('P_{\\text{wait}}', waits);
  return sheet.let(symbol, calc`${P} / (${c} * (1 - ${sigma})) * ${S}`, { ...TIME, measure });
}
