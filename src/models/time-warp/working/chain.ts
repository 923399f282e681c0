import type { ChainPanel } from '#framework';
import { calc, type Sheet } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import type { Pair } from '../parameters';
import { leadProbability, type Separation } from '../solver';
import { aligned, bothWays, type Side, type Symbols } from './symbols';

const tex = String.raw;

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
    'The Markov chain',
    'The state is the lead $D$ of process 1. A step changes it by one, and a message from the lagging process resets it to 0.',
  );
  sheet.result('chain', () => sheet.show(chainOf(pair, steady)));
}

export function writeBalance(sheet: Sheet, { lambda1, lambda2, q1, q2 }: Symbols, [ahead, behind]: Side[]): void {
  sheet.step(
    'The balance equations',
    tex`In the steady state, the rate out of each state equals the rate in. Here $p_k$ is the probability that $D = k$, and $k \ge 1$.`,
  );
  const out = calc`${lambda1} + ${lambda2}`;
  const [quiet1, quiet2] = [calc`${lambda1} * ${behind.qBar}`, calc`${lambda2} * ${ahead.qBar}`];
  const [sends1, sends2] = [calc`${lambda1} * ${q1}`, calc`${lambda2} * ${q2}`];
  const balance = (number: string, state: string, inflow: Parameters<typeof bothWays>[0]): void => {
    const [[outSymbols, outNumber], [symbols, numbers]] = [bothWays((of) => of(out)), bothWays(inflow)];
    const lines = aligned(tex`(${outSymbols})\,${state} &= ${symbols}`, tex`${outNumber}\,${state} &= ${numbers}`);
    sheet.result(number, () => sheet.tex(lines));
  };
  balance('4.1', 'p_k', (of) => tex`${of(lambda1)}\,p_{k-1} + ${of(quiet2)}\,p_{k+1}`);
  balance('4.2', 'p_{-k}', (of) => tex`${of(lambda2)}\,p_{-(k-1)} + ${of(quiet1)}\,p_{-(k+1)}`);
  balance(
    '4.3',
    'p_0',
    (of) =>
      tex`${of(sends2)} \sum_{k \ge 1} p_k + ${of(sends1)} \sum_{k \ge 1} p_{-k} \\ &\quad + ${of(quiet2)}\,p_1 + ${of(quiet1)}\,p_{-1}`,
  );
}
