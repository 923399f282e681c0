import { abridgedTable, calc, named, type Sheet, type Term, texDense, texMatrix } from '#framework/working';
import { addScaled, type Dense } from '#math/dense';
import type { Level } from '#math/qbd';
import { countsByState } from '../solver/chain/pools';
import { isPoisson, type Traffic } from '../solver/traffic';

/** The solver's rates are in units of μ, and `scale` turns them into the user's. */
function texRows(rows: number[][], scale: number): string {
  return texMatrix(rows.length, rows[0].length, (i, j) => scale * rows[i][j]);
}

export function writeShapes(sheet: Sheet, traffic: Traffic, mu: number): void {
  const { arrivals, service } = traffic;
  sheet.step(
    'Service times and arrivals as matrices',
    'The service time is phase-type. A request starts in a phase drawn from $b$. With the processor to ' +
      'itself, it moves between phases at the rates in $S$, and finishes at the rates $S^0 = -S\\mathbf{1}$.',
  );
  sheet.result('phase-type', () => sheet.tex(`b = ${texRows([service.b], 1)}, \\qquad S = ${texRows(service.S, mu)}`));
  if (isPoisson(traffic)) {
    sheet.say(
      'A Poisson process is a Markovian arrival process with one phase, with $D_1 = \\lambda$ and $D_0 = -\\lambda$.',
    );
    return;
  }
  sheet.say(
    'The Markovian arrival process has phases too. $D_1$ holds the rates of the transitions that bring a ' +
      'request, and $D_0$ holds those of the others.',
  );
  sheet.tex(`D_0 = ${texRows(arrivals.D0, mu)}`);
  sheet.tex(`D_1 = ${texRows(arrivals.D1, mu)}`);
}

export function writeStates(sheet: Sheet, { arrivals, service }: Traffic, m: Term): void {
  const pool = countsByState(m.value, service.b.length);
  sheet.step(
    'The states of a level',
    'Level $n$ holds the states with $n$ requests in the system. From level $m$ up every thread is taken and ' +
      'all levels are alike, so the chain is a quasi-birth–death (QBD) process. A state gives which of the $a$ ' +
      'arrival phases is current, and how many of the $m$ requests are in each of the $h$ service phases. The ' +
      'paper lists the phase of each request instead.',
  );
  const states = sheet.result('states', () => {
    const [a, h] = [sheet.given('a', arrivals.D0.length), sheet.given('h', service.b.length)];
    const ours = sheet.let('\\text{states a level}', calc`${a} * ${named('\\tbinom{m+h-1}{m}', pool.length)}`);
    sheet.let('\\text{in the paper}', calc`${a} * ${h} ^ ${m}`);
    return ours;
  });
  const inWords = (counts: number[]): string =>
    counts.flatMap((count, phase) => (count > 0 ? `${count} in phase ${phase + 1}` : [])).join(', ');
  const several = arrivals.D0.length > 1;
  sheet.show(
    abridgedTable(['State', ...(several ? ['Arrival phase'] : []), 'Requests in service'], states.value, (i) => [
      String(i + 1),
      ...(several ? [String(Math.floor(i / pool.length) + 1)] : []),
      inWords(pool[i % pool.length]),
    ]),
  );
}

/** A level's block of the generator with its diagonal. `ending` holds any further rates out of its states. */
export function localBlock({ up, local, down, ending }: Level & { ending?: Float64Array }): Dense {
  const B = local.toDense();
  const leaving = addScaled(addScaled(up.rowSums(), local.rowSums()), down.rowSums());
  for (const [i, rate] of leaving.entries()) B.data[i * B.cols + i] -= rate + (ending?.[i] ?? 0);
  return B;
}

export function writeBlocks(sheet: Sheet, level: Level, mu: number): void {
  sheet.step(
    'The blocks A, B and C of the generator',
    'These hold the transition rates between those states, with each request served at $1/m$ of the full ' +
      'rate. $A$ goes up a level, by an arrival. $C$ goes down a level: a request departs, and the first in the ' +
      'queue takes its thread. $B$ stays within the level, and its diagonal makes each row of $A + B + C$ sum ' +
      'to 0.',
  );
  const blocks = { A: level.up.toDense(), B: localBlock(level), C: level.down.toDense() };
  sheet.result('blocks', () => {
    for (const [name, block] of Object.entries(blocks)) sheet.tex(`${name} = ${texDense(block, mu)}`);
  });
}

/** The same blocks in the paper's form, which has a factor or a term for each of the m requests. */
export function writeKronecker(sheet: Sheet): void {
  sheet.result('kronecker-blocks', () =>
    sheet.tex(
      '\\begin{aligned} A &= D_1 \\otimes I \\otimes \\dots \\otimes I \\\\ ' +
        'B &= D_0 \\oplus (S/m) \\oplus \\dots \\oplus (S/m) \\\\ ' +
        'C &= O \\oplus (S^0 b/m) \\oplus \\dots \\oplus (S^0 b/m), \\qquad S^0 = -S\\mathbf{1} \\end{aligned}',
    ),
  );
}
