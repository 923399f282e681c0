import { LARGEST, type Work } from '../../models/core';
import { secondsIn } from './durations';
import { type Mark, plainNumeral } from './numerals';
import { Ambiguity, type Column, type Parsed } from './types';
import { type TimeUnit, UNITS, unitChoices } from './units';
import type { Unusable } from './unusable';

const EPOCH_UNITS = ['s', 'ms', 'us', 'ns'] as const;
/** From 1989 to 2103, in seconds since 1970; and from 2000 to 2050, in a spreadsheet's days. */
const [EPOCH_FROM, EPOCH_TO] = [6e8, 4.2e9];
const [SERIAL_FROM, SERIAL_TO] = [36_526, 54_789];

/** The unit in which a number is a plausible time since 1970. */
export function epochUnit(value: number): TimeUnit | undefined {
  return EPOCH_UNITS.find(
    (unit) => value * UNITS[unit].seconds >= EPOCH_FROM && value * UNITS[unit].seconds < EPOCH_TO,
  );
}

/** A numeral as a round part and the rest, since a double cannot hold all the digits of a fine epoch time. */
function inTwoParts(numeral: string): [number, number] {
  const point = numeral.includes('.') ? numeral.indexOf('.') : numeral.length;
  if (point < 9 || /[eE+-]/.test(numeral)) return [Number(numeral), 0];
  const cut = point > 15 ? point - 9 : point;
  return [Number(numeral.slice(0, cut)) * (cut < point ? 1e9 : 1), Number(`0${numeral.slice(cut)}`)];
}

function askUnit(text: string, units: TimeUnit[]): never {
  throw new Ambiguity({ about: 'unit', text, choices: unitChoices(units) });
}

/** Times that are counted from some start, 1970 or any other, as seconds from about the first. */
export function parseCountedTimes(
  { cells, lines }: Column,
  mark: Mark,
  given: TimeUnit | undefined,
  unusable: Unusable,
  work: Work,
): Parsed {
  const round = new Float64Array(cells.length);
  const rest = new Float64Array(cells.length);
  const units = cells.map((cell, index): TimeUnit | undefined => {
    if (index % 16_384 === 0) work.progress(index / cells.length);
    const numeral = plainNumeral(cell, mark);
    [round[index], rest[index]] = numeral ? inTwoParts(numeral) : [secondsIn(cell, mark), 0];
    if (!(Math.abs(round[index]) <= LARGEST)) round[index] = unusable.add(lines[index], cell, 'not a time');
    return numeral || Number.isNaN(round[index]) ? undefined : 's';
  });
  const usable = round.filter(Number.isFinite);
  const isEpoch = usable.filter((value) => epochUnit(value) !== undefined).length > 0.75 * usable.length;
  const plain = round.findIndex((value, index) => Math.abs(value) > 0 && !units[index]);
  const notes: string[] = [];
  if (!given && plain >= 0) {
    const cited = `Line ${lines[plain]} has “${cells[plain]}”`;
    const isSerial = usable.every(
      (value) => value >= SERIAL_FROM && value < SERIAL_TO && Math.abs(value - usable[0]) < 400,
    );
    if (isSerial) askUnit(`${cited}, which may be a spreadsheet's date. What does it count?`, ['d', 's', 'ms']);
    if (!isEpoch && (units.includes('s') || Math.abs(round[plain]) >= EPOCH_TO)) {
      askUnit(`${cited}, which has no unit and is no time since 1970. What does it count?`, ['ns', 'us', 'ms', 's']);
    }
    const unit = UNITS[(isEpoch && epochUnit(usable[usable.length >> 1])) || 's'].name;
    notes.push(
      isEpoch ? `The times were read as ${unit} since 1970.` : 'The times have no unit, and were read as seconds.',
    );
  }

  let origin: { value: number; scale: number } | undefined;
  const values = round.map((value, index) => {
    if (Number.isNaN(value)) return value;
    const epoch = isEpoch ? epochUnit(value) : 's';
    if (!epoch) return unusable.add(lines[index], cells[index], 'not a time since 1970, as the other rows are');
    const scale = UNITS[units[index] ?? given ?? epoch].seconds;
    origin ??= { value, scale };
    const apart = scale === origin.scale ? value - origin.value : value - (origin.value * origin.scale) / scale;
    return (apart + rest[index]) * scale;
  });
  return { values, unit: 's', notes };
}
