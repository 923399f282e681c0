import katex from 'katex';
import { expect, test } from 'vitest';
import { openAny, solveScenario } from '#scenario/answer';
import { drawFigure } from '#scenario/draw';
import { screen } from '#scenario/evaluate';
import { filterTerms } from './filter';
import { splitAtTerms, termOfLabel } from './mentions';
import { notation } from './notation';
import { terms } from './terms';

const ids = terms.map(({ id }) => id);
const linked = (text) => splitAtTerms(text, new Set()).filter(([, id]) => id);

test('ids, names and phrases each belong to one term, and the notation names only terms', () => {
  const all = [ids, terms.map(({ name }) => name), terms.flatMap(({ phrases = [] }) => phrases)];
  for (const list of all) expect(list).toEqual([...new Set(list)]);
  expect(ids).toEqual(expect.arrayContaining(notation.flatMap(({ rows }) => rows.map(([, , id]) => id))));
});

test('all TeX is well formed', () => {
  const prose = [
    ...terms.flatMap((term) => [term.definition, term.elsewhere]),
    ...notation.map(({ source }) => source),
  ];
  const pieces = prose.filter(Boolean).map((text) => text.split('$'));
  expect(pieces.filter(({ length }) => length % 2 === 0)).toEqual([]);
  const all = [
    ...pieces.flatMap((text) => text.filter((_, i) => i % 2)),
    ...terms.flatMap(({ symbol, formula }) => [symbol, formula]),
    ...notation.flatMap(({ rows }) => rows.flatMap(([symbol, , , ...others]) => [symbol, ...others])),
  ];
  for (const tex of all.filter(Boolean)) {
    expect(() => katex.renderToString(tex, { strict: 'error', displayMode: true }), tex).not.toThrow();
    // What is left of a command whose backslash was read as an escape.
    expect(tex).not.toMatch(/\p{Cc}|(?<!\\)\b(lambda|mu|pi|sum|le)\b/u);
  }
});

test.each(terms)('the link of $id opens whole, and its figure draws', async ({ id, live }) => {
  const { model, scenario, unused } = await openAny(live);
  const { figure, params } = scenario;
  expect(unused).toEqual([]);
  expect(screen(model, params)?.status).toBe(id === 'stability' ? 'unstable' : undefined);
  if (figure !== 'watch') expect(drawFigure(model, figure, params, { coarse: true }).refused).toBeUndefined();
});

test('each phrase links to its term, at the start of a sentence too', () => {
  for (const { id, phrases = [] } of terms)
    for (const phrase of phrases.flatMap((words) => [words, words[0].toUpperCase() + words.slice(1)]))
      expect(linked(`(${phrase}).`)).toEqual([[phrase, id]]);
});

test('only the first mention links, the longest phrase wins, and no text is lost', () => {
  const text = "Steady-state SCVs follow from Little's law, the utilization law, and the SCV in steady state.";
  expect(linked(text)).toEqual([
    ['Steady-state', 'steady-state'],
    ['SCVs', 'scv'],
    ["Little's law", 'little'],
    ['utilization law', 'operational-laws'],
  ]);
  expect(splitAtTerms(text, new Set()).reduce((all, [words]) => all + words, '')).toBe(text);
  expect(linked('non-preemptive priority')).toEqual([['non-preemptive priority', 'non-preemptive-priority']]);
  expect(linked('a quasi-birth–death process')).toEqual([['quasi-birth–death', 'qbd']]);
});

test.each([
  'The clock’s period is short, and each tick is periodic.',
  'The transient dies away.',
  'A generator of random numbers has a seed.',
  'A server takes a customer from the queue.',
  'The heat map shows the power of the processor, and its capacity.',
  'With Erlang arrivals the tail is little heavier.',
])('“%s” has no link', (text) => {
  expect(linked(text)).toEqual([]);
});

test.each([
  ['Mean time in queue', 'time-in-queue'],
  ['Arrival rate', 'arrival-rate'],
  ['SCV of service times', 'scv'],
  ['Clock period', undefined],
  ['constructor', undefined],
])('the label %s links to %s', (label, id) => {
  expect(termOfLabel(label)).toBe(id);
});

test('the filter finds a term by its other names and its symbol, and then by its definition', () => {
  const found = (filter) => filterTerms(filter).map(({ id }) => id);
  expect(found('')).toEqual(ids);
  expect(found('sojourn')).toEqual(['time-in-system']);
  expect(found('Wq')).toEqual(['time-in-queue']);
  expect(found('ρ')).toEqual(['utilization']);
  expect(found('Mitzenmacher')).toEqual(['two-choices']);
});

async function solved(model, params, ...measures) {
  return (await solveScenario({ model, params, measures })).measures;
}

test.each([0.3, 0.9])('the formulas for single queues agree with the solvers at a load of %s', async (rho) => {
  const [c, mu] = [3, 2];
  const [lambda, r] = [rho * c * mu, rho * c];
  const B = r ** 3 / 6 / (1 + r + r ** 2 / 2 + r ** 3 / 6);
  const C = B / (1 - rho + rho * B);
  const queue = { lambda, mu, servers: c };
  expect(await solved('markov-queue', { ...queue, capacity: c }, 'blockingProbability', 'throughput')).toEqual({
    blockingProbability: expect.closeTo(B, 10),
    throughput: expect.closeTo(lambda * (1 - B), 10),
  });
  expect(await solved('markov-queue', queue, 'waitProbability', 'meanWaitingTime')).toEqual({
    waitProbability: expect.closeTo(C, 10),
    meanWaitingTime: expect.closeTo(C / (c * mu - lambda), 10),
  });
  const wait = async (params) =>
    (await solved('general-queue', { meanService: 1 / mu, serviceScv: 4, ...params }, 'meanWaitingTime'))
      .meanWaitingTime;
  for (const arrivalScv of [1, 2])
    expect(await wait({ lambda: rho * mu, arrivalScv })).toBeCloseTo(
      (((arrivalScv + 4) / 2) * rho) / (1 - rho) / mu,
      10,
    );
  expect(await wait({ lambda, servers: c, arrivalScv: 2 })).toBeCloseTo((3 * C) / (c * mu - lambda), 10);

  const shared = await solved(
    'scheduling',
    { policy: 'ps', lambda: rho, meanService: 1, jobSize: 2 },
    'responseTimeAtSize',
  );
  expect(shared.responseTimeAtSize).toBeCloseTo(2 / (1 - rho), 10);
  const aloha = await solved('contention', { method: 'smashing', lambda: rho, hold: 1 }, 'efficiency');
  expect(aloha.efficiency).toBeCloseTo(rho * Math.exp(-2 * rho), 10);
  const sampled = { queues: 10, lambda: rho, mu: 1, dispatch: 'sampled', choices: 2 };
  const jobs = Array.from({ length: 20 }, (_, k) => rho ** (2 ** (k + 1) - 1)).reduce((sum, s) => sum + s);
  const limit = await solved('parallel-queues', sampled, 'manyQueuesResponseTime');
  expect(limit.manyQueuesResponseTime).toBeCloseTo(jobs / rho, 10);
});

test('the recursions of Buzen and of MVA, as the glossary states them, agree with the solver', async () => {
  const [D, N] = [[0.3, 0.5], 4];
  const throughput = async (Z) => {
    const stations = ['delay', 'fcfs', 'fcfs'].map((type, i) => ({ name: `S${i}`, type }));
    const classes = [{ name: 'Jobs', population: N, serviceTimes: [Z, ...D], visits: [1, 1, 1] }];
    return (await solved('closed-network', { stations, classes }, 'totalThroughput')).totalThroughput;
  };
  const g = (k, n) => (n === 0 ? 1 : k === 0 ? 0 : g(k - 1, n) + D[k - 1] * g(k, n - 1));
  expect(await throughput(0)).toBeCloseTo(g(2, N - 1) / g(2, N), 10);
  let [X, Q] = [0, [0, 0]];
  for (let n = 1; n <= N; n++) {
    const R = D.map((demand, k) => demand * (1 + Q[k]));
    X = n / (2 + R[0] + R[1]);
    Q = R.map((time) => X * time);
  }
  expect(await throughput(2)).toBeCloseTo(X, 10);
});
