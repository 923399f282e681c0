import { commonest, fractionOf } from '../../table/columns';
import { cleaned, kindOf } from '../../values/cells';
import type { Delimiter } from './rows';

/** A `closed` cell is in quotes or brackets. A `blank` cell fits any column. */
type Shape = 'number' | 'date' | 'closed' | 'path' | 'word' | 'blank';

interface ColumnProfile {
  shape: Shape;
  hasPoint: boolean;
  /** The word that nearly every row has here, such as `took`. */
  label?: string;
}

/** Finds a column's cell in a row with too many or too few cells. Returns null if that is ambiguous. */
export type CellFinder = (cells: string[], index: number) => string | null;

function shapeOf(raw: string): Shape {
  const cell = cleaned(raw);
  const kind = kindOf(cell.replace(/(,| :) .*/, ''));
  if (kind) return kind === 'date' ? 'date' : 'number';
  if (/^["[]/.test(raw)) return 'closed';
  return cell === '' || cell === '-' ? 'blank' : cell.startsWith('/') ? 'path' : 'word';
}

function profileOf(cells: string[]): ColumnProfile {
  const word = commonest(cells) ?? '';
  return {
    shape: commonest(cells.map(shapeOf).filter((shape) => shape !== 'blank')) ?? 'word',
    hasPoint: fractionOf(cells, (cell) => cell.includes('.')) > 0.9,
    label: /^[a-z_]+:?$/.test(word) && fractionOf(cells, (cell) => cell === word) > 0.9 ? word : undefined,
  };
}

/**
 * Joins the values that nginx logs for each upstream attempt, such as `502, 200` and `3.000 : 0.846`, into one cell.
 */
export function withTriesJoined(cells: string[]): string[] {
  const joined: string[] = [];
  for (const cell of cells) {
    const last = joined.at(-1) ?? '';
    const goesOn = /^[\d-]/.test(last) && (cell === ':' || (/[,:]$/.test(last) && /^[\d-]/.test(cell)));
    if (goesOn) joined[joined.length - 1] = `${last} ${cell}`;
    else joined.push(cell);
  }
  return joined;
}

/**
 * Counts cells from the row's start or from its end, whichever makes the cells passed look like their columns. If both
 * do, the count from the start is used only where nothing before the number can have been split.
 */
export function cellFinderFor(rows: string[][], width: number, delimiter: Delimiter): CellFinder {
  const whole = rows.filter((cells) => cells.length === width);
  const usual = Array.from({ length: width }, (_, index) => profileOf(whole.map((cells) => cells[index])));
  const tail = delimiter === ',' ? /^\d+(\.\d+)?$/ : /^\d{3}([.,]\d+)?$/;
  return (cells, index) => {
    const shapes = cells.map(shapeOf);
    const extra = cells.length - width;
    const fits = (column: number, shift: number): boolean => {
      const [{ shape }, found] = [usual[column], shapes[column + shift]];
      return found !== undefined && (shape === 'word' || found === 'blank' || found === shape);
    };
    const label = delimiter === ' ' ? usual[index - 1]?.label : undefined;
    const isLabelled = (shift: number): boolean => !label || cells[index - 1 + shift] === label;
    const fromStart = isLabelled(0) && usual.every((_, column) => column > index || fits(column, 0));
    const fromEnd = isLabelled(extra) && usual.every((_, column) => column < index || fits(column, extra));
    const [first, last] = [cells[index], cells[index + extra]];
    const anchor = usual.findLastIndex(({ shape }, column) => column < index && shape !== 'number');
    if (usual[index].shape !== 'number') return fromStart ? first : fromEnd ? last : null;
    if (!fromStart) return fromEnd && anchor >= 0 && shapes[anchor + extra] === usual[anchor].shape ? last : null;
    // In `1,5` or `1 500` the number itself may be what was split.
    const maySplit = extra > 0 && ', '.includes(delimiter) && /^\d+$/.test(first) && tail.test(cells[index + 1]);
    if (!fromEnd) return first;
    if (maySplit) return null;
    const isAnchored = anchor < 0 || usual[anchor].shape === 'closed' || usual[anchor].shape === 'date';
    const isLikelier = usual[index].hasPoint && first.includes('.') && !last.includes('.');
    return first === last || isLikelier || (isAnchored && extra > 0) ? first : null;
  };
}
