import { type Solution, unlessRefused } from '#framework';
import { calc, named, type Sheet, sumOf, type Term, TIME } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import type { MeasureId } from '../measures';
import type { ClockedParams } from '../parameters';
import { solveChainDeeply } from '../solver/chain';
import { fifoCv, fifoTail, fifoWeight } from '../solver/fifo';
import type { Period } from './period';

const tex = String.raw;
const TAIL = tex`\overline{F}_{PQD}(t)`;
const MAX_TERMS = 4;
const TOO_COSTLY = 'This takes too long to compute so near a stability limit.';

/** The deadline t as i whole periods and a remainder t_B. */
type Deadline = Record<'t' | 'i' | 'tB', Term>;

export function writeDeadline(sheet: Sheet, { deadline, period }: ClockedParams): Deadline {
  sheet.step('The distribution of the prequeueing delay');
  const periods = Math.floor(deadline / period);
  return sheet.result('deadline', () => ({
    t: sheet.given('t', deadline, TIME),
    i: named('i', sheet.given(tex`i = \lfloor t/T \rfloor`, periods).value),
    tB: named('t_B', sheet.given('t_B = t - iT', (deadline / period - periods) * period, TIME).value),
  }));
}

/** A sum over ν < i: term by term if it is short, and otherwise as its `total`, since i may be huge. */
function sumBefore(i: number, symbol: string, term: (nu: number) => number, total: number): Term {
  const limits = tex`_{\nu=0}^{i-1}`;
  if (i === 0 || i > MAX_TERMS) return named(tex`\sum${limits} ${symbol}`, total);
  return sumOf(
    limits,
    wholeNumbers(0, i - 1).map((nu) => named(symbol, term(nu))),
  );
}

/** Eqs. 5.1 to 5.4, which hold for any discipline. They are evaluated for FIFO, where w does depend on t_B. */
export function writeFifo(sheet: Sheet, params: ClockedParams, { T }: Period, { t, i, tB }: Deadline): void {
  const chain = solveChainDeeply(params);
  const tail = fifoTail(chain);
  const ticks = (n: number): number => (n === 0 ? 1 : tail(n * T.value));
  const w = named('w(i, t_B)', fifoWeight(chain)(i.value, tB.value));
  const inLast = tB.value === 0 ? 0 : Math.max(ticks(i.value) - tail(t.value), 0);
  const partial = named(tex`\int_0^{t_B} w(i, \tau)\,d\tau`, T.value * inLast);
  const earlier = named(tex`\Pr\{T_{PQD} \le iT\}`, 1 - ticks(i.value));

  sheet.result('5.1', () =>
    sheet.let(tex`\frac{\Pr\{iT + t_B - dt_B < T_{PQD} \le iT + t_B\}}{dt_B}`, calc`${w} / ${T}`, {
      dimension: 'rate',
    }),
  );
  const last = sheet.result('5.2', () => sheet.let(tex`\Pr\{iT < T_{PQD} \le iT + t_B\}`, calc`1 / ${T} * ${partial}`));
  sheet.result('5.3', () => sheet.let('F_{PQD}(t)', calc`${last} + ${earlier}`));
  const whole = sumBefore(
    i.value,
    tex`\int_0^T w(\nu, \tau)\,d\tau`,
    (nu) => T.value * Math.max(ticks(nu) - ticks(nu + 1), 0),
    T.value * earlier.value,
  );
  sheet.result('5.4', () => sheet.let('F_{PQD}(t)', calc`1 / ${T} * (${whole} + ${partial})`));
  sheet.result('fifo-rejections', () => {
    sheet.tex(tex`\sum_{\nu > i} w(\nu, t_B) = \Pr\{A - M_1 - \dots - M_i \ge N\}`);
    sheet.given(TAIL, tail(t.value), { measure: 'fifoTail' });
    sheet.given('c_{PQD}', fifoCv(chain), { measure: 'fifoCv' });
  });
}

/** Eqs. 5.5 to 5.7 and the coefficient of variation. */
function writeGeometric(sheet: Sheet, solution: Solution<MeasureId>, { T }: Period, { t, i }: Deadline): void {
  const repeated = solution.repeatRejection() as number | null;
  const [B0, B1, w] = sheet.result('5.5', () => {
    const first = sheet.given('B_0', solution.firstRejection() as number, { measure: 'firstRejection' });
    const later = sheet.given('B_1', repeated ?? 0, repeated === null ? {} : { measure: 'repeatRejection' });
    const none = sheet.let('w(0, t_B)', calc`1 - ${first}`);
    if (i.value === 0) return [first, later, none];
    const some = calc`${first} * (1 - ${later}) * ${later}^(${i} - 1)`;
    return [first, later, sheet.let('w(i, t_B)', some, { approximate: true })];
  });
  const moreThan = (n: number): number => (n < 0 ? 1 : B0.value * B1.value ** n);
  const earlier = sumBefore(
    i.value,
    tex`w(\nu, t_B)`,
    (nu) => moreThan(nu - 1) - moreThan(nu),
    1 - moreThan(i.value - 1),
  );
  sheet.result('5.6', () =>
    sheet.let('F_{PQD}(t)', calc`${earlier} + ${w} * (${t} / ${T} - ${i})`, { approximate: true }),
  );
  const mean = sheet.result('5.7', () =>
    sheet.let('E[T_{PQD}]', calc`${T} * (1 / 2 + ${B0} / (1 - ${B1}))`, { ...TIME, measure: 'meanPrequeueDelay' }),
  );
  const cv = sheet.result('coefficient-of-variation', () =>
    sheet.let('c_{PQD}', calc`sqrt((${T} / ${mean})^2 * (1 / 3 + 2 * ${B0} / (1 - ${B1})^2) - 1)`, {
      measure: 'geometricCv',
      approximate: true,
    }),
  );
  sheet.result('random-geometric', () => {
    sheet.plain('The paper’s formulas give:');
    sheet.given(TAIL, solution.geometricTail() as number, { measure: 'geometricTail' });
    sheet.given('c_{PQD}', cv.value, { measure: 'geometricCv' });
  });
}

/** What would cost too much, as happens near a stability limit, is replaced by a sentence. */
export function writeRandom(sheet: Sheet, solution: Solution<MeasureId>, period: Period, deadline: Deadline): void {
  if (unlessRefused(solution.firstRejection) === null) {
    for (const result of ['5.5', '5.6', '5.7', 'coefficient-of-variation', 'random-geometric'])
      sheet.result(result, () => sheet.plain(TOO_COSTLY));
  } else writeGeometric(sheet, solution, period, deadline);

  const exact = unlessRefused(() => [solution.randomTail(), solution.randomCv()] as number[]);
  sheet.result('random-exact', () => {
    if (!exact) return sheet.plain(TOO_COSTLY);
    sheet.plain('The exact solution gives:');
    sheet.given(TAIL, exact[0], { measure: 'randomTail' });
    sheet.given('c_{PQD}', exact[1], { measure: 'randomCv' });
  });
}
