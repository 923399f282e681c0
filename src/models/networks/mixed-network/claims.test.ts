import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { drawFigure } from '#scenario/draw';
import { nonFinite } from '#scenario/testing/models';
import { expectRising, panelsAt, stableScenarios } from '../../testing/claims';
import { answer, complete } from '../shared/testing/networks';
import { model } from './model';
import { presets, QUERIES_AND_BATCH } from './presets';

test.each(presets)(
  '$label: the open class is served in full, and the closed one’s throughput falls to 0',
  ({ params }) => {
    const { x, y } = drawFigure(model, 'load', complete(model, params)).picture.panels[1].series[0];
    expect(y).toEqual(y.toSorted((a, b) => b - a));
    expect(y.at(-1)).toBeLessThan(0.01 * y[0]);
    expectClose(
      answer(model, { ...params, traffic: x.at(-1) / params.classes[0].arrivalRate }).measures.throughput[0],
      x.at(-1),
    );
    for (const figure of Object.keys(model.figures)) {
      const { picture, refused } = drawFigure(model, figure, complete(model, params), { coarse: true });
      expect([refused, nonFinite(picture)], figure).toEqual([undefined, []]);
    }
  },
);

test('at single servers the closed classes see demands inflated by 1/(1 − ρ)', () => {
  const [, batch] = QUERIES_AND_BATCH.classes;
  const inflated = { ...batch, serviceTimes: [2 / (1 - 0.4), 1.5 / (1 - 0.2)] };
  const [alone] = answer(model, { ...QUERIES_AND_BATCH, classes: [inflated] }).measures.meanJobs;
  const { meanJobs, responseTime } = answer(model, QUERIES_AND_BATCH).measures;
  expectClose(meanJobs[1], alone);
  expectClose(responseTime[0], [(0.1 * (1 + alone[0])) / 0.6, (0.05 * (1 + alone[1])) / 0.8]);
});

test('it is the disk that the lesson’s orders fill', () => {
  expect(answer(model, { traffic: 2.5 }).refused.message).toMatch(/but Disk is offered 1 and needs 2 servers\./);
});

test('along the sliders, more arrivals leave the closed class less throughput, and more of its jobs gain it more', () => {
  for (const params of stableScenarios(model, { whenMemoryFull: 'refuse', method: 'mva' }, 15)) {
    expectRising(panelsAt(model, 'load', params)?.[1].series[0].y.toReversed() ?? [], params);
    expectRising(panelsAt(model, 'population', params)[0].series[0].y, params);
  }
});
