import { LARGEST, SMALLEST } from '#framework';
import { sum } from '#math/grid';
import { type Mark, plainNumeral } from '#text/numerals';
import { askUnit, type Parsed, type Parsing } from '../types';
import { type TimeUnit, UNITS, unitNamed } from '../units';
import type { Column } from './column';

/** The whole days that pandas, Python and PostgreSQL write before a clock: `0 days 00:00:02.5`, `1 day, 2:03:04`. */
export const WITH_DAYS = /^(-?\d+) days?,? \+?(\d+:\d\d:\S+)$/;
const CLOCK = /^(?:(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)|(\d+):([0-5]\d[.,]\d+))$/;
/** nginx lists the time of each upstream attempt: `3.000, 0.846`. */
const TRIES = /^(?:\d+\.\d+|-)(?:(?:,| :) (?:\d+\.\d+|-))+$/;
const TERM = /([+-]?[\d.,'’ ]*?\d(?:[eE][+-]?\d+)?) ?(\p{L}+)\.? ?/uy;

/** The seconds in `12 ms`, `1m30s`, `PT1.5S`, `0:01:30`, `01:30.5` or `2 days 00:01:30`; NaN for anything else. */
export function secondsIn(cell: string, mark: Mark): number {
  const clock = CLOCK.exec(cell);
  if (clock) {
    const [, hours = 0, minutes = clock[4], seconds = clock[5]] = clock;
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
  }
  const days = WITH_DAYS.exec(cell);
  if (days) return Number(days[1]) * UNITS.d.seconds + secondsIn(days[2], mark);
  const terms = cell.startsWith('P') ? cell.replace(/^P(\d+D)?T/, '$1') : cell;
  let total = 0;
  let previous = Number.POSITIVE_INFINITY;
  TERM.lastIndex = 0;
  do {
    const term = TERM.exec(terms);
    const unit = term && unitNamed(term[2]);
    const numeral = term && plainNumeral(term[1], mark);
    if (!unit || !numeral || UNITS[unit].seconds >= previous) return Number.NaN;
    previous = UNITS[unit].seconds;
    total += (total < 0 ? -1 : 1) * Number(numeral) * previous;
  } while (TERM.lastIndex < terms.length);
  return total;
}

function sumOfTries(cell: string): string | null {
  const tries = TRIES.test(cell) && cell.match(/[\d.]+/g);
  return tries ? sum(tries.map(Number)).toPrecision(12) : null;
}

function faultOf(value: number, cell: string): string | null {
  if (Number.isNaN(value)) {
    if (/\d=[A-Z]+$/.test(cell)) return 'a summary of other rows';
    return /^\d+:\d\d$/.test(cell) ? 'may be hours or minutes; write h:mm:ss' : 'not a length of time';
  }
  if (value < 0) return 'negative';
  return value > LARGEST || (value > 0 && value < SMALLEST) ? 'outside 1e-30 to 1e30' : null;
}

/** Parses durations. Plain numbers stay in `unit`, but if any cell names a unit, all are converted to seconds. */
export function parseDurations(column: Column, mark: Mark, unit: TimeUnit | undefined, parsing: Parsing): Parsed {
  const { unusable, notes, work } = parsing;
  const values = new Float64Array(column.length);
  const isPlain = new Uint8Array(column.length);
  let [firstPlain, firstWithUnit, firstTries] = [-1, -1, -1];
  column.each((cell, index, line) => {
    const single = plainNumeral(cell, mark);
    const numeral = single ?? sumOfTries(cell);
    if (numeral && !single && firstTries < 0) firstTries = index;
    const value = numeral ? Number(numeral) : secondsIn(cell, mark);
    const fault = faultOf(value, cell);
    values[index] = fault ? unusable.add(line, cell, fault) : value + 0;
    if (fault) return;
    isPlain[index] = numeral ? 1 : 0;
    if (numeral && value > 0 && firstPlain < 0) firstPlain = index;
    if (!numeral && firstWithUnit < 0) firstWithUnit = index;
  }, work);
  if (firstTries >= 0)
    notes.add(`Line ${column.cite(firstTries)}. Such a cell lists several attempts, whose times were added up.`);
  if (firstWithUnit < 0) return { values, unit: unit ?? null, takesUnit: true };
  if (firstPlain >= 0 && !unit) {
    const doubt = `Line ${column.cite(firstWithUnit)}, but line ${column.cite(firstPlain)}, with no unit.`;
    askUnit(`${doubt} What are the plain numbers in?`);
  }
  const scale = UNITS[unit ?? 's'].seconds;
  const seconds = values.map((value, index) => (isPlain[index] ? value * scale : value));
  return { values: seconds, unit: 's', takesUnit: firstPlain >= 0 };
}
