import { refuse } from '#framework';
import { type ColumnInfo, choiceOf, findColumn, requireColumn, titleOf } from '../table/columns';
import { mayBeInstants } from '../table/instants';
import { type Answers, ask } from '../types';
import { startsFor } from './choose-column';

/** The answer that says that the values are durations, although they look like points in time. */
export const NO_START = 'none';

/** The column to subtract from `end`, if any. It asks before treating points in time as durations. */
export function startOf(
  end: ColumnInfo,
  columns: ColumnInfo[],
  { since, unit = end.unit }: Answers,
): ColumnInfo | undefined {
  if (since !== undefined && (since !== NO_START || findColumn(columns, since))) {
    const start = requireColumn(columns, since);
    if (start.index !== end.index) return start;
    refuse(`“${titleOf(end)}” cannot be both the start and the end. Choose two columns.`);
  }
  const starts = startsFor(end, columns);
  if (end.kind === 'date' && (starts.length === 0 || since)) {
    refuse(`The column holds dates, such as “${end.example}”, and not lengths of time. Read it as timestamps.`);
  }
  if (since || !mayBeInstants({ ...end, unit })) return undefined;
  const cure =
    starts.length > 0
      ? 'Which start should be subtracted?'
      : 'Read those as timestamps, or say that they are lengths of time.';
  ask('since', `“${titleOf(end)}” seems to hold points in time, such as “${end.example}”. ${cure}`, [
    ...starts.map(choiceOf),
    ...(end.kind === 'date' ? [] : [{ value: NO_START, label: 'none, as they are lengths of time' }]),
  ]);
}
