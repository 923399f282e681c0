import { calc, named, type Sheet, sumOf, type Term, texColumn, texDense } from '#framework/working';
import { addScaled, dot, timesColumn } from '#math/dense';
import { wholeNumbers } from '#math/grid';
import { poissonRange, poissonTerms } from '#math/poisson';
import { unlessTooLarge } from '../figures/points';
import type { LevelBlocks } from '../solver/chain/levels';
import { stationaryDistribution } from '../solver/chain/stationary';
import { NEGLIGIBLE, solveBackward } from '../solver/response/backward';
import { responseAfterWaiting } from '../solver/response/response-time';
import { type TaggedLevel, taggedLevels } from '../solver/response/tagged-levels';
import { waitingTime } from '../solver/response/waiting';
import { localBlock } from './chain';
import type { System } from './means';

const RESULTS = ['6', '7', '8', '9', 'service-tail', 'service-tail-printed'];

/** The tail for a request that starts alone, with the arrivals and its service both in phase 1. */
const ALONE = 'y_{1,1,1}(x)';

/** Eq. 7, and its first block row in numbers. */
function writeBackward(sheet: Sheet, first: TaggedLevel, [one, two]: Float64Array[], mu: number): void {
  const [B, A] = [localBlock(first), first.up.toDense()];
  const slope = addScaled(timesColumn(B, one), timesColumn(A, two));
  sheet.tex(
    "y'(x) = Q_1\\,y(x), \\qquad Q_1 = \\begin{pmatrix} B_1 & A_1 & & \\\\ C_2 & B_2 & A_2 & \\\\ & \\ddots & \\ddots & \\ddots \\end{pmatrix}",
  );
  sheet.tex(
    "\\begin{aligned} y_1'(x) &= B_1\\,y_1(x) + A_1\\,y_2(x) \\\\ " +
      `&= ${texDense(B, mu)} ${texColumn(one)} + ${texDense(A, mu)} ${texColumn(two)} \\\\ ` +
      `&= ${texColumn(slope, mu)} \\end{aligned}`,
  );
}

/** Eq. 8 or 9, for the chain with this index. Returns its sum for the probabilities `left` of outlasting each step. */
function writeUniformized(sheet: Sheet, index: 1 | 2, rate: number, deadline: number, left: number[]): Term {
  const [nu, P] = [`\\nu_${index}`, `P_${index}`];
  const [tail, start] = index === 1 ? ['y(x)', '\\mathbf{1}'] : ['w(x)', 'w(0)'];
  sheet.tex(
    `${tail} = e^{-${nu} x} \\sum_{n=0}^{\\infty} \\frac{(${nu} x)^n}{n!}\\,${P}^n\\,${start}, \\qquad ${P} = I + Q_${index}/${nu}`,
  );
  sheet.given(nu, rate, { dimension: 'rate' });
  sheet.given('x', deadline, { dimension: 'time' });
  const weights = poissonTerms(rate * deadline, poissonRange(rate * deadline, NEGLIGIBLE).last + 1);
  const weight = `\\frac{e^{-${nu} x} (${nu} x)^n}{n!}`;
  const terms = Array.from(weights, (value, n) => calc`${named(weight, value)} * ${named('s_n', left[n] ?? 0)}`);
  return sumOf('_n', terms);
}

function writeTails(sheet: Sheet, { mu, m }: System, levels: LevelBlocks, deadline: number): void {
  const x = deadline * mu.value;
  const { boundary, queueing, arriving } = taggedLevels(levels, m.value);
  const { y, rate, left } = solveBackward(levels, boundary, queueing, x);
  const full = levels.serving(m.value);
  const plain = wholeNumbers(1, m.value).map((k) => (k < m.value ? levels.withThreadFree(k) : full));
  const busyPeriod = solveBackward(levels, plain, levels.queueing(m.value, full), x);
  const waited = responseAfterWaiting(levels, m.value).tail(x);
  const wait = waitingTime(levels, m.value).steps(x);
  const found = stationaryDistribution(levels, m.value).boundary;

  sheet.result('6', () => {
    sheet.tex(
      '\\begin{aligned} & P(RT > x) = \\sum_{n < m} \\xi_n\\,y_{n+1}(x) \\\\ ' +
        '& \\quad - \\sum_{n \\ge m} \\xi_n \\sum_k \\int_0^\\infty w_{n,k}(du)\\,y_{m+k}(x - u) \\end{aligned}',
    );
    const terms = arriving.map((block, n) => named('\\xi_n\\,y_{n+1}(x)', dot(block.rowTimes(found[n]), y[n])));
    const first = sheet.let('\\text{first term}', sumOf('_{n < m}', terms));
    const second = sheet.given('\\text{second term}', waited);
    sheet.let('P(RT > x)', calc`${first} + ${second}`, { measure: 'responseTimeTail' });
  });
  sheet.result('7', () => writeBackward(sheet, boundary[0], y, mu.value));
  sheet.result('8', () => sheet.let(ALONE, writeUniformized(sheet, 1, rate * mu.value, deadline, left)));
  sheet.result('9', () => {
    const total = writeUniformized(sheet, 2, wait.rate * mu.value, deadline, wait.left);
    sheet.let('P(T_q > x)', total, { measure: 'waitingTimeTail' });
  });
  sheet.result('service-tail', () => sheet.given(`\\text{with } Q_1 \\text{ corrected, } ${ALONE}`, y[0][0]));
  sheet.result('service-tail-printed', () =>
    sheet.given(`\\text{with } Q_1 \\text{ as printed, } ${ALONE}`, busyPeriod.y[0][0]),
  );
}

/** Section 4 of the paper, at the deadline. */
export function writeDistribution(sheet: Sheet, system: System, levels: LevelBlocks, deadline: number): void {
  sheet.step('The response-time distribution');
  const { boundary, total } = stationaryDistribution(levels, system.m.value);
  sheet.result('arrival-epochs', () => {
    sheet.tex('\\xi_n = \\lambda^{-1}\\,\\pi_n D_1');
    const free = boundary.slice(0, -1).map((pi) => named('\\xi_n\\,\\mathbf{1}', levels.seenOnArrival(pi)));
    sheet.let('P(T_q = 0)', sumOf('_{n < m}', free));
    sheet.given('P(T_q > 0)', levels.seenOnArrival(total), { measure: 'waitProbability' });
  });
  unlessTooLarge(
    () => writeTails(sheet, system, levels, deadline),
    ({ message }) => {
      for (const id of RESULTS) sheet.result(id, () => sheet.plain(message));
    },
  );
}
