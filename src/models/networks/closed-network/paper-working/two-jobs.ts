import { calc, RATE, type Sheet, type Term } from '#framework/working';
import { mixOf } from '../../shared/parameters/classes';
import type { ClosedParams } from '../parameters';

// Sections 6 and 7, in the paper's notation: μ_k is job k's rate at the CPU, and λ_k its rate at its own I/O device.

const tex = String.raw;

type Rates = Record<'mu1' | 'mu2' | 'lambda1' | 'lambda2', Term>;
type Probabilities = Record<'p011' | 'p101' | 'p110' | 'p200', Term>;

/** Two jobs share a CPU by processor sharing, and each has an I/O device of its own. */
export function hasTwoJobs(params: ClosedParams): boolean {
  const { stations, classes } = params;
  return (
    stations[0].type === 'ps' &&
    mixOf(params).join() === '1,1' &&
    classes.map(({ visits }) => visits).join(';') === '1,1,0;1,0,1' &&
    classes.every(({ serviceTimes }, k) => serviceTimes[0] > 0 && serviceTimes[k + 1] > 0)
  );
}

function writeBalance(sheet: Sheet, { mu1, mu2, lambda1, lambda2 }: Rates, p: Probabilities): void {
  const { p011, p101, p110, p200 } = p;
  const leavingCpu = calc`(${mu1} + ${mu2}) / 2`;
  const equations = [
    [calc`(${lambda1} + ${lambda2}) * ${p011}`, calc`${mu1} * ${p101} + ${mu2} * ${p110}`],
    [calc`(${lambda2} + ${mu1}) * ${p101}`, calc`${lambda1} * ${p011} + ${mu2} / 2 * ${p200}`],
    [calc`(${lambda1} + ${mu2}) * ${p110}`, calc`${lambda2} * ${p011} + ${mu1} / 2 * ${p200}`],
    [calc`${leavingCpu} * ${p200}`, calc`${lambda1} * ${p110} + ${lambda2} * ${p101}`],
  ];
  sheet.result('1', () => {
    const rows = equations.map(([out, into]) => `${out.symbols.tex} &= ${into.symbols.tex}`);
    sheet.tex(tex`\begin{aligned} ${rows.join(tex` \\[1ex] `)} \end{aligned}`);
    sheet.show({
      kind: 'table',
      columns: ['State', 'Flow out (left side)', 'Flow in (right side)'],
      dimensions: [null, 'rate', 'rate'],
      rows: ['(0,1,1)', '(1,0,1)', '(1,1,0)', '(2,0,0)'].map((state, n) => [
        state,
        ...equations[n].map(({ value }) => value),
      ]),
    });
  });
  const [out, into] = equations[3];
  for (const [result, left] of Object.entries({ fourth: out, 'fourth-printed': calc`${leavingCpu} * ${p110}` })) {
    sheet.result(result, () => {
      sheet.let(tex`\text{left}`, left, RATE);
      sheet.let(tex`\text{right}`, into, RATE);
    });
  }
}

export function writeTwoJobs(sheet: Sheet, { classes }: ClosedParams): void {
  const [first, second] = classes.map(({ serviceTimes }) => serviceTimes);
  sheet.step('Two jobs at a central server');
  const rates: Rates = sheet.result('rates', () => ({
    mu1: sheet.given(tex`\mu_1`, 1 / first[0], RATE),
    mu2: sheet.given(tex`\mu_2`, 1 / second[0], RATE),
    lambda1: sheet.given(tex`\lambda_1`, 1 / first[1], RATE),
    lambda2: sheet.given(tex`\lambda_2`, 1 / second[2], RATE),
  }));
  const { mu1, mu2, lambda1, lambda2 } = rates;
  const weights = {
    p011: calc`1 / (${lambda1} * ${lambda2})`,
    p110: calc`1 / (${lambda1} * ${mu2})`,
    p101: calc`1 / (${lambda2} * ${mu1})`,
    p200: calc`2 / (${mu1} * ${mu2})`,
  };
  const C = sheet.result('constant', () =>
    sheet.let('C', calc`${weights.p011} + ${weights.p110} + ${weights.p101} + ${weights.p200}`),
  );
  const write = (state: keyof Probabilities): Term =>
    sheet.let(`p(${[...state.slice(1)].join(',')})`, calc`1 / ${C} * ${weights[state]}`);
  const p: Probabilities = sheet.result('state-probabilities', () => ({
    ...sheet.result('swapped', () => ({ p011: write('p011'), p110: write('p110') })),
    p101: write('p101'),
    p200: write('p200'),
  }));
  writeBalance(sheet, rates, p);

  const utilization = (factor: Term, mu: Term, lambda: Term): Term =>
    calc`1 / (${C} * ${factor}) * (1 / ${mu} + 1 / ${lambda})`;
  const [U1, U2] = sheet.result('device-utilizations', () => {
    sheet.tex(tex`U_1 = p(1,1,0) + p(0,1,1), \qquad U_2 = p(1,0,1) + p(0,1,1)`);
    return [
      sheet.result('first-device', () =>
        sheet.let('U_1', utilization(lambda1, mu2, lambda2), { measure: 'stationUtilization.1' }),
      ),
      sheet.let('U_2', utilization(lambda2, mu1, lambda1), { measure: 'stationUtilization.2' }),
    ];
  });
  sheet.result('first-device-printed', () => sheet.let('U_1', utilization(lambda2, mu2, lambda2)));
  sheet.result('job-throughputs', () => {
    sheet.result('first-job', () =>
      sheet.let('E[T_1]', calc`${U1} * ${lambda1}`, { ...RATE, measure: 'throughput.0' }),
    );
    sheet.let('E[T_2]', calc`${U2} * ${lambda2}`, { ...RATE, measure: 'throughput.1' });
  });
}
