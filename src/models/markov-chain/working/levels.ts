import type { ChainLongRun, QbdBlocks } from '#chains';
import { abridgedTable, calc, texDense, texRow } from '#framework/working';
import { type Dense, rowTimes } from '#math/dense';
import type { Context } from './context';

/** The blocks of the QBD process, and whether the chain is stable. */
export function writeBlocks({ sheet, system, nameOf }: Context, qbd: QbdBlocks): void {
  const { name } = system.variables[qbd.variable];
  sheet.step('A quasi-birth–death (QBD) process');
  sheet.plain(
    `From ${name} = ${qbd.base} on, the rules treat every value of ${name} alike. Take ` +
      `${qbd.width === 1 ? 'each value' : `every ${qbd.width} values`} as a level, so that no transition skips a level. ` +
      'The chain is then a QBD process. The states within a level are its phases, listed here for the first such level.',
  );
  sheet.show(abridgedTable(['Phase', 'State'], qbd.phases.length, (j) => [j + 1, nameOf(qbd.phases[j])], 8));
  sheet.say(
    `The ${system.discrete ? 'transition matrix $P$' : 'generator $Q$'} repeats three blocks. $A_0$ holds the transitions one level up, ` +
      '$A_1$ those within a level, and $A_2$ those one level down. ' +
      (system.discrete
        ? 'Each row of $A_0 + A_1 + A_2$ sums to 1.'
        : 'The diagonal of $A_1$ makes each row of $A_0 + A_1 + A_2$ sum to 0.'),
  );
  sheet.tex(`A_0 = ${texDense(qbd.up)}`);
  sheet.tex(`A_1 = ${texDense(qbd.local)}`);
  sheet.tex(`A_2 = ${texDense(qbd.down)}`);

  sheet.step(
    'Stability: the drift condition',
    'Far from the lowest level, the phase has a stationary distribution $\\alpha$, with ' +
      `$\\alpha (A_0 + A_1 + A_2) = ${system.discrete ? '\\alpha' : '0'}$. The ` +
      'level then rises at the rate $u = \\alpha A_0 \\mathbf 1$, and falls at $d = \\alpha A_2 \\mathbf 1$. ' +
      'If the chain and its phase process are irreducible, it is positive recurrent for $u < d$, null recurrent for $u = d$, and transient for $u > d$.',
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
    'The matrix-geometric solution',
    'Let the row vector $\\pi_k$ hold the stationary probabilities of the phases of level $k$. The first line below gives the balance equations ' +
      'of that level. They hold if $\\pi_{k+1} = \\pi_k R$, where the rate matrix $R$ is the minimal non-negative solution of the second line.',
  );
  sheet.tex(`\\pi_{k-1} A_0 + \\pi_k A_1 + \\pi_{k+1} A_2 = ${system.discrete ? '\\pi_k' : '0'}`);
  sheet.tex(`A_0 + R A_1 + R^2 A_2 = ${system.discrete ? 'R' : '0'}`);
  sheet.tex(`R = ${texDense(R)}`);
  sheet.say(
    'Let $b$ be the level at which the blocks start to repeat. The balance equations of the boundary states and the normalization condition give $\\pi_b$. ' +
      'Every higher level follows, and so do sums over all of them.',
  );
  const first = qbd.phases.map((state) => longRun.probabilityOf(state));
  sheet.tex(`\\pi_b = ${texRow(first)}`);
  sheet.tex(`\\pi_{b+1} = \\pi_b R = ${texRow(rowTimes(first, R))}`);
  sheet.tex(
    '\\sum_{k \\ge 0} \\pi_{b+k} = \\pi_b (I - R)^{-1}, \\qquad \\sum_{k \\ge 0} k\\, \\pi_{b+k} = \\pi_b R (I - R)^{-2}',
  );
}
