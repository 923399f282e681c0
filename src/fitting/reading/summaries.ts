import { Refusal } from '#framework';
import { PROBED_ROWS } from './limits';
import { type ColumnInfo, fractionOf, titleOf } from './table/columns';
import { wordsOf } from './table/names';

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
const STATISTIC = /(^| )(avg|average|mean|median|std ?dev)( |$)/;
const VOLUME =
  /^(total |num |n |number of |no of )?(count|freq(uency)?|samples|requests?( count| s)|requests|reqs|rps|throughput|calls( offered| count| handled)?|incoming calls|arrivals|hits|volume)$/;
const BUCKET = /^(le|bucket|bin|upper|lower)( |$)/;

export function refuseSummary(what: string, cure = "an access log, or a load tester's raw results"): never {
  throw new Refusal('invalid', `${what}. ${NEEDED}, as in ${cure}.`);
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
  const statistics = [
    ...percentiles,
    ...named(columns, STATISTIC),
    ...named(columns, BUCKET),
    ...named(columns, /^user count$/),
  ];
  if (percentiles.length < 3 && (volumes.length === 0 || statistics.length === 0)) return;
  const shown = [...volumes.slice(0, 1), ...statistics].slice(0, 2).map((column) => `“${titleOf(column)}”`);
  refuseSummary(`Each row sums up many requests, as ${shown.join(' and ')} show`);
}

/** Refuses a column that is itself a statistic, or that only labels the counts beside it. */
export function checkIsNoTally(
  chosen: ColumnInfo,
  columns: ColumnInfo[],
  values: Float64Array,
  areGaps: boolean,
): void {
  const opening = [...values.subarray(0, PROBED_ROWS)];
  const steps = areGaps ? opening : opening.slice(1).map((value, at) => value - opening[at]);
  if (
    named([chosen], PERCENTILE).length > 0 ||
    (named([chosen], STATISTIC).length > 0 && named(columns, /(^| )max( |$)/).length > 0)
  ) {
    refuseSummary(`“${titleOf(chosen)}” sums up many requests in each row`);
  }
  const counts = named(columns, VOLUME).find(
    ({ values: cells, index }) =>
      index !== chosen.index &&
      new Set(cells).size > 2 &&
      fractionOf(cells, (cell, at) => Number(cell) - Number(cells[at - 1]) === 1) < 0.5,
  );
  const isEven =
    fractionOf(steps, (step) => Math.abs(step - steps[steps.length >> 1]) <= 1e-6 * Math.abs(step) && step !== 0) > 0.8;
  const isOrdered = !areGaps && steps.every((step) => step > 0);
  if (counts && steps.length > 1 && (isEven || isOrdered))
    refuseSummary(`“${titleOf(counts)}” counts many requests in each row`);
}
