import { brief, refuse } from '#framework';
import { sum } from '#math/grid';
import { clockText } from '#text/clock-text';
import { DAY, HOUR } from '#text/dates';
import { isNumeral } from '#text/numerals';
import { quoted } from '#text/shorten';
import { counted, listed, withCommas } from '#text/with-commas';
import { ARRIVALS, MAX_INTERVALS, SERVERS, type StaffingParams } from '../parameters';
import { type Row, rowsOf, stampIn } from './cells';
import { columnsOf } from './columns';
import { countsIn } from './counts';
import { clockTimes, evenStep, lengthText, type Times } from './times';

export interface PastedDay {
  arrivals: number[];
  servers?: number[];
  times?: Times;
  /** What was left out, in sentences. */
  notes: string[];
}

/** A first count that is mistyped or missing must not pass for a heading. */
const BAD_COUNT = /^(-?\d\S*|[-#?].*|n\/?a|nan|null|none|inf)$/i;
const TOTAL = /^(grand |sub)?totals?\b|^sum(me)?\b/i;

/** Parts the headings, and any title above them, from the intervals. */
function tableOf(all: Row[], notes: string[]): { headings?: string[]; rows: Row[] } {
  const isRecord = ({ cells }: Row): boolean =>
    cells.some(isNumeral) || (stampIn(cells[0] ?? '')?.hasTime ?? (cells.length === 1 && BAD_COUNT.test(cells[0])));
  const first = all.findIndex(isRecord);
  if (!all.some(({ cells }) => cells.some(isNumeral)))
    refuse(
      'There are no counts in this. Paste each interval’s arrivals beside its time, or open a log on the page “Fit your data”.',
    );
  // One cell above several columns is a title.
  const above = all.slice(0, first).findLast(({ cells }) => cells.some((cell) => /\p{L}/u.test(cell)))?.cells;
  const headings = above && above.length > 1 ? above : undefined;
  const isBare = above?.length === 1 && all[first].cells.length === 1;
  const top = isBare ? all.slice(0, first).findLastIndex(({ cells }) => cells.some(Boolean)) + 1 : first;
  if (isBare) notes.push(`${quoted(all[top - 1].cells[0])} is taken for a heading.`);
  let rows = all.slice(top);
  const total = rows.findIndex(({ cells }) => cells.some((cell) => TOTAL.test(cell)));
  if (total > 0 && !rows.slice(total + 1).some(isRecord)) {
    notes.push(`${rows[total].name}, the total, is left out.`);
    rows = rows.slice(0, rows.slice(0, total).findLastIndex(isRecord) + 1);
  }
  // Beside times, a missing row shows as a gap. In a bare column it would move all the later intervals.
  if (rows[0].cells.some(stampIn)) rows = rows.filter(({ cells }) => cells.some(Boolean));
  if (rows.length > MAX_INTERVALS) {
    refuse(
      `${rows[MAX_INTERVALS].name} is past the limit of ${withCommas(MAX_INTERVALS)} intervals. Paste fewer days, or use longer intervals.`,
    );
  }
  return { headings, rows };
}

/** The unit of times that are plain numbers: Unix seconds, a spreadsheet's days, or what the heading says. */
function secondsEach(heading: string, first: number): number | undefined {
  if (first > 1e9) return 1;
  if (first > 30_000 && first < 80_000) return DAY;
  return /^\W*h/i.test(heading) ? HOUR : /min/i.test(heading) ? 60 : undefined;
}

/** Numbers in place of clock times. Without a unit they only count the rows, and are checked for gaps. */
function numberedTimes(rows: Row[], column: number, heading: string): Times | undefined {
  const values = countsIn(rows, column, { ...ARRIVALS, limit: 1e10 }, 'the time');
  const isHhmm =
    values.length > 2 && rows.every(({ cells }, i) => /^\d{3,4}$/.test(cells[column]) && values[i] % 100 < 60);
  if (isHhmm && /time|start|interval/i.test(heading))
    return clockTimes(
      rows,
      rows.map(({ cells }) => cells[column].replace(/\d\d$/, ':$&')),
    );
  const unit = secondsEach(heading, values[0]);
  const steps = values.slice(1).map((value, i) => {
    const step = Math.round((value - values[i]) * (unit ?? 1000));
    return unit === HOUR && step <= -DAY / 2 ? step + DAY : step;
  });
  const step = evenStep(rows, values.map(String), steps, unit ? lengthText : (each) => brief(each / 1000));
  return unit ? { start: Math.round(values[0] * unit) % DAY, step } : undefined;
}

/** Reads a day from a spreadsheet or a CSV file. A Refusal names the row at fault and the cure. */
export function readDay(text: string): PastedDay {
  const notes: string[] = [];
  const { headings, rows } = tableOf(rowsOf(text), notes);
  const { arrivals, servers, clock, date, numbered, unused } = columnsOf(rows, headings);
  const stamps = rows.map(({ cells }) => [date, clock].flatMap((j) => (j !== undefined && cells[j]) || []).join(' '));
  if (unused.length > 0) notes.push(`Not used: ${listed(unused.map((j) => quoted(headings?.[j] ?? '')))}.`);
  return {
    times:
      numbered === undefined
        ? ((clock ?? date) !== undefined && clockTimes(rows, stamps)) || undefined
        : numberedTimes(rows, numbered, headings?.[numbered] ?? ''),
    arrivals: countsIn(rows, arrivals, ARRIVALS, 'the number of arrivals'),
    ...(servers !== undefined && { servers: countsIn(rows, servers, SERVERS, 'the number of servers') }),
    notes,
  };
}

/** The parameters with a pasted day in place of theirs, and an account of the change in sentences. */
export function withDay(params: StaffingParams, day: PastedDay): { params: StaffingParams; report: string[] } {
  const { arrivals, times } = day;
  const { servers: before, ...rest } = params;
  const servers = day.servers ?? (before?.length === arrivals.length ? before : undefined);
  const start = times ? clockText(times.start) : params.start;
  const interval = times?.step ? (times.step * params.hour) / HOUR : params.interval;
  const length = lengthText(Number(((interval / params.hour) * HOUR).toPrecision(9)));
  const total = brief(sum(arrivals), 7);
  const report = [
    `Read ${counted(arrivals.length, 'interval')}${times?.step ? ` of ${length}` : ''}${times ? ` from ${start}` : ''}, with ${total} arrivals in all${day.servers ? ', and your roster' : ''}.`,
    !times?.step &&
      `The intervals still last ${length}${!times && start ? ` and start at ${start}` : ''}. Change that below if need be.`,
    before && !servers && 'Your roster had another length, and is removed. Undo brings it back.',
    params.demand !== 1 && 'The demand factor is 1 again.',
    ...day.notes,
  ];
  return {
    params: { ...rest, arrivals, start, interval, demand: 1, ...(servers && { servers }) },
    report: report.filter((sentence) => typeof sentence === 'string'),
  };
}
