import type { WorkingStep } from '#framework';
import { calc, named, Sheet, type Term } from '#framework/working';
import { instability, isSilent, pairOf, runsAway, type WarpParams } from '../parameters';
import { requireExact, separation } from '../solver';
import { writeBalance, writeChain } from './chain';

const RATE = { dimension: 'rate' } as const;

/** Below this, subtracting 1 from a root, or from the fraction of work lost, would leave too few digits. */
const CANCELS = 1e-6;

/** Writes a root, and returns it with its excess over 1. `own` is the relative rate of the process that leads. */
function writeRoot(sheet: Sheet, symbol: string, own: Term, other: Term, q: Term, tag: string): [Term, Term] {
  const radical = calc`sqrt((${other} - ${own})^2 + 4 * ${own} * ${other} * ${q})`;
  const root = sheet.let(symbol, calc`(1 + ${radical}) / (2 * ${own})`, { tag });
  if (root.value - 1 > CANCELS) return [root, calc`${root} - 1`];
  const excess =
    own.value > other.value
      ? calc`2 * ${other} * ${q} / (${radical} + ${own} - ${other})`
      : calc`(${other} - ${own} + ${radical}) / (2 * ${own})`;
  return [root, sheet.let(`(${symbol} - 1)`, excess, { tag: 'without the subtraction' })];
}

function writeBalanced(sheet: Sheet, q1: Term, q2: Term): void {
  sheet.step(
    'The balanced case',
    'At equal speeds the roots are $1 + \\sqrt{q_2}$ and $1 + \\sqrt{q_1}$, and the same results come more quickly.',
  );
  const total = calc`sqrt(${q1} * ${q2}) + sqrt(${q1}) + sqrt(${q2})`;
  sheet.let('p_0', calc`sqrt(${q1} * ${q2}) / ${total}`, { measure: 'levelProbability', tag: 'Eq. 6.1' });
  sheet.let('S', calc`2 * (sqrt(${q1}) + sqrt(${q2})) / ${total}`, { measure: 'speedup', tag: 'Eq. 6.2' });
  if (q1.value !== q2.value) return;
  sheet.step('The symmetric, balanced case', 'With one chance $q$ for both, all depends on $\\sqrt q$.');
  const root = calc`sqrt(${named('q', q1.value)})`;
  sheet.let('p_0', calc`${root} / (2 + ${root})`, { measure: 'levelProbability', tag: 'Eq. 7.1' });
  sheet.let('\\bar K', calc`2 * (1 + ${root}) / (${root} * (2 + ${root}))`, {
    measure: 'meanSeparation',
    tag: 'Eq. 7.2',
  });
  sheet.let('S', calc`4 / (2 + ${root})`, { measure: 'speedup', tag: 'Eq. 7.3' });
}

export function working(params: WarpParams): WorkingStep[] {
  requireExact(params);
  const pair = pairOf(params);
  const sheet = new Sheet();
  sheet.step('The processes', 'Process $i$ steps at rate $\\lambda_i$, and a step sends a message with chance $q_i$.');
  const [lambda1, lambda2] = [
    sheet.given('\\lambda_1', pair.lambda1, RATE),
    sheet.given('\\lambda_2', pair.lambda2, RATE),
  ];
  const [q1, q2] = [sheet.given('q_1', pair.q1), sheet.given('q_2', pair.q2)];
  const a = sheet.let('a', calc`${lambda1} / (${lambda1} + ${lambda2})`, { tag: 'Eq. 4.6' });
  const aBar = sheet.let('\\bar a', calc`${lambda2} / (${lambda1} + ${lambda2})`);

  const adrift = isSilent(pair) || runsAway(params);
  if (params.processes === 2) writeChain(sheet, pair, adrift ? null : separation(pair));
  if (adrift) {
    sheet.step('The processes drift apart');
    sheet.plain(instability(params) ?? 'Without messages the lead has no steady state, and no step is ever undone.');
    sheet.given('S', params.processes, { measure: 'speedup' });
    return sheet.steps;
  }
  writeBalance(sheet);

  sheet.step(
    'The roots',
    'Try $p_k = p_0\\,r^{-k}$ in Eq. 4.1: then $a r^2 - r + \\bar a \\bar q_2 = 0$, and only the root above 1 has a ' +
      'finite sum. Eq. 4.2 gives $p_{-k} = p_0\\,s^{-k}$ likewise.',
  );
  const [r, x] = writeRoot(sheet, 'r_2', a, aBar, q2, 'Eq. 4.9, corrected');
  const [s, y] = writeRoot(sheet, 's_2', aBar, a, q1, 'Eq. 4.10, corrected');

  sheet.step('The distribution', 'The two geometric sides and $p_0$ sum to 1.');
  const denominator = r.value * s.value - 1 > CANCELS ? calc`${r} * ${s} - 1` : calc`${x} * ${y} + ${x} + ${y}`;
  const p0 = sheet.let('p_0', calc`${x} * ${y} / ${denominator}`, { measure: 'levelProbability', tag: 'Eq. 4.14' });
  sheet.let('\\bar K', calc`${p0} * (${r} / ${x}^2 + ${s} / ${y}^2)`, { measure: 'meanSeparation', tag: 'Eq. 4.17' });

  sheet.step(
    'The speedup',
    'A message across a lead of $k$ undoes $k - 1$ steps. The share $\\ell$ of all steps is lost in this way.',
  );
  sheet.let(
    '\\text{rollbacks}',
    calc`${p0} * (${lambda2} * ${q2} / (${r} * ${x}) + ${lambda1} * ${q1} / (${s} * ${y}))`,
    { ...RATE, measure: 'rollbackRate' },
  );
  const lost = sheet.let('\\ell', calc`${aBar} * ${q2} * ${p0} / ${x}^2 + ${a} * ${q1} * ${p0} / ${y}^2`, {
    measure: 'lostWork',
  });
  if (1 - lost.value > 1e3 * CANCELS) sheet.let('S', calc`2 * (1 - ${lost})`, { measure: 'speedup', tag: 'Eq. 4.18' });
  else
    sheet.let('S', calc`4 * ${p0} * (${aBar} / ${x} + ${a} / ${y})`, {
      measure: 'speedup',
      tag: 'Eq. 4.18, without its subtraction',
    });

  if (pair.lambda1 === pair.lambda2) writeBalanced(sheet, q1, q2);
  else sheet.say('At equal speeds, the paper’s shorter Eqs. 6.1 to 7.3 follow here.');
  return sheet.steps;
}
