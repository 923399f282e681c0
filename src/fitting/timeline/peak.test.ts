import { expect, it } from 'vitest';
import { UNWATCHED } from '#framework';
import { modulatedPoisson, withRate } from '#math/arrival-process';
import { openAny } from '#scenario/answer';
import { seededRandom } from '#simulation/random';
import { examine } from '../examine';
import { readText } from '../reading/testing/reading';
import { checkByReplay } from '../sizing/check';
import { sizeServers } from '../sizing/servers';
import { answerWarnings, traceOf } from '../sizing/trace';
import { exponential, gapsOf } from '../testing/samples';
import { dayLink, loggedDay, variationOf } from './day';
import { peakWarning } from './peak';
import { windowed } from './within';

const MONDAY = Date.UTC(2024, 4, 13) / 1000;

/** Arrivals at `rateAt(hour of the day)` an hour, which is at most `top`, by thinning. */
function timesOf(rateAt, top, days, seed = 1, gap = exponential) {
  const [random, times] = [seededRandom(seed), []];
  for (let hour = gap(random) / top; hour < 24 * days; hour += gap(random) / top)
    if (random.uniform() * top < rateAt(hour % 24)) times.push(3600 * hour);
  return times;
}

const warningOf = (times) => peakWarning({ times: Float64Array.from(times), origin: MONDAY, extent: 'year' });
const wave = (mean) => (hour) => mean * (1 + 0.8 * Math.cos(((hour - 14.5) * Math.PI) / 12));

it.each([
  ['one hour', (hour) => (hour >= 14 && hour < 15 ? 120 : 58), 120, /14:00 to 15:00/],
  ['office hours', (hour) => (hour >= 9 && hour < 17 ? 100 : 0), 100, /from (09|1[0-6]):/],
  ['a wave in a thin log', wave(4), 8, /from 1\d:/],
])('finds a daily peak of %s', (_, rateAt, top, when) => {
  expect(warningOf(timesOf(rateAt, top, 7))).toMatch(when);
});

it('seldom finds one in steady traffic, bursty or not, over whole days or not', () => {
  const bursts = () => gapsOf(withRate(modulatedPoisson([1, 6], [0.2, 0.8]), 1));
  const warnings = Array.from({ length: 60 }, (_, seed) =>
    warningOf(timesOf(() => 20, 20, [1.5, 3.2, 7][seed % 3], seed, seed % 2 ? bursts() : exponential)),
  );
  expect(warnings.filter(Boolean).length).toBeLessThanOrEqual(2);
});

it("says that a week's answer misses its peak, and no longer when the busy hour is fitted", () => {
  const random = seededRandom(2);
  const rows = timesOf(wave(62), 112, 7).map(
    (time) => `${(MONDAY + time).toFixed(3)},${(180 * random.exponential()).toFixed(2)}`,
  );
  const [works, times] = ['service', 'timestamps'].map((role) => readText(['at,took_s', ...rows].join('\n'), role));
  const sized = (serviceTimes, arrivalTimes) => {
    const [service, arrivals] = [examine(serviceTimes, 'service'), examine(arrivalTimes, 'timestamps')];
    const sizing = sizeServers({ ...service.forModels, ...arrivals.forModels });
    const { verdict } = checkByReplay(traceOf(service, arrivals, true), sizing, 's', UNWATCHED);
    return { count: sizing.count, verdict, warnings: answerWarnings(service, arrivals, true) };
  };
  const hour = windowed(times, 'daily-busy-hour');
  const [week, peak] = [sized(works, times), sized(hour.rowsOf(works), hour.arrivals)];
  expect(week).toMatchObject({
    verdict: expect.stringContaining('too low'),
    warnings: [expect.stringContaining('peak')],
  });
  expect([peak.count > week.count, peak.warnings]).toEqual([true, []]);
});

function logOf(times, extent = 'year') {
  const timeline = { times: Float64Array.from(times), origin: MONDAY, extent };
  return { timeline, values: timeline.times.slice(1).map((time, i) => time - times[i]) };
}

it('hands several days to the staffing model as an average day, and says that the rate varies', async () => {
  // Every 20 s from 09:00 and every 10 s from 12:00 until 13:00, on Monday, Tuesday and Thursday.
  const hours = [9, 10, 11, 12].flatMap((hour) => {
    const count = hour === 12 ? 360 : 180;
    return Array.from({ length: count }, (_, i) => hour + (i + 0.5) / count);
  });
  const log = logOf([0, 1, 3].flatMap((day) => hours.map((hour) => 3600 * (24 * day + hour))));
  const day = loggedDay(log.timeline);
  expect(day).toMatchObject({ start: '09:00', interval: 1800, arrivals: [90, 90, 90, 90, 90, 90, 180, 180] });
  expect(variationOf(log, day)).toMatch(/180 arrivals, against a mean of 113/);
  const { model } = await openAny('#/staffing');
  const opened = async (values, unit) => (await openAny(dayLink(model, day, { values, report: { unit } }))).scenario;
  expect(await opened([100, 200], 's')).toMatchObject({
    unit: 'min',
    params: { meanService: 2.5, interval: 30, start: '09:00' },
  });
  expect(await opened([40, 60], 'ms')).toMatchObject({
    unit: 's',
    params: { meanService: 0.05, deadline: 0.02, interval: 1800, hour: 3600 },
  });
});

it('scales up the ends of a short log, and finds no variation at a constant rate', () => {
  const steady = Array.from({ length: 1150 }, (_, i) => 9 * 3600 + 125 + 3 * i);
  expect(loggedDay(logOf(steady).timeline)).toMatchObject({
    start: '09:00',
    interval: 300,
    arrivals: new Array(12).fill(expect.closeTo(100, -0.5)),
  });
  expect(loggedDay(logOf(steady, 'count').timeline).start).toBe('');
  expect(loggedDay(logOf([0, 1, 2, 30]).timeline)).toBeUndefined();
  const poisson = logOf(timesOf(() => 200, 200, 3));
  expect(variationOf(poisson, loggedDay(poisson.timeline))).toBeUndefined();
});
