import { abridgedTable, calc, named, type Sheet, sumOf, type Term, texMatrix } from '#framework/working';
import { sum } from '#math/grid';
import type { QbdSolution } from '#math/qbd';
import { isPoisson, type Traffic } from '../solver/traffic';

/** The parameters, as later formulas use them. */
export type System = Record<'lambda' | 'mu' | 'rho' | 'm', Term>;

/** Returns the fraction of time for which every thread is taken. */
function writeLevels(sheet: Sheet, { boundary, first, total }: QbdSolution): Term {
  const m = boundary.length - 1;
  sheet.step(
    'The probabilities of the levels',
    'The levels up to $m$ form a finite chain, in which $B_m + RC$ stands for all that lies above. Solve it, and scale ' +
      'the probabilities to sum to 1. Then $p_n$ is the share of time with $n$ requests present.',
  );
  sheet.show(abridgedTable(['Requests n', 'Probability p'], m + 1, (n) => [String(n), sum(boundary[n])], 8));
  sheet.say('The last is the sum of the entries of $\\pi_m$. A geometric series adds the levels above it.');
  sheet.tex(`\\pi_m = ${texMatrix(1, first.length, (_, state) => first[state])}`);
  sheet.tex('p_{\\ge m} = \\pi_m (I - R)^{-1}\\,\\mathbf{1}, \\qquad N_q = \\pi_m R\\,(I - R)^{-2}\\,\\mathbf{1}');
  return sheet.given('p_{\\ge m}', sum(total));
}

function writeWaitProbability(
  sheet: Sheet,
  { lambda, mu, rho, m }: System,
  traffic: Traffic,
  total: Float64Array,
): void {
  const about = { measure: 'waitProbability' };
  if (isPoisson(traffic)) {
    sheet.step('The chance of waiting', 'Poisson arrivals find the system as it is on average over time.');
    sheet.let('P(W > 0)', named('p_{\\ge m}', sum(total)), about);
    if (traffic.service.b.length > 1) return;
    sheet.say(
      'With exponential work, requests end at the rate $\\mu$ however many share. So the levels are those of M/M/1:',
    );
    sheet.let('P(W > 0)', calc`${rho} ^ ${m}`, about);
    return;
  }
  sheet.step(
    'The chance of waiting',
    'Arrivals come faster in some phases than in others. So split $p_{\\ge m}$ into its parts $q_i$ by arrival phase, ' +
      'and weigh each by that phase’s arrival rate $\\lambda_i$.',
  );
  const pool = total.length / traffic.arrivals.D1.length;
  const flows = traffic.arrivals.D1.map((row, i) => {
    const probability = sum(total.subarray(i * pool, (i + 1) * pool));
    return calc`${named('\\lambda_i', mu.value * sum(row))} * ${named('q_i', probability)}`;
  });
  sheet.let('P(W > 0)', calc`${sumOf('_{i=1}^{a}', flows)} / ${lambda}`, about);
}

export function writeMeans(sheet: Sheet, system: System, traffic: Traffic, solution: QbdSolution): void {
  const { lambda, m } = system;
  const full = writeLevels(sheet, solution);
  const waiting = sheet.given('N_q', solution.meanExcess);

  sheet.step(
    'The means',
    'On average $N_q$ requests wait, and $N_s$ hold threads. Little’s law turns numbers into times.',
  );
  const below = solution.boundary.slice(1, -1).map((pi, i) => calc`${named('n', i + 1)} * ${named('p_n', sum(pi))}`);
  const held = below.length > 0 ? calc`${m} * ${full} + ${sumOf('_{n=1}^{m-1}', below)}` : full;
  const served = sheet.let('N_s', held, { measure: 'meanThreadsInUse' });
  const N = sheet.let('N', calc`${served} + ${waiting}`, { measure: 'meanJobs' });
  sheet.let('RT', calc`${N} / ${lambda}`, { measure: 'meanResponseTime', dimension: 'time' });
  sheet.let('W', calc`${waiting} / ${lambda}`, { measure: 'meanWaitingTime', dimension: 'time' });
  writeWaitProbability(sheet, system, traffic, solution.total);
}
