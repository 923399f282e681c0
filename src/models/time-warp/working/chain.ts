import type { ChainPanel } from '#framework';
import type { Sheet } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import type { Pair } from '../parameters';
import { leadProbability, type Separation } from '../solver';

const REACH = 2;

function chainOf({ q1, q2 }: Pair, steady: Separation | null): ChainPanel {
  const sides = [
    { way: 1, gains: 'λ₁', lagger: 'λ₂', q: q2, symbol: 'q₂' },
    { way: -1, gains: 'λ₂', lagger: 'λ₁', q: q1, symbol: 'q₁' },
  ];
  const transitions = sides.flatMap(({ way, gains, lagger, q, symbol }) =>
    wholeNumbers(1, REACH).flatMap((k) => {
      const [outer, inner] = [REACH + way * k, REACH + way * (k - 1)];
      const [gaining, closing] = way > 0 ? [0, 1] : [1, 0];
      // From a lead of 1 the lagging process draws level, whether it sends or not.
      const quiet = k === 1 || q === 0 ? lagger : `${lagger}(1−${symbol})`;
      return [
        { from: inner, to: outer, label: gains, tone: gaining },
        ...(k === 1 || q < 1 ? [{ from: outer, to: inner, label: quiet, tone: closing }] : []),
        ...(k > 1 && q > 0 ? [{ from: outer, to: REACH, label: `${lagger}${symbol}`, tone: 2 }] : []),
      ];
    }),
  );
  return {
    kind: 'chain',
    states: wholeNumbers(-REACH, REACH).map((k, x) => ({
      label: String(k).replace('-', '−'),
      x,
      y: 0,
      probability: steady && leadProbability(steady, k),
    })),
    transitions,
    legend: ['Process 1 steps', 'Process 2 steps', 'Rollback'],
    continues: ['left', 'right'],
  };
}

export function writeChain(sheet: Sheet, pair: Pair, steady: Separation | null): void {
  sheet.step(
    'The chain',
    'The state is the lead $D$ of process 1. A step moves it by one. A message from the process that lags brings it to 0.',
  );
  sheet.show(chainOf(pair, steady));
}

export function writeBalance(sheet: Sheet): void {
  sheet.step(
    'The balance equations',
    'The flow out of each state equals the flow in. Here $k \\ge 1$, and $\\bar q_i = 1 - q_i$.',
  );
  const out = '(\\lambda_1 + \\lambda_2)\\,';
  sheet.tex(`${out}p_k = \\lambda_1 p_{k-1} + \\lambda_2 \\bar q_2\\, p_{k+1}`, 'Eq. 4.1');
  sheet.tex(`${out}p_{-k} = \\lambda_2 p_{-(k-1)} + \\lambda_1 \\bar q_1\\, p_{-(k+1)}`, 'Eq. 4.2');
  sheet.tex(
    `${out}p_0 = \\lambda_2 \\Bigl(\\bar q_2\\, p_1 + q_2 \\sum_{k \\ge 1} p_k\\Bigr) + ` +
      '\\lambda_1 \\Bigl(\\bar q_1\\, p_{-1} + q_1 \\sum_{k \\ge 1} p_{-k}\\Bigr)',
    'Eq. 4.3',
  );
}
