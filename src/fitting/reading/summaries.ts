import { refuse } from '#framework';
import { PROBED_ROWS } from './limits';
import { type ColumnInfo, fractionOf, titleOf } from './table/columns';
import { isDated } from './table/instants';
import { namesDate, namesOther, namesTime, wordsOf } from './table/names';
import { ask } from './types';

const NEEDED = 'A fit needs one row for each request, with its own time';

const REPORTS: [form: RegExp, what: string, cure?: string][] = [
  [
    /^# TYPE \S+ (histogram|summary|counter|gauge)|^[\w:]+\{.*\b(le|quantile)="[^"]+".*\} \S/m,
    "These are Prometheus's totals and buckets",
    "the server's access log",
  ],
  [/\.{3,}: +avg=.* med=/, "This is k6's closing summary", 'what k6 writes with --out csv=FILE'],
  [
    /^\s*(Latency [Dd]istribution|Percentage of the requests served|Value +Percentile +TotalCount|Thread Stats +Avg)/m,
    "This is a load tester's report",
  ],
  [/^(Type +)?Name +# reqs/m, "These are Locust's statistics"],
  [/^summary [+=] +\d+ in /m, "These are JMeter's running totals", 'what JMeter writes with -l FILE'],
];

const PERCENTILE = /(^| )(p ?(50|75|9\d+)|\d\d+%|\d\dth|pct ?\d+|percentile|quantile)( |$)/;
const STATISTIC = /(^| )(avg|aht|asa|average|mean|median|std ?dev)( |$)/;
const VOLUME =
  /^(total |num |n |number of |no of )?(count|freq(uency)?|samples|requests?( count| s)|requests|reqs|rps|throughput|calls( offered| count| handled)?|incoming calls|offered|arrivals|hits|volume)$/;
/** Among other words, these outweigh a name's hint of a time or an id: `calls per hour`, `order_count`. */
const COUNTED = /(^| )(count|calls|requests|arrivals|served|interactions|rate|per)( |$)|^value$/;
const BUCKET = /^(le|bucket|bin|upper|lower)( |$)/;

export function refuseSummary(what: string, cure = "an access log, or a load tester's raw results"): never {
  refuse(`${what}. ${NEEDED}, as in ${cure}.`);
}

/** Refuses a tool's summary report, which has no individual requests. */
export function checkIsNoReport(probe: string): void {
  for (const [form, what, cure] of REPORTS) if (form.test(probe)) refuseSummary(`${what}, not measurements`, cure);
}

function named(columns: ColumnInfo[], form: RegExp): ColumnInfo[] {
  return columns.filter(({ name }) => form.test(wordsOf(name)));
}

/** Refuses a table each of whose rows sums up many requests, such as Locust's history or JMeter's aggregate report. */
export function checkIsNoSummary(columns: ColumnInfo[]): void {
  const [percentiles, volumes] = [named(columns, PERCENTILE), named(columns, VOLUME)];
  const statistics = [PERCENTILE, STATISTIC, BUCKET, /^user count$/].flatMap((form) => named(columns, form));
  if (percentiles.length < 3 && (volumes.length === 0 || statistics.length === 0)) return;
  const shown = [...volumes.slice(0, 1), ...statistics].slice(0, 2).map((column) => `“${titleOf(column)}”`);
  refuseSummary(`Each row sums up many requests, as ${shown.join(' and ')} show`);
}

/** Whether the steps repeat, as between the rows of a report by the interval. Each interval may have several rows. */
function isEven(steps: number[]): boolean {
  const moves = [...steps.keys()].filter((at) => steps[at] !== 0);
  const period = Math.round(steps.length / moves.length);
  const repeats = (at: number): boolean => Math.abs(steps[at + period] / steps[at] - 1) < 0.02;
  return fractionOf(moves.slice(0, -1), repeats) > 0.6;
}

/** The other columns whose values vary, and do not just number the rows. */
function varyingBeside(chosen: ColumnInfo, columns: ColumnInfo[]): ColumnInfo[] {
  const numbersRows = (cells: string[]): boolean =>
    fractionOf(cells, (cell, at) => Number(cell) - Number(cells[at - 1]) === 1) >= 0.5;
  return columns.filter(
    ({ values, index }) => index !== chosen.index && new Set(values).size > 2 && !numbersRows(values),
  );
}

/** Refuses a column of durations that is itself a count or a statistic, or that only labels the counts beside it. */
export function checkIsNoTally(chosen: ColumnInfo, columns: ColumnInfo[], values: Float64Array): void {
  const isStatistic = named([chosen], STATISTIC).length > 0 && named(columns, /(^| )max( |$)/).length > 0;
  const isCount = named([chosen], VOLUME).length > 0 && !chosen.unit && columns.some(isDated);
  if (isStatistic || isCount || named([chosen], PERCENTILE).length > 0)
    refuseSummary(`“${titleOf(chosen)}” sums up many requests in each row`);
  const steps = [...values.subarray(1, PROBED_ROWS)].map((value, at) => value - values[at]);
  const [counts] = named(varyingBeside(chosen, columns), VOLUME);
  if (counts && steps.length > 1 && (isEven(steps) || steps.every((step) => step > 0)))
    refuseSummary(`“${titleOf(counts)}” counts many requests in each row`);
}

function mayCount(column: ColumnInfo): boolean {
  const { name, values } = column;
  if (column.kind !== 'number' || isDated(column)) return false;
  const isWhole = values.every((cell) => /^\d+([, ']\d{3})*([.,]0+)?$/.test(cell));
  return COUNTED.test(wordsOf(name)) || (isWhole && !namesTime(name) && !namesDate(name) && !namesOther(name));
}

/** Stops at evenly spaced times that stand beside counts. It refuses them if the counts' name leaves no doubt. */
export function checkIsOneEach(chosen: ColumnInfo, columns: ColumnInfo[], interarrivals: Float64Array): void {
  if (!isEven([...interarrivals.subarray(0, PROBED_ROWS)])) return;
  const others = varyingBeside(chosen, columns);
  const [counts, doubtful] = [named(others, VOLUME)[0], others.find(mayCount)];
  if (counts) refuseSummary(`“${titleOf(counts)}” counts many requests in each row`);
  if (!doubtful || interarrivals.length < 5) return;
  const doubt = `The times are evenly spaced, so “${titleOf(doubtful)}” may count many requests in each interval`;
  ask('holds', `${doubt}. ${NEEDED}. Is each row one request?`, [
    { value: 'timestamps', label: 'one request in each row' },
  ]);
}
