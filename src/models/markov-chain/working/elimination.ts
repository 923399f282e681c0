import { calc, named, type Sheet, type Term, texNumber, total } from '#framework/working';
import { sum } from '#math/grid';
import { added, multiple } from './equations';

/** The equation (exit + Σ weights) x = constant + Σ weights · unknowns. A state's weight on itself cancels. */
export interface Row {
  symbol: string;
  constant: number;
  weights: number[];
  /** The rate or probability of a transition to a boundary state. */
  exit: number;
}

/** Each unknown in terms of the later ones. As in GTH, a pivot is a sum and not a difference, so nothing cancels. */
function triangular(rows: Row[]): Row[] {
  const done: Row[] = [];
  for (const [i, row] of rows.entries()) {
    let { constant, weights, exit } = row;
    for (const [k, earlier] of done.entries()) {
      const factor = weights[k];
      weights = weights.map((weight, j) => weight + factor * earlier.weights[j]);
      constant += factor * earlier.constant;
      exit += factor * earlier.exit;
    }
    const pivot = exit + sum(weights.slice(i + 1));
    weights = weights.map((weight, j) => (j > i ? weight / pivot : 0));
    done.push({ ...row, constant: constant / pivot, weights, exit: exit / pivot });
  }
  return done;
}

/** Solves a few equations as one would by hand, and returns the unknowns' values. */
export function writeElimination(sheet: Sheet, equations: Row[]): number[] {
  const rows = triangular(equations);
  sheet.say(
    rows.length === 1
      ? 'Put in the boundary values, and solve for the one unknown.'
      : 'Put in the boundary values. Then take the equations in turn: substitute the earlier results into each, and solve it for its own unknown.',
  );
  for (const { symbol, constant, weights } of rows) {
    const terms = weights.flatMap((weight, j) => (weight > 0 ? [multiple(texNumber(weight), rows[j].symbol)] : []));
    sheet.tex(`${symbol} = ${added(constant === 0 ? terms : [texNumber(constant), ...terms])}`);
  }
  const values = rows.map(({ constant }) => constant);
  const open = [...rows.entries()].filter(([, { weights }]) => weights.some((weight) => weight > 0));
  if (open.length > 0) sheet.say('The last line is a number, so back-substitution gives the rest.');
  for (const [i, { symbol, constant, weights }] of open.reverse()) {
    const terms = weights.flatMap((weight, j): Term[] => {
      const known = named(rows[j].symbol, values[j]);
      return weight > 0 ? [weight === 1 ? known : calc`${weight} * ${known}`] : [];
    });
    const whole = total(constant === 0 ? terms : [calc`${constant}`, ...terms]);
    values[i] = sheet.let(symbol, whole).value;
  }
  return values;
}
