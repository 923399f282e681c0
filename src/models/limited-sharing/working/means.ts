import { abridgedTable, calc, named, type Sheet, sumOf, type Term, texRow } from '#framework/working';
import { rowTimes } from '#math/dense';
import { sum } from '#math/grid';
import type { QbdSolution } from '#math/qbd';
import { isPoisson, type Traffic } from '../solver/traffic';

/** The parameters, as later formulas use them. */
export type System = Record<'lambda' | 'mu' | 'rho' | 'm', Term>;

/** Returns the fraction of time for which every thread is taken. */
function writeLevels(sheet: Sheet, { boundary, first, total, R }: QbdSolution): Term {
  const m = boundary.length - 1;
  sheet.step(
    'The stationary distribution',
    'The levels up to $m$ form a finite chain, in which $B_m + RC$ accounts for all the levels above. Solve ' +
      'its balance equations, and normalize so that all the probabilities sum to 1. Then $p_n$ is the fraction ' +
      'of time with $n$ requests in the system.',
  );
  sheet.show(abridgedTable(['Number in system n', 'Probability pₙ'], m + 1, (n) => [String(n), sum(boundary[n])], 8));
  sheet.say('The last of these is the sum of the entries of $\\pi_m$. The higher levels follow from it.');
  sheet.result('1', () => {
    sheet.tex('\\pi_n = \\pi_m R^{\\,n-m}, \\qquad n \\ge m');
    sheet.tex(`\\pi_{${m}} = ${texRow(first)}`);
    sheet.tex(`\\pi_{${m + 1}} = \\pi_{${m}} R = ${texRow(rowTimes(first, R))}`);
  });
  sheet.say('Geometric series give the probability that every thread is taken, and the mean number in queue.');
  sheet.result('means', () =>
    sheet.tex('p_{\\ge m} = \\pi_m (I - R)^{-1}\\,\\mathbf{1}, \\qquad N_q = \\pi_m R\\,(I - R)^{-2}\\,\\mathbf{1}'),
  );
  return sheet.given('p_{\\ge m}', sum(total));
}

function writeWaitProbability(
  sheet: Sheet,
  { lambda, mu, rho, m }: System,
  traffic: Traffic,
  total: Float64Array,
): void {
  const write = (term: Term): Term => sheet.let('P(T_q > 0)', term, { measure: 'waitProbability' });
  if (isPoisson(traffic)) {
    sheet.step('The probability of waiting', 'Poisson arrivals see time averages (PASTA).');
    write(named('p_{\\ge m}', sum(total)));
    if (traffic.service.b.length > 1) return;
    sheet.say(
      'Exponential service times are memoryless, so requests depart at rate $\\mu$ however many share the ' +
        'processor. The number in system is then that of M/M/1:',
    );
    write(calc`${rho} ^ ${m}`);
    return;
  }
  sheet.step(
    'The probability of waiting',
    'PASTA does not apply, because requests arrive faster in some phases than in others. So split $p_{\\ge ' +
      'm}$ into its parts $q_i$ by arrival phase, and weight each by that phase’s arrival rate $\\lambda_i$.',
  );
  const pool = total.length / traffic.arrivals.D1.length;
  const flows = traffic.arrivals.D1.map((row, i) => {
    const probability = sum(total.subarray(i * pool, (i + 1) * pool));
    return calc`${named('\\lambda_i', mu.value * sum(row))} * ${named('q_i', probability)}`;
  });
  write(calc`${sumOf('_{i=1}^{a}', flows)} / ${lambda}`);
}

export function writeMeans(sheet: Sheet, system: System, traffic: Traffic, solution: QbdSolution): void {
  const { lambda, m } = system;
  const full = writeLevels(sheet, solution);
  const waiting = sheet.given('N_q', solution.meanExcess);

  sheet.step(
    'The means',
    'On average $N_q$ requests are in the queue and $N_s$ are in service. Little’s law turns mean numbers into mean times.',
  );
  const below = solution.boundary.slice(1, -1).map((pi, i) => calc`${named('n', i + 1)} * ${named('p_n', sum(pi))}`);
  const held = below.length > 0 ? calc`${m} * ${full} + ${sumOf('_{n=1}^{m-1}', below)}` : full;
  sheet.result('means', () => {
    const served = sheet.let('N_s', held, { measure: 'meanThreadsInUse' });
    const N = sheet.let('N', calc`${served} + ${waiting}`, { measure: 'meanJobs' });
    sheet.let('RT', calc`${N} / ${lambda}`, { measure: 'meanResponseTime', dimension: 'time' });
  });
  sheet.let('W_q', calc`${waiting} / ${lambda}`, { measure: 'meanWaitingTime', dimension: 'time' });
  writeWaitProbability(sheet, system, traffic, solution.total);
}
