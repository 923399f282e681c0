import { LARGEST, SMALLEST, type Work } from '#framework';
import { sum } from '#math/grid';
import { askUnit, type Parsed } from '../types';
import { type TimeUnit, UNITS, unitNamed } from '../units';
import type { Unusable } from '../unusable';
import type { Column } from './column';
import { type Mark, plainNumeral } from './numerals';

const CLOCK = /^(?:(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)|(\d+):([0-5]\d[.,]\d+))$/;
/** nginx lists the time of each upstream attempt: `3.000, 0.846`. */
const TRIES = /^(?:\d+\.\d+|-)(?:(?:,| :) (?:\d+\.\d+|-))+$/;
const TERM = /([+-]?[\d.,'’ ]*?\d(?:[eE][+-]?\d+)?) ?(\p{L}+)\.? ?/uy;

/** The seconds in `12 ms`, `1m30s`, `PT1.5S`, `0:01:30` or `01:30.5`; NaN for anything else. */
export function secondsIn(cell: string, mark: Mark): number {
  const clock = CLOCK.exec(cell);
  if (clock) {
    const [, hours = 0, minutes = clock[4], seconds = clock[5]] = clock;
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
  }
  let total = 0;
  let previous = Number.POSITIVE_INFINITY;
  TERM.lastIndex = cell.startsWith('PT') ? 2 : 0;
  do {
    const term = TERM.exec(cell);
    const unit = term && unitNamed(term[2]);
    const numeral = term && plainNumeral(term[1], mark);
    if (!unit || !numeral || UNITS[unit].seconds >= previous) return Number.NaN;
    previous = UNITS[unit].seconds;
    total += (total < 0 ? -1 : 1) * Number(numeral) * previous;
  } while (TERM.lastIndex < cell.length);
  return total;
}

function sumOfTries(cell: string): string | null {
  const tries = TRIES.test(cell) && cell.match(/[\d.]+/g);
  return tries ? sum(tries.map(Number)).toPrecision(12) : null;
}

function faultOf(value: number, cell: string): string | null {
  if (Number.isNaN(value)) {
    return /^\d+:\d\d$/.test(cell) ? 'may be hours or minutes; write h:mm:ss' : 'not a length of time';
  }
  if (value < 0) return 'negative';
  return value > LARGEST || (value > 0 && value < SMALLEST) ? 'outside 1e-30 to 1e30' : null;
}

/** Parses durations. Plain numbers stay in `unit`, but if any cell names a unit, all are converted to seconds. */
export function parseDurations(
  column: Column,
  mark: Mark,
  unit: TimeUnit | undefined,
  unusable: Unusable,
  work: Work,
): Parsed {
  const values = new Float64Array(column.length);
  const isPlain = new Uint8Array(column.length);
  let [firstPlain, firstWithUnit] = [-1, -1];
  const notes: string[] = [];
  column.each((cell, index, line) => {
    const single = plainNumeral(cell, mark);
    const numeral = single ?? sumOfTries(cell);
    if (numeral && !single) notes[0] ??= `Line ${column.cite(index)}. The tries in such cells were added up.`;
    const value = numeral ? Number(numeral) : secondsIn(cell, mark);
    const fault = faultOf(value, cell);
    values[index] = fault ? unusable.add(line, cell, fault) : value + 0;
    if (fault) return;
    isPlain[index] = numeral ? 1 : 0;
    if (numeral && value > 0 && firstPlain < 0) firstPlain = index;
    if (!numeral && firstWithUnit < 0) firstWithUnit = index;
  }, work);
  if (firstWithUnit < 0) return { values, unit: unit ?? null, takesUnit: true, notes };
  if (firstPlain >= 0 && !unit) {
    const doubt = `Line ${column.cite(firstWithUnit)}, but line ${column.cite(firstPlain)}, with no unit.`;
    askUnit(`${doubt} What are the plain numbers in?`);
  }
  const scale = UNITS[unit ?? 's'].seconds;
  return {
    values: values.map((value, index) => (isPlain[index] ? value * scale : value)),
    unit: 's',
    takesUnit: firstPlain >= 0,
    notes,
  };
}
