import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { expectRising, panelsAt, stableScenarios } from '../../testing/claims';
import { answer, complete, station } from '../shared/testing/networks';
import { model } from './model';
import { PAPER_EXAMPLE, SINGLE_SERVERS } from './presets';

test('both reconstructions of section 3 give its queue lengths, so its servers are no error of the paper', () => {
  for (const params of [PAPER_EXAMPLE, SINGLE_SERVERS]) {
    const { stationJobs } = answer(model, params).measures;
    for (const [i, printed] of [0.412, 2.705, 6.777].entries())
      expect(Math.abs(stationJobs[i] - printed)).toBeLessThan(0.001);
  }
  const rates = SINGLE_SERVERS.classes[0].serviceTimes.map((time) => Number((1 / time).toPrecision(4)));
  expect(model.figures.example.notice).toContain(`${rates[0]}, ${rates[1]} and ${rates[2]}`);
});

test('the corrections’ numbers are the solver’s', () => {
  const { arrivalRate, meanJobs, totalJobs, meanResponseTime } = answer(model, PAPER_EXAMPLE).measures;
  const corrections = JSON.stringify(model.text.corrections);
  expectClose([arrivalRate[0][2], arrivalRate[1][1]], [0.385, 0.1575]);
  for (const quoted of [meanJobs[0][2].toFixed(3), totalJobs.toFixed(3), meanResponseTime.toFixed(5)])
    expect(corrections).toContain(quoted);
});

test('a single server at 90% holds nine times as many jobs as one at 50%', () => {
  const classes = [{ arrivals: [1, 0], serviceTimes: [0.9, 0.5], visits: [1, 1] }];
  expectClose(answer(model, { stations: [station('fcfs'), station('ps')], classes }).measures.stationJobs, [9, 1]);
});

test('utilizations rise in straight lines, response times ever faster, and slots change no queue', () => {
  for (const params of stableScenarios(model)) {
    if (params.stations.some(({ capacity }) => capacity)) continue;
    const [times, loads] = panelsAt(model, 'load', params);
    const { x, y, simulatedOnly } = times.series.at(-1);
    if (simulatedOnly) continue;
    for (const { y: U } of loads.series)
      expectClose(
        U,
        x.map((rate) => (rate * U[0]) / x[0]),
      );
    expectRising(
      y.slice(1).map((R, n) => (R - y[n]) / (x[n + 1] - x[n])),
      params,
    );
  }
  const { stations } = complete(model, {});
  expect(answer(model, { stations: stations.map((each) => ({ ...each, slots: 1 })) }).measures.meanJobs).toEqual(
    answer(model, {}).measures.meanJobs,
  );
});

test('an overload names the worst station first, however many there are', () => {
  const serviceTimes = [1.13, 1.01, 1.02, 1.03, 1.04, 1.05, 0.5, 1.35];
  const classes = [{ arrivals: serviceTimes.map(() => 1), serviceTimes }];
  const { message } = answer(model, { stations: serviceTimes.map((_, i) => ({ name: `S${i}` })), classes }).refused;
  expect(message.match(/S\d/g)).toEqual(['S7', 'S0', 'S5', 'S4', 'S3', 'S2', 'S1']);
  expect(message).not.toMatch(/Blocking/);
});

test('with blocking, the limit that an overload names is not promised to be enough', () => {
  const stations = [station('fcfs'), { ...station('fcfs'), capacity: 1, whenFull: 'block' }];
  const classes = [
    {
      arrivals: [2, 0],
      serviceTimes: [1, 1],
      routing: [
        [0, 1],
        [0, 0],
      ],
    },
  ];
  expect(answer(model, { stations, classes }).refused.message).toMatch(/below 1 \(.*Blocking may lower/);
});
