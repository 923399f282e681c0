import { expect, test } from 'vitest';
import { papers } from '#papers/registry';
import { drawFigure, WORKING } from '#scenario/draw';
import { models, shippedParams } from '#scenario/testing/models';

/** Everyday words that stand in for a term: probability, interarrival time, SCV, capacity, truncated and others. */
const STAND_INS =
  /\b(chances?|shares? of (time|the time|arrivals)|variability|gaps?|room for|postings?|turned away|cut off|repeating levels)\b/i;

/** The phrases in some data. A single word in lower case is an id. */
const phrasesIn = (value) =>
  typeof value === 'string'
    ? [value].filter((text) => !/^[a-z\d.-]+$|^#\//.test(text))
    : Object.values(typeof value === 'object' ? (value ?? {}) : {}).flatMap(phrasesIn);

const standIns = (value) => [...new Set(phrasesIn(value).filter((text) => STAND_INS.test(text)))];

test.each(models.map((model) => [model.card.id, model]))('%s uses the field’s terms', (_id, model) => {
  const workings = shippedParams(model).map((params) => drawFigure(model, WORKING, params));
  expect(standIns([model, workings])).toEqual([]);
});

test.each(papers)('the page of $id uses the field’s terms', async ({ load }) => {
  expect(standIns((await load()).paper)).toEqual([]);
});

test('the models in Gross and Harris’s notation give each mean one name and one symbol', () => {
  const names = {
    meanResponseTime: ['Mean time in system', 'W'],
    meanWaitingTime: ['Mean time in queue', 'W_{q}'],
    meanJobs: ['Mean number in system', 'L'],
  };
  const ids = [
    'markov-queue',
    'general-queue',
    'scheduling',
    'priorities',
    'parallel-queues',
    'contention',
    'open-network',
  ];
  for (const { card, measures } of models.filter(({ card }) => ids.includes(card.id))) {
    const scalars = Object.entries(measures).filter(([id, { along }]) => id in names && !along);
    for (const [id, { label, symbol }] of scalars) expect([label, symbol], card.id).toEqual(names[id]);
    expect(
      Object.values(measures).map(({ symbol }) => symbol),
      card.id,
    ).toContain('W');
  }
});
