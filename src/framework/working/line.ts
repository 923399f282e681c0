import { texNumber } from './term';
import type { Line, WorkingPanel } from './types';

/** A line's TeX in the pieces between which it may break. A piece that repeats the one before is left out. */
export function piecesOf(line: Line, units: WorkingPanel['units']): string[] {
  const value = texNumber(line.value, line.digits);
  const unit = line.dimension && units?.[line.dimension];
  const middle = [...new Set([line.formula, line.numbers])].filter((tex) => tex !== undefined && tex !== value);
  const result = unit ? `${value}${line.dimension === 'time' ? '\\ ' : ''}\\text{${unit}}` : value;
  return [...middle, result].map((tex, i) =>
    i === 0 ? `${line.symbol} ${line.approximate ? '\\approx' : '='} ${tex}` : `{}= ${tex}`,
  );
}
