import type { ChartPanel, Series } from '#framework';
import type { Sheet } from '#framework/working';
import { addScaled, copyOf, type Dense, fundamentalMatrix, multiply, zeros } from '#math/dense';
import { logspace, sum } from '#math/grid';
import type { Level } from '#math/qbd';
import { reduceLevels } from '#math/qbd-reduction';
import { texDense } from './chain';

/** An iteration is followed until its relative error in R is below this. */
const CLOSE = 1e-10;

/** The paper's iteration is followed for so many steps, or multiplications, so that the working stays live. */
const MAX_STEPS = 5000;
const MAX_MULTIPLICATIONS = 3e7;
const MAX_PHASES_COMPARED = 120;
const MAX_POINTS = 60;

/** Both iterations rise to R from below, so the sum of the entries tells how much is still missing. */
function missing(iterate: Dense, R: Dense): number {
  return 1 - sum(iterate.data) / sum(R.data);
}

/** The relative error after each step of R ← −(A + R²C) B⁻¹. */
export function paperErrors({ up, local, down }: Level, R: Dense): number[] {
  const n = R.rows;
  const stay = fundamentalMatrix(local.toDense(), addScaled(up.rowSums(), down.rowSums()));
  const [iterate, square, inflow] = [zeros(n), zeros(n), zeros(n)];
  const most = Math.min(MAX_STEPS, MAX_MULTIPLICATIONS / n ** 3);
  const errors: number[] = [];
  while (errors.length < most && (errors.at(-1) ?? 1) > CLOSE) {
    up.toDense(down.premultiply(multiply(iterate, iterate, square), inflow));
    errors.push(missing(multiply(inflow, stay, iterate), R));
  }
  return errors;
}

/** The same for cyclic reduction, whose iterate is R without the excursions that it has yet to cover. */
export function reductionErrors(level: Level, R: Dense): number[] {
  const errors: number[] = [];
  reduceLevels(level, undefined, (returns, rising) => {
    if ((errors.at(-1) ?? 1) <= CLOSE) return;
    const stay = fundamentalMatrix(level.local.toDense(copyOf(returns)), addScaled(level.down.rowSums(), rising));
    errors.push(missing(level.up.times(stay), R));
  });
  return errors;
}

function curve(name: string, errors: number[]): Series {
  const few = errors.length <= MAX_POINTS;
  const x = few ? errors.map((_, i) => i + 1) : [...new Set(logspace(1, errors.length, MAX_POINTS).map(Math.round))];
  return { name, x, y: x.map((step) => Math.max(errors[step - 1], CLOSE)), style: few ? 'dots' : 'line' };
}

function steps({ length }: number[]): string {
  return length === 1 ? 'one step' : `${length} steps`;
}

function writeComparison(sheet: Sheet, level: Level, R: Dense): void {
  const [ours, papers] = [reductionErrors(level, R), paperErrors(level, R)];
  const panel: ChartPanel = {
    kind: 'chart',
    x: { id: 'step', label: 'Step', log: true, range: [1, 10 ** Math.max(Math.ceil(Math.log10(papers.length)), 1)] },
    y: { id: 'missing', label: 'Share of R still missing', log: true, range: [CLOSE, 1] },
    series: [curve('Cyclic reduction', ours), curve('The paper’s iteration', papers)],
  };
  sheet.show(panel);
  const arrived = papers[papers.length - 1] <= CLOSE;
  sheet.say(
    `For ten digits, cyclic reduction takes ${steps(ours)}. The paper’s iteration ` +
      `${arrived ? 'takes' : 'is not there after'} ${steps(papers)}.`,
  );
}

export function writeR(sheet: Sheet, level: Level, R: Dense): void {
  sheet.step(
    'The matrix R',
    'From level $m$ up, each level’s probabilities are those of the level below, times $R$. That is the least ' +
      'nonnegative solution of a quadratic equation.',
  );
  sheet.tex('\\pi_n = \\pi_m R^{\\,n-m}, \\qquad A + RB + R^2 C = 0', 'Eq. 1');
  sheet.say(
    'The paper starts from $R = 0$ and repeats $R \\leftarrow -(A + R^2 C)\\,B^{-1}$, here with its sign corrected. ' +
      'We use cyclic reduction, each step of which doubles the number of levels taken into account.',
  );
  if (R.rows <= MAX_PHASES_COMPARED) writeComparison(sheet, level, R);
  else sheet.say(`With at most ${MAX_PHASES_COMPARED} states a level, the two are shown here side by side.`);
  sheet.tex(`R = ${texDense(R)}`);
}
