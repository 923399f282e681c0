import { UNWATCHED } from '#framework';
import { DAY, dateIn, spelledOut } from '#text/dates';
import type { Instants, Parsing } from '../types';
import { Unusable } from '../unusable';
import { parseCalendarTimes } from './calendar-times';
import type { Column } from './column';
import { SERIAL_1970, SERIAL_FROM, SERIAL_TO } from './counted-times';

/** A date that is written as a number, in a form that `parseStamp` reads: 18032024, 990101, a spreadsheet's 45369. */
export function dateInDigits(cell: string): string | null {
  const compact = spelledOut(cell);
  if (compact) return compact;
  const digits = cell.replace(/\.0+$/, '').replace(/[,. '’](?=\d{3})/g, '');
  if (!/^\d{5,8}$/.test(digits)) return null;
  if (Number(digits) >= SERIAL_FROM && Number(digits) < SERIAL_TO) {
    return new Date((Number(digits) - SERIAL_1970) * DAY * 1000).toISOString().slice(0, 10);
  }
  return digits.padStart(digits.length > 6 ? 8 : 6, '0').replace(/^(\d\d)(\d\d)/, '$1/$2/');
}

/** The midnight of each row's day. Numbers under 1000 count the days. */
export function parseDays(column: Column, parsing: Parsing): Instants {
  if (/^\d{1,3}$/.test(column.at(0))) {
    const values = new Float64Array(column.length);
    column.each((cell, index) => {
      values[index] = /^\d+$/.test(cell) ? Number(cell) * DAY : Number.NaN;
    });
    return { values, unit: 's', takesUnit: false, origin: 0, zone: 0, extent: 'time' };
  }
  let [previous, date] = ['', ''];
  const dates = column.map((cell) => {
    if (cell !== previous) [previous, date] = [cell, dateInDigits(cell) ?? dateIn(cell)];
    return date;
  });
  return parseCalendarTimes(dates, { ...parsing, unusable: new Unusable(), work: UNWATCHED });
}
