import { calc, type Sheet, type Term, TIME, total } from '#framework/working';
import type { Delay } from '../parameters';
import type { Queue } from '../queue';
import type { Symbols } from './symbols';

const tex = String.raw;

function writeDelay(sheet: Sheet, letter: 'U' | 'V', { mean, scv }: Delay): [Term, Term] {
  const first = sheet.given(`E[${letter}]`, mean, TIME);
  const spread = sheet.given(`C_${letter.toLowerCase()}^2`, scv);
  return [first, sheet.let(`E[${letter}^2]`, calc`(1 + ${spread}) * ${first}^2`)];
}

/** M/G/1 with batches, set-up times or vacations: each adds a term to the Pollaczek–Khinchine wait. */
export function writeAdditions(sheet: Sheet, { lambda, S, cs, rho, batch }: Symbols, { setup, vacation }: Queue): Term {
  sheet.step('The mean time in queue', 'Start from the time in queue of plain M/G/1 at the same utilization.');
  const terms = [
    sheet.let(tex`W_{\text{PK}}`, calc`(1 + ${cs}) / 2 * (${rho} / (1 - ${rho})) * ${S}`, {
      ...TIME,
      tag: 'Pollaczek–Khinchine',
    }),
  ];
  if (batch) {
    sheet.say('Customers who arrive together must wait for each other, which adds');
    terms.push(sheet.let(tex`W_{\text{batch}}`, calc`${S} * ${batch.pairs} / (2 * ${batch.X} * (1 - ${rho}))`, TIME));
  }
  if (setup) {
    sheet.say('An arrival to an empty system starts a set-up $U$, which delays every customer of that busy period.');
    const [U, square] = writeDelay(sheet, 'U', setup);
    const term = calc`(2 * ${U} + ${lambda} * ${square}) / (2 * (1 + ${lambda} * ${U}))`;
    terms.push(sheet.let(tex`W_{\text{set-up}}`, term, TIME));
  }
  if (vacation) {
    sheet.say('The server takes vacations $V$ until it finds work. They add the mean residual time of a vacation.');
    const [V, square] = writeDelay(sheet, 'V', vacation);
    terms.push(sheet.let(tex`W_{\text{vacation}}`, calc`${square} / (2 * ${V})`, TIME));
  }
  return sheet.let('W_q', total(terms), { ...TIME, measure: 'meanWaitingTime' });
}
