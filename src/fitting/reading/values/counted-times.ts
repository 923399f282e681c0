import { LARGEST } from '#framework';
import { type Mark, plainNumeral } from '#text/numerals';
import { askUnit, type Instants, type Parsing } from '../types';
import { type TimeUnit, UNITS } from '../units';
import type { Column } from './column';
import { secondsIn } from './durations';

const EPOCH_UNITS = ['s', 'ms', 'us', 'ns'] as const;
/** From 1989 to 2103, in seconds since 1970; and from 2000 to 2050, in a spreadsheet's days. */
const [EPOCH_FROM, EPOCH_TO] = [6e8, 4.2e9];
export const [SERIAL_FROM, SERIAL_TO] = [36_526, 54_789];
/** A spreadsheet's number for 1 January 1970. */
export const SERIAL_1970 = 25_569;

/** The unit in which a number is a plausible time since 1970. */
export function epochUnit(value: number): TimeUnit | undefined {
  return EPOCH_UNITS.find(
    (unit) => value * UNITS[unit].seconds >= EPOCH_FROM && value * UNITS[unit].seconds < EPOCH_TO,
  );
}

/** Splits a numeral into a high and a low part, since a double cannot hold every digit of a precise Unix time. */
function inTwoParts(numeral: string): [number, number] {
  const point = numeral.includes('.') ? numeral.indexOf('.') : numeral.length;
  if (point < 9 || /[eE+-]/.test(numeral)) return [Number(numeral), 0];
  const cut = point > 15 ? point - 9 : point;
  return [Number(numeral.slice(0, cut)) * (cut < point ? 1e9 : 1), Number(`0${numeral.slice(cut)}`)];
}

/** Parses times that count from an origin, such as 1970, into seconds from about the first. */
export function parseCountedTimes(column: Column, mark: Mark, given: TimeUnit | undefined, parsing: Parsing): Instants {
  const { unusable, notes, work } = parsing;
  const [round, rest] = [new Float64Array(column.length), new Float64Array(column.length)];
  const hasUnit = new Uint8Array(column.length);
  const counts = { usable: 0, epoch: 0, serial: 0 };
  let [plain, epoch] = [-1, -1];
  column.each((cell, index, line) => {
    const numeral = plainNumeral(cell, mark);
    const [value, remainder] = numeral ? inTwoParts(numeral) : [secondsIn(cell, mark), 0];
    round[index] = Math.abs(value) <= LARGEST ? value : unusable.add(line, cell, 'not a time');
    if (Number.isNaN(round[index])) return;
    rest[index] = remainder;
    hasUnit[index] = numeral ? 0 : 1;
    if (numeral && value !== 0 && plain < 0) plain = index;
    if (epochUnit(value) && counts.epoch++ === 0) epoch = index;
    if (value >= SERIAL_FROM && value < SERIAL_TO && Math.abs(value - round[plain]) < 400) counts.serial++;
    counts.usable++;
  }, work);
  const isEpoch = counts.epoch > 0.75 * counts.usable;
  if (!given && plain >= 0) {
    const cited = `Line ${column.cite(plain)}`;
    if (counts.serial === counts.usable)
      askUnit(`${cited}, which may be a spreadsheet's date. What does it count?`, ['d', 's', 'ms']);
    if (!isEpoch && (hasUnit.includes(1) || Math.abs(round[plain]) >= EPOCH_TO)) {
      askUnit(`${cited}, which has no unit and is not a time since 1970. What does it count?`, ['ns', 'us', 'ms', 's']);
    }
    const { name } = UNITS[(isEpoch && epochUnit(round[epoch])) || 's'];
    notes.add(
      isEpoch ? `The times were read as ${name} since 1970.` : 'The times have no unit, and were read as seconds.',
    );
  }

  const values = round.slice();
  let origin: { value: number; scale: number } | undefined;
  column.each((cell, index, line) => {
    const value = round[index];
    if (Number.isNaN(value)) return;
    const unit = isEpoch ? epochUnit(value) : 's';
    if (!unit) {
      values[index] = unusable.add(line, cell, 'not a time since 1970, as the other rows are');
      return;
    }
    const scale = hasUnit[index] ? 1 : UNITS[given ?? unit].seconds;
    origin ??= { value, scale };
    const apart = scale === origin.scale ? value - origin.value : value - (origin.value * origin.scale) / scale;
    values[index] = (apart + rest[index]) * scale;
  });
  const { value = 0, scale = 1 } = origin ?? {};
  const start = Math.trunc(value * scale);
  const isSerial = given === 'd' && counts.serial === counts.usable;
  return {
    values,
    unit: 's',
    takesUnit: plain >= 0,
    origin: isSerial ? start - SERIAL_1970 * UNITS.d.seconds : start,
    remainder: scale < 1 ? (value - start * Math.round(1 / scale)) * scale : value * scale - start,
    zone: 0,
    extent: (isEpoch && epochUnit(start) === 's') || isSerial ? 'year' : 'count',
    assumed: !given && plain >= 0 && !isEpoch,
  };
}
