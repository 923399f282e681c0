/** A date and time as written, before the order of day and month is known. */
export interface Stamp {
  /** Null for a time of day alone. */
  date: CalendarDate | null;
  /** Whole seconds since midnight, less the zone's offset. */
  seconds: number;
  fraction: number;
  hasTime: boolean;
  /** Seconds east of Greenwich. Null where no zone is given. */
  zone: number | null;
}

export interface CalendarDate {
  year: number | null;
  month: number;
  day: number;
  /** Written like 03/04, so that `month` and `day` may be the other way round. */
  swappable: boolean;
}

export const HOUR = 3600;
export const DAY = 86_400;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** Hours east of Greenwich. Only a change of zone within a file affects the interarrival times. */
const ZONES = new Map(
  Object.entries({ Z: 0, UT: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3 })
    .concat(Object.entries({ MSK: 3, IST: 5.5, JST: 9, KST: 9, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 }))
    .concat(Object.entries({ EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 })),
);

const PLAIN_ISO = /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?Z?$/;
const TIME =
  /(?:^|[T_:]|,? +|(?<=\d{4})-)(\d\d?):(\d\d)(?::(\d\d))?(?:[.,](\d+))?(?: ?([ap])\.?m\.?)?(?: ?([a-z]{1,4}))?(?: ?([+-])(\d\d?):?(\d\d)?)?(?: \(?[a-z]{3,4}\)?)?(?: (\d{4}))?$/i;
/** The colon after an access log's year, which would otherwise pass for one within the time. */
const LOG_COLON = /(?<=\/\d{4}):/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)[T_ -]?(\d\d)(\d\d)(\d\d)(?=$|[.,Z+-])/;
const SHORT_COMPACT = /^((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:([01]\d|2[0-3])([0-5]\d))?$/;
/** `18-03-2024 8.09`, as spreadsheets write it in India, Italy and Finland. */
const DOTTED_TIME = /^(\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4},?[ T]\d\d?)\.(\d\d)(?:\.(\d\d))?(?![^ .,Z+-])/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i;
/** A spreadsheet may take 20240315 for a number, and write 20,240,315. */
const GROUPED = /^\d{2,3}(?:[,. '’]\d{3}){2,3}$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?|[a-z]{3,9})\2(\d\d?)$/i;
const ALL_DIGITS = /^(\d\d?)([-/.])(\d\d?)(?:\2(\d{4}|\d\d))?$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?(?:,?[-/ ]?(\d{4}|\d\d))?$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/ ]+(\d\d?)(?:st|nd|rd|th)?(?:,?[-/ ](\d{4}))?$/i;

/** `20240315` or `202403151030` in ISO's extended form, or null. One such cell may still be a plain number. */
export function spelledOut(cell: string): string | null {
  const digits = GROUPED.test(cell) ? cell.replace(/\D/g, '') : cell;
  const [, year, month, day, hour, minute] = SHORT_COMPACT.exec(digits) ?? [];
  return year ? `${year}-${month}-${day}${hour ? `T${hour}:${minute}` : ''}` : null;
}

function monthNumber(text: string): number {
  return Number(text) || MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}

function calendarDate(year: string | undefined, month: string, day: string, swappable = false): CalendarDate | null {
  const century = year?.length === 2 ? (Number(year) < 70 ? 2000 : 1900) : 0;
  const date = { year: year ? century + Number(year) : null, month: monthNumber(month), day: Number(day), swappable };
  return date.month > 0 ? date : null;
}

function parseDate(text: string, hasTime: boolean, lateYear: string | undefined): CalendarDate | null {
  const iso = YEAR_FIRST.exec((hasTime && spelledOut(text)) || text);
  if (iso) return calendarDate(iso[1], iso[3], iso[4]);
  const digits = ALL_DIGITS.exec(text);
  if (digits) {
    const [, first, mark, second, year] = digits;
    if (!year && !hasTime && mark !== '/') return null;
    // Dates with dots have the day first wherever they are used.
    return mark === '.' ? calendarDate(year, second, first) : calendarDate(year, first, second, true);
  }
  const named = text.replace(WEEKDAY, '');
  const dayFirst = DAY_THEN_NAME.exec(named);
  if (dayFirst) return calendarDate(dayFirst[3] ?? lateYear, dayFirst[2], dayFirst[1]);
  const monthFirst = NAME_THEN_DAY.exec(named);
  return monthFirst && calendarDate(monthFirst[3] ?? lateYear, monthFirst[1], monthFirst[2]);
}

/** The last date parsed. It is cached because a log has thousands of rows for each date. */
let last: { key: string; date: CalendarDate | null } = { key: '', date: null };

function rememberedDate(text: string, lateYear: string | undefined): CalendarDate | null {
  const key = lateYear ? `${text} ${lateYear}` : text;
  if (key !== last.key) last = { key, date: parseDate(text, true, lateYear) };
  return last.date;
}

export function hasDottedTime(cell: string): boolean {
  return DOTTED_TIME.test(cell);
}

function withColons(text: string): string {
  if (text.includes(':')) return text.replace(LOG_COLON, ' ');
  return text
    .replace(COMPACT, '$1-$2-$3T$4:$5:$6')
    .replace(DOTTED_TIME, (_, start, minutes, seconds = '00') => `${start}:${minutes}:${seconds}`);
}

/** A timestamp's date as written, without its time. */
export function dateIn(cell: string): string {
  const text = withColons(cell.replace(/^\[|\]$/g, ''));
  const time = TIME.exec(text);
  return time ? `${text.slice(0, time.index)} ${time[10] ?? ''}`.trim() : text;
}

/** The commonest form by far, read by position for speed. */
function parsePlainIso(cell: string): Stamp | null {
  const pair = (at: number): number => 10 * (cell.charCodeAt(at) - 48) + cell.charCodeAt(at + 1) - 48;
  const date = rememberedDate(cell.slice(0, 10), undefined);
  const isZoned = cell.endsWith('Z');
  let [digits, scale] = [0, 1];
  for (let at = 20; at < cell.length - Number(isZoned); at++, scale *= 10)
    digits = 10 * digits + cell.charCodeAt(at) - 48;
  const seconds = pair(11) * 3600 + pair(14) * 60 + pair(17);
  return date && { date, seconds, fraction: digits / scale, hasTime: true, zone: isZoned ? 0 : null };
}

/** ISO 8601, access-log, mail, syslog and spreadsheet dates, or a time of day. Null for anything else. */
export function parseStamp(cell: string): Stamp | null {
  if (PLAIN_ISO.test(cell)) return parsePlainIso(cell);
  const bare = cell.startsWith('[') ? cell.replace(/^\[|\]$/g, '') : cell;
  const text = withColons(bare);
  const time = TIME.exec(text);
  if (!time) {
    const date = parseDate(text, false, undefined);
    return date && { date, seconds: 0, fraction: 0, hasTime: false, zone: null };
  }
  const [, first, second, third, digits, half, zone, sign, zoneHours, zoneMinutes = 0, lateYear] = time;
  const date = time.index > 0 ? rememberedDate(text.slice(0, time.index), lateYear) : null;
  if (time.index > 0 && !date) return null;
  // Spreadsheets show a time with a fraction as mm:ss.0.
  const isShort = digits !== undefined && third === undefined;
  if (isShort && date) return null;
  const [hour, minute, seconds] = (isShort ? [0, first, second] : [first, second, third ?? 0]).map(Number);
  const hours = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const named = zone ? ZONES.get(zone.toUpperCase()) : 0;
  const pastMidnight = hour === 24 && minute + seconds > 0;
  if (named === undefined || hour > (half ? 12 : 24) || pastMidnight || minute > 59 || seconds > 60) return null;
  const offset = sign ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : named * 60;
  return {
    date,
    seconds: hours * 3600 + (minute - offset) * 60 + seconds,
    fraction: digits ? Number(`0.${digits}`) : 0,
    hasTime: true,
    zone: (zone ?? sign) ? offset * 60 : null,
  };
}

/** `parseStamp` where a date is expected, so that a number such as 20240315 is taken for one. */
export function parseExpectedStamp(cell: string): Stamp | null {
  return parseStamp(cell.includes(':') ? cell : (spelledOut(cell) ?? cell));
}

/** Seconds from 1970 to the date's midnight; NaN if the calendar has no such day. */
export function midnightOf(year: number, month: number, day: number): number {
  const start = Date.UTC(year, month - 1, day);
  return month >= 1 && month <= 12 && day >= 1 && start < Date.UTC(year, month, 1) ? start / 1000 : Number.NaN;
}
