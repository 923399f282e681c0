import { partOf, refuse } from '#framework';
import { type CalendarDate, DAY, parseStamp } from '#text/dates';
import type { Cells, Extracted } from '../selection/extract';
import { titleOf } from '../table/columns';
import { mayBeInstants } from '../table/instants';
import { type Answers, askUnit, type Instants, type Parsed } from '../types';
import { Unusable } from '../unusable';
import { Column } from '../values/column';
import { settleOrder } from '../values/date-order';
import type { Context } from './context';
import { onDays, parseInstants } from './points-in-time';

/** Infers the order of day and month from both columns together, so that starts and ends agree. */
function sharedOrder(parts: Cells[]): Answers['dates'] {
  const dated = parts.filter(
    ({ info }) => parseStamp(info.example)?.date?.swappable && !/^\d\d\D\d\d\D\d\d(?!\d)/.test(info.example),
  );
  if (dated.length < 2) return undefined;
  const both = new Column();
  const dates: (CalendarDate | null)[] = [];
  for (const { column } of dated) {
    column.each((cell, _, line) => {
      both.add(cell, line);
      dates.push(parseStamp(cell)?.date ?? null);
    });
  }
  return settleOrder(dates, both);
}

function checkComparable(end: Instants, start: Instants, names: string): void {
  const isClock = end.extent === 'time' || start.extent === 'time';
  if (isClock ? end.extent === 'count' || start.extent === 'count' : end.extent !== start.extent) {
    refuse(`${names} are not on the same clock, so one cannot be subtracted from the other. Write both in one form.`);
  }
  if (Boolean(end.assumed) !== Boolean(start.assumed)) {
    askUnit(`Only one of ${names} has a unit. What are the plain numbers in?`);
  }
}

/** Rounds a difference to the precision that operands of this size have, so that equal times give zero. */
function withoutNoise(difference: number, size: number): number {
  const steps = 10 ** (15 - Math.ceil(Math.log10(size || 1)));
  return Math.round(difference * steps) / steps + 0;
}

/** Subtracts each start from its end. Times of day may cross midnight if the duration is then under half a day. */
export function parseDifferences({ value, day, startDay }: Extracted, from: Cells, context: Context): Parsed {
  const dates = context.answers.dates ?? sharedOrder(day && startDay ? [day, startDay] : [value, from]);
  const endNotes = new Set<string>();
  const parse = (cells: Cells, days: Cells | undefined, half: number): Instants => {
    const { info } = cells;
    // A unit in the column's own name outranks the one that was given for plain numbers.
    const unit = value.info.unit === from.info.unit ? context.answers.unit : (info.unit ?? context.answers.unit);
    const clock = context.answers.clock ?? (mayBeInstants(info) ? undefined : 'none');
    const answers = { ...context.answers, dates, unit, clock };
    // A row's fault is reported once, below. Only the ends' notes are kept, as the starts' say the same.
    const notes = cells === value ? endNotes : new Set<string>();
    const own = { ...context, answers, notes, unusable: new Unusable(), work: partOf(context.work, half, 0.5) };
    const instants = parseInstants(cells, false, own);
    return days ? onDays(instants, days, own) : instants;
  };
  const [end, start] = [parse(value, day, 0), parse(from, startDay, 0.5)];
  checkComparable(end, start, `“${titleOf(value.info)}” and “${titleOf(from.info)}”`);
  const period = Math.min(end.period ?? Number.POSITIVE_INFINITY, start.period ?? Number.POSITIVE_INFINITY);
  const wraps = Number.isFinite(period);
  const apart =
    end.origin - start.origin + ((end.remainder ?? 0) - (start.remainder ?? 0)) + (wraps ? end.zone - start.zone : 0);
  const values = new Float64Array(end.values.length);
  let wrapped = 0;
  value.column.each((cell, index, line) => {
    const size = Math.abs(end.values[index]) + Math.abs(start.values[index]) + Math.abs(apart);
    let length = withoutNoise(end.values[index] - start.values[index] + apart, size);
    if (wraps && (length < 0 || length >= period)) {
      const turned = length - period * Math.floor(length / period);
      const isNear = turned < period / 2 || period < DAY;
      if (isNear && end.extent === start.extent) wrapped++;
      length = isNear ? withoutNoise(turned, size + period) : -1;
    }
    const fault = Number.isNaN(length) ? 'its start or end is not a time' : length < 0 && 'ends before it starts';
    values[index] = fault ? context.unusable.add(line, cell, fault) : length;
  });
  context.notes.add(`Each value is “${titleOf(value.info)}” minus “${titleOf(from.info)}”.`);
  if (!end.assumed) for (const note of endNotes) context.notes.add(note);
  if (wrapped) context.notes.add(`Rows that were taken to pass ${period < DAY ? 'the hour' : 'midnight'}: ${wrapped}.`);
  return { values, unit: end.assumed ? null : 's', takesUnit: end.takesUnit || start.takesUnit };
}
