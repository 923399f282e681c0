import { refuse } from '#framework';
import { excerpt } from '#text/shorten';
import { type ColumnInfo, choiceOf, fractionOf, requireColumn, titleOf } from '../table/columns';
import { isBareClock, isDated, mayBeInstants } from '../table/instants';
import {
  namesDuration,
  namesEnd,
  namesInstant,
  namesOther,
  namesStart,
  namesTime,
  namesValue,
  wordsOf,
} from '../table/names';
import { ask, type Choice, type Role } from '../types';
import { holdsDays, mateOf } from './day-column';

export const NO_NUMBERS =
  'No numbers or dates were found. Give one measurement on each line, as CSV, JSON or plain text.';

const HOLDS: Record<Role, string> = {
  service: 'service times',
  interarrival: 'interarrival times',
  timestamps: 'arrival times',
};

function measured(columns: ColumnInfo[]): ColumnInfo[] {
  return columns.filter(({ kind, hidden }) => kind && !hidden);
}

/** Times of day, with or without their colons. */
function clocksIn(columns: ColumnInfo[]): ColumnInfo[] {
  const hasStamps = columns.some((column) => isDated(column) && !holdsDays(column));
  return measured(columns).filter((column) => {
    if (column.kind === 'clock') return !namesDuration(column.name) || mayBeInstants(column);
    return !holdsDays(column) && isBareClock(column) && (!hasStamps || namesStart(column.name));
  });
}

/** The columns that clearly hold points in time. */
export function instantsIn(columns: ColumnInfo[]): ColumnInfo[] {
  const clocks = clocksIn(columns);
  return measured(columns).filter((column) => {
    if (holdsDays(column) && clocks.length > 0) return false;
    return isDated(column) || clocks.includes(column) || (namesStart(column.name) && !namesOther(column.name));
  });
}

/** The columns that could be subtracted from this one. */
export function startsFor(end: ColumnInfo, columns: ColumnInfo[]): ColumnInfo[] {
  return measured(columns).filter((other) => other.index !== end.index && mayBeInstants(other) && !holdsDays(other));
}

/** A number that never changes, or that counts the rows, and whose name says nothing of time. */
function isLabel({ name, values }: ColumnInfo): boolean {
  const stepsBy = (step: number): boolean => values.every((cell, at) => Number(cell) === Number(values[0]) + step * at);
  return values.length >= 10 && !namesTime(name) && !namesValue(name) && (stepsBy(0) || stepsBy(1));
}

/** The columns that could hold this kind of data. Durations may also come from a column of end times. */
export function candidatesFor(role: Role, columns: ColumnInfo[]): ColumnInfo[] {
  const numbers = measured(columns).filter(({ name }) => !namesOther(name));
  if (role === 'timestamps') {
    const instants = instantsIn(columns);
    return instants.length > 0 ? instants : numbers;
  }
  const isEnd = (column: ColumnInfo): boolean => startsFor(column, columns).length > 0 && !namesStart(column.name);
  return numbers.filter(
    (column) =>
      !holdsDays(column) &&
      (column.unit !== undefined || !isLabel(column)) &&
      (!mayBeInstants(column) || isEnd(column)),
  );
}

export function choicesFor(role: Role, columns: ColumnInfo[]): Choice[] {
  return candidatesFor(role, columns).map((column) => {
    const { value, label } = choiceOf(column);
    return { value, label: role !== 'timestamps' && mayBeInstants(column) ? `${label}, minus a start time` : label };
  });
}

/** A column that has digits and the right name, but cannot be read. It may well be the one that was meant. */
function unreadableRival(role: Role, columns: ColumnInfo[]): ColumnInfo | undefined {
  return columns.find(({ kind, name, values, hidden }) => {
    if (kind || hidden || namesOther(name) || fractionOf(values, (cell) => /^\D{0,12}\d/.test(cell)) < 0.5)
      return false;
    if (role !== 'timestamps')
      return (
        namesDuration(name) &&
        !/^(service|response|work)$/.test(wordsOf(name)) &&
        fractionOf(values, (cell) => /^\d/.test(cell)) > 0.5
      );
    return namesInstant(name) || (namesTime(name) && !namesDuration(name)) || /\bdate/.test(wordsOf(name));
  });
}

/** Whether the only candidate can be taken without a question. */
function isEvident(column: ColumnInfo, role: Role, columns: ColumnInfo[]): boolean {
  const { name } = column;
  if (columns.length === 1) return true;
  if (role === 'timestamps') {
    const isAlone = measured(columns).length === 1;
    return instantsIn(columns).length > 0 ? isAlone || !namesEnd(name) : isAlone && !namesDuration(name);
  }
  const isAlone = measured(columns).every((other) => other === column || isDated(other));
  return (
    isAlone || namesValue(name) || (namesTime(name) && !/wait|queue|delay/.test(wordsOf(name))) || mayBeInstants(column)
  );
}

/** The column that was asked for, or else the only one that can play the role. */
export function chooseColumn(columns: ColumnInfo[], role: Role, wanted: string | undefined): ColumnInfo {
  const asked = wanted === undefined ? undefined : requireColumn(columns, wanted);
  if (asked && (role !== 'timestamps' || !holdsDays(asked) || clocksIn(columns).length === 0)) return asked;
  // If the user names a column of dates, the matching column of times of day is meant.
  const mate = asked && mateOf(asked, clocksIn(columns), 1);
  if (mate) return mate;
  const candidates = candidatesFor(role, columns);
  const rival = unreadableRival(role, columns);
  const doubt = rival
    ? `“${titleOf(rival)}” has cells such as “${excerpt(rival.example)}”, which cannot be read. `
    : '';
  const usable = measured(columns);
  if (!rival && candidates.length === 1 && isEvident(candidates[0], role, columns)) return candidates[0];
  if (candidates.length > 0) ask('column', `${doubt}Which column holds the ${HOLDS[role]}?`, choicesFor(role, columns));
  if (!rival && usable.length === 1 && (columns.length === 1 || !namesOther(usable[0].name))) return usable[0];
  if (usable.length === 0) refuse(`${doubt}${NO_NUMBERS}`);
  const cure =
    role === 'timestamps'
      ? 'when each request arrived'
      : "how long each request took, as nginx's $request_time and Apache's %D do";
  const listed = usable.slice(0, 10).map((column) => choiceOf(column).label);
  refuse(`${doubt}No column seems to hold ${HOLDS[role]}: there are ${listed.join(', ')}. Name one, or log ${cure}.`);
}
