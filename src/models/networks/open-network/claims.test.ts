import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { drawFigure } from '#scenario/draw';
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
  for (const quoted of [meanJobs[0][2].toFixed(3), totalJobs.toFixed(4), meanResponseTime.toFixed(5)])
    expect(corrections).toContain(quoted);
});

test('a single server at 90% holds nine times as many jobs as one at 50%', () => {
  const classes = [{ arrivals: [1, 0], serviceTimes: [0.9, 0.5], visits: [1, 1] }];
  expectClose(answer(model, { stations: [station('fcfs'), station('ps')], classes }).measures.stationJobs, [9, 1]);
});

test('utilizations rise in straight lines, response times ever faster, and slots change no queue', () => {
  const [times, loads] = drawFigure(model, 'load', complete(model, {})).picture.panels;
  for (const { x, y } of loads.series)
    expectClose(
      y.map((U, n) => U / x[n]),
      y.map(() => y[0] / x[0]),
    );
  const { x, y } = times.series.at(-1);
  const slopes = y.slice(1).map((R, n) => (R - y[n]) / (x[n + 1] - x[n]));
  expect(slopes).toEqual(slopes.toSorted((a, b) => a - b));
  const { stations } = complete(model, {});
  expect(answer(model, { stations: stations.map((each) => ({ ...each, slots: 1 })) }).measures.meanJobs).toEqual(
    answer(model, {}).measures.meanJobs,
  );
});
