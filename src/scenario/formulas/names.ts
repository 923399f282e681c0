import type { Model, Params, Path } from '#framework';
import { numericParameters, rowOf, scalarMeasureAt, scalarMeasures } from '../explore/quantities';
import { formulaName, isFormulaPath } from './lines';

/** A path as a formula writes it: `stations[0].servers`. */
export function referenceTo(path: Path): string {
  return isFormulaPath(path) ? formulaName(path) : path.replace(/\.(\d+)/g, '[$1]');
}

export function pathOf(reference: string): Path {
  return reference.replace(/\[(\d+)\]/g, '.$1');
}

export interface Offered {
  name: string;
  label: string;
  symbol?: string;
}

/** The names that a formula can use. */
export function namesFor(model: Model, params: Params): Offered[] {
  return [...scalarMeasures(model, params), ...numericParameters(model, params)].map(({ path, label, symbol }) => ({
    name: referenceTo(path),
    label,
    symbol,
  }));
}

/** Formulas to start from: a price on the servers, where the model counts them, and one on congestion. */
export function costFormulas(model: Model, params: Params): string {
  const numbers = numericParameters(model, params).filter(({ value }) => value !== 'inf');
  const servers = numbers.filter(({ path }) => /(^|\.)(servers|threads|queues)$/.test(path)).slice(0, 6);
  const present = ['meanJobs', 'totalJobs'].find((path) => scalarMeasureAt(model, params, path));
  const congestion = present ?? rowOf(model, params).at(0) ?? model.keyMeasures[0];
  const [price, counts] = [present ? 'holding' : 'penalty', servers.map(({ path }) => referenceTo(path))];
  const staff = counts.length > 1 ? `(${counts.join(' + ')})` : counts.at(0);
  return [
    ...(staff ? ['wage = 20'] : []),
    `${price} = 50`,
    `cost = ${staff ? `wage*${staff} + ` : ''}${price}*${referenceTo(congestion)}`,
  ].join('\n');
}
