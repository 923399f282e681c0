import { abridgedTable, calc, named, type Sheet, sumOf } from '#framework/working';
import { sum, wholeNumbers } from '#math/grid';
import { poissonTails, poissonTerm } from '#math/poisson';
import { type Chain, stateProbabilities } from '../solver/chain';
import { type Joint, jointAfterTick, jointAt } from '../solver/joint';
import { meanPotentialServices } from '../solver/stability';
import { transition } from './chain';

const tex = String.raw;
const SHOWN_Y = [0, 1, 2, 3];
const MAX_ROWS = 6;

function writeTable(sheet: Sheet, N: number, joint: Joint): void {
  const columns = ['x', ...SHOWN_Y.map((y) => `y = ${y}`)];
  sheet.show(abridgedTable(columns, N + 1, (x) => [String(x), ...SHOWN_Y.map((y) => joint(x, y))], MAX_ROWS));
}

/** Eqs. 3.4 to 3.7: the steady state, taken once round a period. */
export function writeJoint(sheet: Sheet, chain: Chain): void {
  const { system, N } = chain;
  const maxY = N + SHOWN_Y.length;
  const beforeTick = jointAt(chain, system.period, maxY);
  sheet.step('Both queues through one period');
  sheet.result('3.4', () => {
    sheet.tex(tex`\Pi(x, y, t) = \Pr\{X(t) = x,\ Y(t) = y\}, \quad 0 < t < T`);
    const halfway = jointAt(chain, system.period / 2, 1);
    for (const n of [0, 1]) sheet.given(tex`\Pi(${n}, ${n}, T/2)`, halfway(n, n));
  });
  sheet.result('3.5', () => {
    sheet.tex(tex`P^+(x + y) = \Pi(x, y, 0^+), \quad x = N \text{ or } y = 0`);
    writeTable(sheet, N, jointAfterTick(chain, maxY));
  });
  sheet.result('3.6', () => {
    sheet.tex(tex`\begin{aligned}
      \Pi_n(x, y, T^-) &= \sum_{i=x}^{N} \sum_{j=0}^{y} \Pi_n(i, j, 0^+)\, d_{i-x}\, g_{y-j} \\ &\quad \text{for } x \ne 0, \text{ and} \\
      \Pi_n(0, y, T^-) &= \sum_{i=0}^{N} \sum_{j=0}^{y} \Pi_n(i, j, 0^+) \sum_{\ell=i}^{\infty} d_\ell\, g_{y-j}
    \end{aligned}`);
    writeTable(sheet, N, beforeTick);
  });
  sheet.result('3.7', () => {
    sheet.tex(tex`\begin{aligned}
      \Pi_{n+1}(x, 0, 0^+) &= \sum_{i=0}^{x} \Pi_n(i, x - i, T^-) \\ &\quad \text{for } x < N, \text{ and} \\
      \Pi_{n+1}(N, y, 0^+) &= \sum_{i=0}^{N} \Pi_n(i, N + y - i, T^-)
    \end{aligned}`);
    for (const x of [Math.min(N - 1, 2), N]) {
      const terms = wholeNumbers(0, x).map((i) => named(tex`\Pi_n(i, ${x} - i, T^-)`, beforeTick(i, x - i)));
      sheet.let(tex`\Pi_{n+1}(${x}, 0, 0^+)`, sumOf(`_{i=0}^{${x}}`, terms));
    }
  });
}

/** Eqs. 3.8 to 3.10. */
export function writeStationary(sheet: Sheet, chain: Chain): void {
  const { system, N, a, atLeast } = chain;
  const k = 2;
  const p = stateProbabilities(chain, N + k + 1);
  sheet.step('The balance equations, and each queue alone');
  sheet.result('3.8', () => {
    sheet.tex(tex`\begin{aligned}
      P^+(k) &= \sum_{i=0}^{N-1} P^+(i) \Bigl[ g_k \sum_{\ell=i}^{\infty} d_\ell + \sum_{x=1}^{\min(i, k)} d_{i-x}\, g_{k-x} \Bigr] \\
      &+ \sum_{i=N}^{N+k} P^+(i) \Bigl[ g_{k+N-i} \sum_{\ell=N}^{\infty} d_\ell + \sum_{x=1}^{\min(N+k-i, N)} d_{N-x}\, g_{k+N-i-x} \Bigr]
    \end{aligned}`);
    const inflows = wholeNumbers(0, N + k).map(
      (i) => calc`${named('P^+(i)', p[i])} * ${named(`P_{i${k}}`, transition(chain, i, k))}`,
    );
    sheet.let(`P^+(${k})`, sumOf(`_{i=0}^{N+${k}}`, inflows));
  });

  const fitting = wholeNumbers(0, N).map((i) => named('P^+(i)', p[i]));
  const noneHeld = sumOf('_{i=0}^{N}', fitting);
  sheet.result('3.9', () => {
    sheet.tex(tex`P_k^X(t) = \Pr\{X(t) = k\}, \quad P_k^Y(t) = \Pr\{Y(t) = k\}`);
    const emptied = poissonTails(meanPotentialServices(system), N + 1);
    sheet.given('P_0^X(T^-)', sum(emptied.map((tail, i) => tail * (i < N ? p[i] : atLeast[N]))));
    sheet.given('P_0^Y(T^-)', noneHeld.value * poissonTerm(0, a));
  });
  sheet.result('3.10', () => {
    sheet.tex(tex`P_k^X(0) = P^+(k) \text{ for } k < N, \quad P_k^Y(0) = P^+(k + N) \text{ for } k > 0`);
    sheet.let('P_N^X(0)', named(tex`\sum_{i=N}^{\infty} P^+(i)`, atLeast[N]));
    sheet.let('P_0^Y(0)', noneHeld);
  });
}
