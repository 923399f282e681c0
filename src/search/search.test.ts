import { expect, test } from 'vitest';
import { papers } from '#models/papers';
import { cards, course } from '#models/registry';
import { openAny } from '#scenario/answer';
import { screen } from '#scenario/evaluate';
import { search } from './search';
import { topics } from './topics';

async function opened(link) {
  const { model, scenario, unused } = await openAny(link);
  expect([unused, screen(model, scenario.params)], link).toEqual([[], undefined]);
  return { ...scenario, name: model.describe?.(scenario.params) };
}

test.each(topics)('$name is found by each of its names, and opens whole and stable', async (topic) => {
  for (const name of [topic.name, ...(topic.also?.split(', ') ?? [])]) expect(search(name)[0], name).toBe(topic);
  if (!['#/fit', '#/lessons'].includes(topic.link)) await opened(topic.link);
});

test.each([
  ['erlang c', { name: 'M/M/10' }],
  ['Erlang-B formula', { name: 'M/M/10/10' }],
  ['Pollaczek', { name: 'M/G/1' }],
  ['polaczek khinchin', { name: 'M/G/1' }],
  ['Jackson', { model: 'open-network' }],
  ['mva', { model: 'closed-network', params: { method: 'mva' } }],
  ['SRPT', { model: 'scheduling', params: { policy: 'srpt' } }],
  ['absorb', { model: 'markov-chain' }],
  ['aloha', { model: 'contention', params: { method: 'smashing' } }],
  ['Makimoto', { model: 'limited-sharing' }],
  ['M/M/2/5', { name: 'M/M/2/5' }],
  ['m / m / 1 queue', { name: 'M/M/1' }],
  ['MM1', { name: 'M/M/1' }],
  ['M/M/c/c', { name: 'M/M/3/3' }],
  ['M/M/∞', { params: { servers: 'inf' } }],
  ['M/G/inf', { model: 'markov-queue', params: { servers: 'inf' } }],
  ['M/M/1//12', { params: { capacity: 'inf', sources: 12 } }],
  ['(M/M/2):(FCFS/7/∞)', { name: 'M/M/2/7' }],
  ['M/M/4+M', { params: { servers: 4, abandonment: 0.5 } }],
  ['M/D/3', { name: 'M/D/3' }],
  ['GI/M/1', { name: 'G/M/1' }],
  ['E₂/M/1', { model: 'general-queue', params: { arrivalScv: 0.5, serviceScv: 1 } }],
  ['M/H2/1', { model: 'limited-sharing', params: { threads: 1, service: { kind: 'hyperexponential' } } }],
  ['MAP/PH/1', { params: { arrivals: { kind: 'map' }, service: { kind: 'ph' } } }],
  ['M/G/1-PS', { model: 'scheduling', params: { policy: 'ps' } }],
  ['M/E3/1/SRPT', { params: { policy: 'srpt', sizes: { kind: 'erlang', stages: 3 } } }],
  ['M/D/1/5', { model: 'open-network', params: { stations: [{ capacity: 5 }], classes: [{ serviceScvs: [0] }] } }],
])('%s opens what it means', async (query, expected) => {
  expect(await opened(search(query)[0].link)).toMatchObject(expected);
});

test.each(['', 'M/M/5/2', 'X/Y/1', 'M/M/0', 'zzzz', '__proto__'])(
  '“%s” finds nothing rather than something else',
  (query) => {
    expect(search(query)).toEqual([]);
  },
);

test('the home page leads to every model, by its subject or its paper', async () => {
  const shown = [
    ...course.flatMap((subject) => subject.cards.map(({ id }) => id)),
    ...papers.map(({ model }) => model),
  ];
  expect(new Set(shown)).toEqual(new Set(cards.map(({ id }) => id)));
  for (const { model, figure } of papers) await opened(`#/${model}${figure ? `?fig=${figure}` : ''}`);
});
