import { expect, test } from 'vitest';
import { defaultParams } from '#scenario/resolve';
import { modelNamed, models, nonFinite } from '#scenario/testing/models';
import { LiveRun } from './live';

test.each(models.filter(({ simulator }) => simulator).map((model) => [model.card.id, model]))(
  '%s runs, steps and takes new parameters',
  (_id, model) => {
    const live = new LiveRun(model, defaultParams(model), 1);
    const first = live.advance(5);
    expect(first.time).toBeCloseTo(5 * first.pace);
    expect(first.samples.length).toBeGreaterThan(2);
    expect(first.samples[0].values).toHaveLength(first.paths.length);
    live.retune(defaultParams(model));
    const stepped = live.advance('event');
    expect(stepped).toMatchObject({ restarted: false, samples: [{ time: stepped.time }] });
    expect(stepped.time).toBeGreaterThanOrEqual(first.samples.at(-1).time);
    expect(nonFinite(stepped.samples)).toEqual([]);
  },
);

test('the running mean settles on the exact value, and the queue grows once the load passes 1', () => {
  const model = modelNamed('markov-queue');
  const params = { ...defaultParams(model), lambda: 0.5 };
  const live = new LiveRun(model, params, 1);
  const play = () => Array.from({ length: 20 }, () => live.advance(1000)).at(-1);
  expect(Math.abs(play().mean - 2)).toBeLessThan(0.15);
  live.retune({ ...params, lambda: 1.5 });
  expect(play().samples.at(-1).values[0]).toBeGreaterThan(1000);
});

test('a drag does not hurry the events', () => {
  const model = modelNamed('two-phase');
  const params = defaultParams(model);
  const eventsIn = (dragging) => {
    const live = new LiveRun(model, params, 1);
    let events = 0;
    for (let frame = 0; frame < 60_000; frame++) {
      if (dragging) live.retune(params);
      events += live.advance(1 / 60).samples.length;
    }
    return events;
  };
  expect(Math.abs(eventsIn(true) / eventsIn(false) - 1)).toBeLessThan(0.1);
});
