import { abridgedTable, calc, named, type Sheet, type Term, texMatrix } from '#framework/working';
import { addScaled, type Dense } from '#math/dense';
import type { Level } from '#math/qbd';
import { countsByState } from '../solver/chain/pools';
import { isPoisson, type Traffic } from '../solver/traffic';

/** The solver's rates are in units of μ, and `scale` turns them into the user's. */
export function texDense({ rows, cols, data }: Dense, scale = 1): string {
  return texMatrix(rows, cols, (i, j) => scale * data[i * cols + j]);
}

function texRows(rows: number[][], scale: number): string {
  return texMatrix(rows.length, rows[0].length, (i, j) => scale * rows[i][j]);
}

export function writeShapes(sheet: Sheet, traffic: Traffic, mu: number): void {
  const { arrivals, service } = traffic;
  sheet.step(
    'Work and arrivals as matrices',
    'A request starts in a phase drawn from $b$. With the processor to itself, it moves between phases at the rates ' +
      'in $S$, and finishes at the rate that its row lacks of 0.',
  );
  sheet.tex(`b = ${texRows([service.b], 1)}`);
  sheet.tex(`S = ${texRows(service.S, mu)}`);
  if (isPoisson(traffic)) {
    sheet.say('Poisson arrivals have a single phase, with $D_1 = \\lambda$ and $D_0 = -\\lambda$.');
    return;
  }
  sheet.say(
    'The arrivals have phases too. $D_1$ holds the rates of the moves that bring a request, and $D_0$ the others.',
  );
  sheet.tex(`D_0 = ${texRows(arrivals.D0, mu)}`);
  sheet.tex(`D_1 = ${texRows(arrivals.D1, mu)}`);
}

export function writeStates(sheet: Sheet, { arrivals, service }: Traffic, m: Term): void {
  const pool = countsByState(m.value, service.b.length);
  sheet.step(
    'The states of a level',
    'Level $n$ holds the states with $n$ requests present. From level $m$ up every thread is taken, and all levels ' +
      'look alike. A state gives the phase of the arrivals, of which there are $a$, and how many of the $m$ requests ' +
      'are in each of the $h$ phases of work. The paper lists each request’s phase instead.',
  );
  const [a, h] = [sheet.given('a', arrivals.D0.length), sheet.given('h', service.b.length)];
  const states = sheet.let('\\text{states}', calc`${a} * ${named('\\tbinom{m+h-1}{m}', pool.length)}`);
  sheet.let('\\text{in the paper}', calc`${a} * ${h} ^ ${m}`);
  const inWords = (counts: number[]): string =>
    counts.flatMap((count, phase) => (count > 0 ? `${count} in phase ${phase + 1}` : [])).join(', ');
  const several = a.value > 1;
  sheet.show(
    abridgedTable(['State', ...(several ? ['Arrival phase'] : []), 'Requests in service'], states.value, (i) => [
      String(i + 1),
      ...(several ? [String(Math.floor(i / pool.length) + 1)] : []),
      inWords(pool[i % pool.length]),
    ]),
  );
}

export function writeBlocks(sheet: Sheet, { up, local, down }: Level, mu: number): void {
  sheet.step(
    'The blocks A, B and C',
    'These are the rates between those states, with each request at speed $1/m$. $A$ goes up a level, by an arrival. ' +
      '$C$ goes down: a request ends, and the first in line takes its thread. $B$ stays in the level, and its ' +
      'diagonal makes the rows of $A + B + C$ sum to 0.',
  );
  const B = local.toDense();
  const leaving = addScaled(addScaled(up.rowSums(), local.rowSums()), down.rowSums());
  for (const [i, rate] of leaving.entries()) B.data[i * B.cols + i] -= rate;
  for (const [name, block] of Object.entries({ A: up.toDense(), B, C: down.toDense() })) {
    sheet.tex(`${name} = ${texDense(block, mu)}`);
  }
}
