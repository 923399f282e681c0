import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '#math/grid';
import { readText, rounded } from '../reading/testing/reading';
import { rateCharts } from './rate-charts';
import { spanOf, timeText } from './time-text';
import { windowOf } from './window';
import { windowed } from './within';

/** Friday and Monday, from 9 to 12 in a zone east of Greenwich: every 10 minutes, but every 2 from 10 to 11. */
const MINUTES = Array.from({ length: 180 }, (_, minute) => minute).filter(
  (minute) => minute % (minute >= 60 && minute < 120 ? 2 : 10) === 0,
);
const LOG = [
  'at,took',
  ...[15, 18].flatMap((day) =>
    MINUTES.map(
      (minute) => `${new Date(Date.UTC(2024, 2, day, 9, minute)).toISOString().replace('Z', '+02:00')},${minute + 1}`,
    ),
  ),
].join('\n');
const arrivals = readText(LOG, 'timestamps');

it("gives the span and the rate on the file's own clock", () => {
  expect(spanOf(arrivals.timeline).text).toBe(
    '84 arrivals in 3.12\u00a0d, from 2024-03-15 09:00 to 2024-03-18 11:50: 1.11 per hour.',
  );
});

it.each([
  ['busy-hour', 29],
  ['2024-03-18 10:00..11:00', 29],
  ['2024-03-18T10:00..2024-03-18T10:30', 14],
  ['1h..2h', 29],
  ['10min', 4],
  ['daily-busy-hour', 59],
  ['10:00..11:00', 59],
  ['10:00-11:00', 59],
  ['10:00 - 11:00', 59],
  ['10:00 AM—11:00 AM', 59],
  ['2024-03-18 10:00-11:00', 29],
  ['2024-03-18 10:00-2024-03-18 10:30', 14],
  ['1h-2h', 29],
  ['60 min-120 min', 29],
])('fits %s with no gap over a night or a weekend', (window, gaps) => {
  expect(rounded(windowed(arrivals, window).arrivals)).toEqual(new Array(gaps).fill(120));
});

it('keeps the work of the rows that arrived in the window', () => {
  expect(rounded(windowed(arrivals, '10:00..10:05').rowsOf(readText(LOG, 'service')))).toEqual([
    61, 63, 65, 61, 63, 65,
  ]);
});

it.each([0.3, 1.7e9 + 0.3])('takes an arrival on the start of a window, and none on its end, from %d', (first) => {
  const ticks = readText(
    Array.from({ length: 60 }, (_, tick) => (first + tick / 10).toFixed(1)).join('\n'),
    'timestamps',
  );
  const countIn = (window) => windowed(ticks, window).arrivals.values.length + 1;
  for (let from = 0; from < 50; from++) expect(countIn(`${100 * from}ms..${100 * from + 700}ms`)).toBe(7);
  expect(['300ms', '0.7s', '1.1s'].map(countIn)).toEqual([3, 7, 11]);
});

it('finds the daily busy hour by its rate, where the log covers other hours more often', () => {
  const minutes = Array.from({ length: 36 * 60 }, (_, minute) => minute);
  const kept = minutes.filter((minute) => minute % (Math.floor(minute / 60) === 15 ? 2 : 3) === 0);
  const { timeline } = readText(kept.map((minute) => 1_715_558_400 + 60 * minute).join('\n'), 'timestamps');
  expect(windowOf('daily-busy-hour', timeline).text).toBe('15:00 to 16:00 on each day');
});

it.each([
  [0.0008957, 'h', '3.22 s'],
  [54_815, 's', '15.2 h'],
  [260, 's', '260 s'],
  [40, 'us', '40 µs'],
  [2e9, 'ns', '2 s'],
  [0.004, null, '0.004'],
])('writes %d %s as %s', (time, unit, text) => {
  expect(timeText(time, unit).replace('\u00a0', ' ')).toBe(text);
});

it('takes a window over midnight', () => {
  const night = readText(
    ['18 23:30', '19 00:30', '19 12:00', '19 23:30', '20 00:30'].map((at) => `2024-03-${at}`).join('\n'),
    'timestamps',
  );
  expect(rounded(windowed(night, '23:00..01:00').arrivals)).toEqual([3600, 3600, 3600]);
});

it.each([
  ['lunch', 'Write busy-hour'],
  ['03/04 10:00..11:00', 'Write busy-hour'],
  ['10-11', 'Write busy-hour'],
  ['13:00..14:00', 'Too few arrivals'],
])('refuses the window %j', (window, message) => {
  expect(() => windowed(arrivals, window)).toThrow(message);
});

it('draws rates whose area is the number of arrivals, and finds the busiest stretch that a search does', () => {
  const times = fc.uniqueArray(fc.integer({ min: 0, max: 5e5 }), { minLength: 3, maxLength: 60 });
  const units = { second: 1, minute: 60, hour: 3600, day: 86_400 };
  const secondsIn = (label) => units[/second|minute|hour|day/.exec(label.toLowerCase())[0]];
  const property = fc.property(times, (seconds) => {
    const { timeline } = readText(seconds.map((second) => 1.7e9 + second).join('\n'), 'timestamps');
    const [{ x, y, series }] = rateCharts(timeline);
    const area = sum(series[0].y.map((rate, at) => (at % 2 ? rate * (series[0].x[at] - series[0].x[at - 1]) : 0)));
    expect((area * secondsIn(x.label)) / secondsIn(y.label)).toBeCloseTo(seconds.length, 6);
    const within = (from) => timeline.times.filter((time) => time >= from && time < from + 3600).length;
    expect(within(windowOf('busy-hour', timeline).from)).toBe(Math.max(...[...timeline.times].map(within)));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('averages a day over the days that were open', () => {
  const { series, y } = rateCharts(arrivals.timeline)[1];
  expect([y.label, ...[8, 9, 10, 11].map((hour) => series[0].y[2 * hour])]).toEqual(
    ['Arrivals per hour', 0, 6, 30, 6].map((value) => (typeof value === 'number' ? expect.closeTo(value, 9) : value)),
  );
});
