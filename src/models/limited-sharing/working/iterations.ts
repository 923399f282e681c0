import type { ChartPanel, Series } from '#framework';
import type { Sheet } from '#framework/working';
import { texDense } from '#framework/working';
import { addScaled, copyOf, type Dense, fundamentalMatrix, multiply, zeros } from '#math/dense';
import { logspace, sum } from '#math/grid';
import type { Level } from '#math/qbd';
import { reduceLevels } from '#math/qbd-reduction';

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

/** −B⁻¹. */
function timeInLevel({ up, local, down }: Level): Dense {
  return fundamentalMatrix(local.toDense(), addScaled(up.rowSums(), down.rowSums()));
}

/** The relative error after each step of R ← −(A + R²C) B⁻¹. */
export function paperErrors(level: Level, R: Dense): number[] {
  const { up, down } = level;
  const n = R.rows;
  const stay = timeInLevel(level);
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
  const watch = (returns: Dense, rising: Float64Array): void => {
    if ((errors.at(-1) ?? 1) <= CLOSE) return;
    const stay = fundamentalMatrix(level.local.toDense(copyOf(returns)), addScaled(level.down.rowSums(), rising));
    errors.push(missing(level.up.times(stay), R));
  };
  reduceLevels(level, { watch });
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

export function writeComparison(sheet: Sheet, level: Level, R: Dense): void {
  sheet.say(
    'The paper starts from $R_0 = O$ and iterates $R_n = -(A + R_{n-1}^2 C)\\,B^{-1}$, given here with its ' +
      'sign corrected. We use cyclic reduction, each step of which doubles the number of levels taken into ' +
      'account.',
  );
  if (R.rows > MAX_PHASES_COMPARED) {
    sheet.say(`The two methods are compared here when a level has at most ${MAX_PHASES_COMPARED} states.`);
    return;
  }
  const [ours, papers] = [reductionErrors(level, R), paperErrors(level, R)];
  const panel: ChartPanel = {
    kind: 'chart',
    x: { id: 'step', label: 'Step', log: true, range: [1, 10 ** Math.max(Math.ceil(Math.log10(papers.length)), 1)] },
    y: { id: 'missing', label: 'Relative error in R', log: true, range: [CLOSE, 1] },
    series: [curve('Cyclic reduction', ours), curve('The paper’s iteration', papers)],
  };
  sheet.show(panel);
  const arrived = papers[papers.length - 1] <= CLOSE;
  sheet.say(
    `To reach ten digits, cyclic reduction takes ${steps(ours)}. The paper’s iteration ` +
      `${arrived ? 'takes' : 'has not converged after'} ${steps(papers)}.`,
  );
}

export function writeR(sheet: Sheet, R: Dense): void {
  sheet.step(
    'The rate matrix R',
    'From level $m$ up the stationary distribution is matrix-geometric: each level’s probabilities are those ' +
      'of the level below, times $R$. The matrix $R$ is the minimal nonnegative solution of a quadratic ' +
      'equation.',
  );
  sheet.result('rate-matrix', () => {
    sheet.tex('A + RB + R^2 C = O');
    sheet.tex(`R = ${texDense(R)}`);
  });
}

/** The first step of the paper's iteration, as printed and as corrected. */
export function writeFirstIterate(sheet: Sheet, level: Level): void {
  const [first] = level.up.times(timeInLevel(level)).data;
  for (const printed of [true, false]) {
    sheet.result(printed ? 'iteration-printed' : 'iteration', () => {
      sheet.tex(`R_n = ${printed ? '' : '-'}(A + R_{n-1}^2 C)\\,B^{-1}`);
      sheet.given('(R_1)_{11}', printed ? -first : first);
    });
  }
}
