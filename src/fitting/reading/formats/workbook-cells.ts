import { DAY } from '#text/dates';
import { SERIAL_1970 } from '../values/counted-times';

/** How a workbook shows a number of days. `elapsed` is a clock whose hours may pass 24. */
export type Style = 'number' | 'date' | 'clock' | 'elapsed';

const DAYS_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

/** From a format's code, or from its number where it is one of those built in (ECMA-376, part 1, 18.8.30). */
export function styleOf(id: number, code: string | undefined): Style {
  if (code === undefined) {
    if (id === 46) return 'elapsed';
    if ((id >= 18 && id <= 21) || [32, 33, 45, 47].includes(id)) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'number';
  }
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'elapsed';
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return /[dy]/i.test(letters) ? 'date' : /[hs]/i.test(letters) ? 'clock' : 'number';
}

/** A cell's number as text that the date and number parsers read, at full precision whatever the sheet displays. */
export function cellText(value: number, style: Style = 'number', from1904 = false): string {
  if (style === 'number' || !(value >= 0 && value < LAST_SERIAL)) return String(value);
  const milliseconds = Math.round(value * DAY * 1000);
  // A sum of times of day may exceed one day. Beyond a year, the value is taken as a date.
  if (style === 'elapsed' || (style === 'clock' && value < 366) || value < 1) {
    return `${Math.floor(milliseconds / 3_600_000)}${new Date(milliseconds).toISOString().slice(13, 23).replace('.000', '')}`;
  }
  const shift = (from1904 ? DAYS_1900_TO_1904 : 0) - SERIAL_1970;
  const stamp = new Date(milliseconds + shift * DAY * 1000).toISOString().slice(0, 23).replace('.000', '');
  return stamp.replace('T', ' ');
}
