import type { ChainLongRun, QbdBlocks } from '#chains';
import { abridgedTable, calc, texMatrix } from '#framework/working';
import { type Dense, rowTimes } from '#math/dense';
import type { Context } from './context';

function written({ rows, cols, data }: Dense): string {
  return texMatrix(rows, cols, (row, column) => data[row * cols + column]);
}

const writtenRow = (row: ArrayLike<number>): string => texMatrix(1, row.length, (_, column) => row[column]);

/** The repeating blocks, and whether the chain is stable. */
export function writeBlocks({ sheet, system, nameOf }: Context, qbd: QbdBlocks): void {
  const { name } = system.variables[qbd.variable];
  sheet.step('The levels repeat');
  sheet.plain(
    `From ${name} = ${qbd.base} on, the rules treat every value of ${name} alike. Take ` +
      `${qbd.width === 1 ? 'each value' : `every ${qbd.width} values`} as a level, so that no move skips one. ` +
      'These are the states of the first such level, which are called its phases.',
  );
  sheet.show(abridgedTable(['Phase', 'State'], qbd.phases.length, (j) => [j + 1, nameOf(qbd.phases[j])], 8));
  sheet.say(
    `From phase to phase, $A_0$ has the ${system.discrete ? 'probabilities' : 'rates'} one level up, $A_1$ those ` +
      'within a level, and $A_2$ those one level down. ' +
      (system.discrete
        ? 'The three add up to 1 along each row.'
        : 'The diagonal of $A_1$ makes the three add up to 0 along each row.'),
  );
  sheet.tex(`A_0 = ${written(qbd.up)}`);
  sheet.tex(`A_1 = ${written(qbd.local)}`);
  sheet.tex(`A_2 = ${written(qbd.down)}`);

  sheet.step(
    'Is it stable?',
    'Far from the lowest level, the phases settle to shares $\\alpha$, with ' +
      `$\\alpha (A_0 + A_1 + A_2) = ${system.discrete ? '\\alpha' : '0'}$. The ` +
      'level then rises at the rate $u = \\alpha A_0 \\mathbf 1$, and falls at $d = \\alpha A_2 \\mathbf 1$.',
  );
  const [rise, fall] = [sheet.given('u', qbd.rise), sheet.given('d', qbd.fall)];
  if (qbd.fall > 0) sheet.let('\\rho', calc`${rise} / ${fall}`);
  sheet.say(
    qbd.stable
      ? 'The level falls faster than it rises: $u < d$. So the chain is stable, and has a stationary distribution.'
      : 'Stability needs $u < d$, and $u = d$ is not enough. The level does not fall faster than it rises, so the chain is unstable.',
  );
}

export function writeRateMatrix({ sheet, system }: Context, qbd: QbdBlocks, longRun: ChainLongRun, R: Dense): void {
  sheet.step(
    'The matrix R',
    'Let the row $\\pi_k$ hold the long-run shares of time in the phases of level $k$. These are the balance equations ' +
      'of a repeating level. They hold if $\\pi_{k+1} = \\pi_k R$, for the least non-negative solution $R$ of the second line.',
  );
  sheet.tex(`\\pi_{k-1} A_0 + \\pi_k A_1 + \\pi_{k+1} A_2 = ${system.discrete ? '\\pi_k' : '0'}`);
  sheet.tex(`A_0 + R A_1 + R^2 A_2 = ${system.discrete ? 'R' : '0'}`);
  sheet.tex(`R = ${written(R)}`);
  sheet.say(
    'The balance equations of the states below, with all shares adding up to 1, give the first repeating level, $b$. ' +
      'Every later one follows, and so do sums over all of them.',
  );
  const first = qbd.phases.map((state) => longRun.probabilityOf(state));
  sheet.tex(`\\pi_b = ${writtenRow(first)}`);
  sheet.tex(`\\pi_{b+1} = \\pi_b R = ${writtenRow(rowTimes(first, R))}`);
  sheet.tex(
    '\\sum_{k \\ge 0} \\pi_{b+k} = \\pi_b (I - R)^{-1}, \\qquad \\sum_{k \\ge 0} k\\, \\pi_{b+k} = \\pi_b R (I - R)^{-2}',
  );
}
