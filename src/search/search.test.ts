import { describe, expect, test } from 'vitest';
import { terms } from '#glossary/terms';
import { builtInLessons } from '#lessons/built-in';
import { lessonLink } from '#lessons/lesson';
import { cards, course, loadModel } from '#models/registry';
import { itemsOf, paperLink } from '#papers/contents';
import { papers } from '#papers/registry';
import { openAny } from '#scenario/answer';
import { screen } from '#scenario/evaluate';
import { rowOf } from '#scenario/explore/quantities';
import { splitLink } from '#scenario/link/address';
import { pageScenario } from '#scenario/link/link';
import { resolveParams } from '#scenario/resolve';
import { entries } from './entries/entries.built';
import { search } from './search';
import { topics } from './topics';

const opensModel = (link) => cards.some(({ id }) => id === splitLink(link).page);
const links = (query) => search(query).found.map(({ link }) => link);

/** What a result shows. `row` holds the measures under the chart, and `shows` the one that it points at. */
async function opened({ link, spot }) {
  if (!opensModel(link)) return { link };
  const { model, scenario, unused } = await openAny(link);
  expect([unused, screen(model, scenario.params)], link).toEqual([[], undefined]);
  const shows = spot?.split('"')[1];
  const inRow = rowOf(model, scenario.params, scenario.figure).includes(shows);
  return { ...scenario, name: model.describe?.(scenario.params), shows, inRow };
}

const term = (id) => ({ link: `#/glossary?at=${id}` });
const rules = (words) => ({ params: { chain: { source: expect.stringMatching(words) } } });

test.each([
  ['M/M/2/5', { name: 'M/M/2/5' }],
  ['M M 2 5', { name: 'M/M/2/5' }],
  ['m-m-2-5', { name: 'M/M/2/5' }],
  ['M/M/25', { name: 'M/M/25' }],
  ['m / m / 1 queue', { name: 'M/M/1', shows: undefined }],
  ['the M/M/1 queueing model', { name: 'M/M/1', shows: undefined }],
  ['MM1', { name: 'M/M/1' }],
  ['mmck', { name: 'M/M/3/7' }],
  ['M/M/c/c', { name: 'M/M/3/3' }],
  ['M/M/∞', { params: { servers: 'inf' } }],
  ['M/G/inf', { model: 'markov-queue', params: { servers: 'inf' } }],
  ['M/M/1//12', { params: { capacity: 'inf', sources: 12 } }],
  ['(M/M/2):(FCFS/7/∞)', { name: 'M/M/2/7' }],
  ['M/M/4+M', { params: { servers: 4, abandonment: 0.5 } }],
  ['M/D/3', { name: 'M/D/3' }],
  ['GI/M/1', { name: 'G/M/1' }],
  ['E₂/M/1', { model: 'general-queue', params: { arrivalScv: 0.5, serviceScv: 1 } }],
  ['M/H2/1', { model: 'general-queue', name: 'M/H₂/1' }],
  ['H2/M/3', { name: 'H₂/M/3', params: { arrivals: { kind: 'hyperexponential' } } }],
  ['E2/M/1', { params: { arrivals: { kind: 'erlang', stages: 2 } } }],
  ['PH/PH/1', { model: 'general-queue', params: { arrivals: { kind: 'ph' }, service: { kind: 'ph' } } }],
  ['M^[X]/G/1', { name: 'Mˣ/G/1' }],
  ['Mx/M/1', { name: 'Mˣ/M/1' }],
  ['M/G/1 with vacations', { name: 'M/G/1 with vacations', shows: undefined }],
  ['M/M/1 with setup times', { name: 'M/M/1 with set-up times', shows: undefined }],
  ['M/D/1 breakdowns', { name: 'M/D/1 with breakdowns' }],
  ['G/G/1/5', { name: 'G/G/1/5' }],
  ['MAP/PH/1', { params: { arrivals: { kind: 'map' }, service: { kind: 'ph' } } }],
  ['M/G/1-PS', { model: 'scheduling', params: { policy: 'ps' } }],
  ['M/G/1 PS', { model: 'scheduling', params: { policy: 'ps' } }],
  ['M/E3/1/SRPT', { params: { policy: 'srpt', sizes: { kind: 'erlang', stages: 3 } } }],
  ['M/D/1/5', { model: 'general-queue', params: { capacity: 5, serviceScv: 0 } }],
  ['M/D/2/5', { model: 'general-queue', name: 'M/D/2/5' }],

  ['M/M/1 waiting time', { name: 'M/M/1', shows: 'meanWaitingTime', inRow: true }],
  ['mm1 response time', { name: 'M/M/1', shows: 'meanResponseTime', inRow: true }],
  ['M M 1 L', { name: 'M/M/1', shows: 'meanJobs', inRow: true }],
  ['average queue length of M/M/c', { name: 'M/M/3', shows: 'meanQueue', inRow: true }],
  ['M/M/2/5 blocking', { name: 'M/M/2/5', shows: 'blockingProbability', inRow: true }],
  ['M/M/1 blocking', { name: 'M/M/1', shows: undefined }],
  ['M/M/1 95th percentile', { name: 'M/M/1', figure: 'tail', inRow: true }],
  ['M/M/3 state diagram', { name: 'M/M/3', figure: 'chain' }],
  ['M/M/c waiting time distribution', { name: 'M/M/3', figure: 'tail', inRow: true }],
  ['M/M/1 P0', { name: 'M/M/1', shows: 'emptyProbability', inRow: true }],
  ['M/M/1 formulas', { name: 'M/M/1', figure: 'working' }],
  ['M/D/1 Lq', { name: 'M/D/1', shows: 'meanQueue', inRow: true }],
  ['M/G/1 SRPT slowdown', { params: { policy: 'srpt' }, shows: 'slowdown', inRow: true }],

  ['erlang c', { model: 'markov-queue', name: expect.stringMatching(/^M\/M\/\d\d$/) }],
  ['Erlang-B formula', { name: expect.stringMatching(/^M\/M\/(\d+)\/\1$/) }],
  ['call center', { name: 'M/M/10' }],
  ['finite capacity', { name: 'M/M/3/8' }],
  ['infinite servers', { name: 'M/M/∞' }],
  ['reneging', { name: 'M/M/10+M' }],
  ['machine repairman', { params: { sources: 10 } }],
  ["little's law", { model: 'markov-queue', figure: 'working' }],
  ['birth death', { model: 'markov-queue', figure: 'chain' }],
  ['Pollaczek', { name: 'M/G/1' }],
  ['polaczek khinchin', { name: 'M/G/1' }],
  ['Kingman', { name: 'G/G/1' }],
  ['Jackson', { model: 'open-network' }],
  ['closed network', { model: 'closed-network' }],
  ['mva', { model: 'closed-network', params: { method: 'mva' } }],
  ['Buzen', { model: 'closed-network', params: { method: 'convolution' } }],
  ['SRPT', { model: 'scheduling', params: { policy: 'srpt' } }],
  ['heavy tail', { model: 'scheduling', params: { sizes: { kind: 'pareto' } } }],
  ['priority queue', { model: 'priorities' }],
  ['nonpreemptive priority', { params: { discipline: 'non-preemptive' } }],
  ['round robin', { params: { dispatch: 'round-robin' } }],
  ['power of two', { params: { dispatch: 'sampled', choices: 2 } }],
  ['load balancing', { model: 'parallel-queues' }],
  ['aloha', { model: 'contention', params: { method: 'smashing' } }],
  ['thread pool', { model: 'limited-sharing' }],
  ['markov chain', { model: 'markov-chain' }],
  ['absorb', { model: 'markov-chain' }],
  ['gambler’s ruin', rules(/gambler/i)],
  ['retrials', rules(/orbit|retr/i)],
  ['server breakdown', rules(/repair/i)],
  ['bulk arrivals', { model: 'general-queue', params: { batch: { size: 3 } } }],
  ['setup time', { model: 'general-queue', params: { setup: { mean: 2 } } }],
  ['fork join', rules(/fork/i)],
  ['weather', { params: { chain: { names: ['Sun', 'Cloud', 'Rain'] } } }],
  ['how many servers do I need', { goal: { vary: { path: 'servers' } } }],

  ['mean response time', { model: 'markov-queue', shows: 'meanResponseTime', inRow: true }],
  ['erlang', { model: 'markov-queue' }],
  ['response time', term('response-time')],
  ['waiting time', term('time-in-queue')],
  ['sojourn time', term('time-in-system')],
  ['Wq', term('time-in-queue')],
  ['utilisation', term('utilization')],
  ['ρ', term('utilization')],
  ['what is PASTA', term('pasta')],
  ['stationary distribution', term('stationary-distribution')],
  ['interarrival time', term('interarrival-time')],
  ['Poisson process', term('poisson-process')],
  ['think time', term('think-time')],
  ['Makimoto', { link: '#/paper/makimoto' }],
  ['tran gia', { link: '#/paper/tran-gia-jans' }],
  ['Makimoto eq 7', { link: '#/paper/makimoto?at=eq-7' }],
  ['Kleinrock 4.11', { link: '#/paper/kleinrock?at=eq-4.11' }],
  ['Tran-Gia fig 5', { link: '#/paper/tran-gia-jans?at=fig5' }],
  ['(3.6)', { link: '#/paper/tran-gia-jans?at=eq-3.6' }],
  ['Kleinrock errata', { link: expect.stringContaining('kleinrock?at=erratum-') }],
  ['homework', { link: '#/lessons' }],
  ['csv', { link: '#/fit' }],
])('%s opens what it means', async (query, expected) => {
  const { found, matched } = search(query);
  expect(matched).toBe(true);
  expect(await opened(found[0])).toMatchObject(expected);
});

test.each(['', 'zzzz', 'constructor', '/', 'constructor/x/1'])('“%s” matches nothing', (query) => {
  expect(search(query).matched).toBe(false);
});

test.each(['M/M/5/2', 'X/Y/1', 'M/M/0', 'G/G/1/5/9'])('%s opens no other queue, and leads to the notation', (query) => {
  expect(search(query).matched).toBe(false);
  expect(links(query)[0]).toBe(term('kendall').link);
});

test('where nothing has all the words, the nearest entries have some of them', () => {
  expect(search('jockeying zebras').matched).toBe(false);
  expect(links('jockeying zebras')).toContain(term('jockeying').link);
});

test('every link to a model opens whole', async () => {
  const all = new Set(entries.map(({ link }) => link).filter(opensModel));
  expect(all.size).toBeGreaterThan(cards.length);
  for (const link of all) expect((await openAny(link)).unused, link).toEqual([]);
});

test('each tool, term and lesson is found by its names', () => {
  for (const { name, also, link } of topics)
    for (const query of [name, ...also]) expect(links(query), query).toContain(link);
  for (const { id, name, also = [], keywords = [] } of terms)
    for (const query of [name, ...also, ...keywords]) expect(links(query), query).toContain(term(id).link);
  for (const [id, { title }] of Object.entries(builtInLessons))
    expect(links(`lesson ${title}`), title).toContain(lessonLink(id));
});

async function paramsOnPage(link) {
  const { model, scenario } = await openAny(link);
  return pageScenario(model, link, scenario).params;
}

describe.each(cards)('$id', ({ id }) => {
  test('has each preset found by its label', async () => {
    const model = await loadModel(id);
    // Kendall's notation has its own tests.
    for (const { label, params } of (model.presets ?? []).filter(({ label }) => !label.includes('/'))) {
      const found = await Promise.all(links(`${label} ${id} preset`).filter(opensModel).map(paramsOnPage));
      expect(found, label).toContainEqual(resolveParams(model, params).params);
    }
  });

  test('has each measure and parameter found by its label', async () => {
    const { measures, parameters } = await loadModel(id);
    for (const { label } of Object.values({ ...measures, ...parameters }))
      expect(
        links(`${id} ${label}`).map((link) => splitLink(link).page),
        label,
      ).toContain(id);
  });
});

describe.each(papers)('the paper $id', ({ id, surnames, title, models, load }) => {
  const [author] = surnames.split(/,| and /);

  test('is found by its title and by each author', () => {
    for (const query of [title, surnames, ...surnames.split(/, | and /)])
      expect(links(query)[0], query).toBe(paperLink(id));
  });

  test('has each item, section and erratum found by its author and label', async () => {
    const { paper } = await load();
    const first = (query) => search(query).found[0];
    for (const { label, anchor, block } of itemsOf(paper).filter(({ label }) => label)) {
      const queries = [label, label.toLowerCase().replace('. ', ''), ...(block.result ? [`(${block.result})`] : [])];
      for (const query of queries) expect(first(`${author} ${query}`).link, query).toBe(paperLink(id, anchor));
      expect(links(label), label).toContain(paperLink(id, anchor));
    }
    for (const { label } of paper.leftOut) expect(first(`${author} ${label}`).name).toBe(label);
    for (const section of paper.sections)
      expect(links(`${author} ${section.title}`), section.title).toContain(paperLink(id, section.id));
    const corrections = (await Promise.all(models.map(loadModel))).flatMap(({ text }) => text.corrections);
    for (const { anchor, block } of itemsOf(paper).filter(({ kind }) => kind === 'erratum')) {
      const words = corrections.find(({ id }) => id === block.erratum).title.replace(/\$.*?\$/g, '');
      expect(links(`${author} erratum ${words}`), words).toContain(paperLink(id, anchor));
    }
  });
});

test('every model belongs to the course or to a paper', () => {
  const shown = [
    ...course.flatMap(({ cards }) => cards.map(({ id }) => id)),
    ...papers.flatMap(({ models }) => models),
  ];
  expect(new Set(shown)).toEqual(new Set(cards.map(({ id }) => id)));
});

test('an example or a measure of the closed network opens with the classes that it needs', async () => {
  for (const name of ['Interactive system, two classes', 'Throughput by class']) {
    const { link } = entries.find((entry) => entry.name === name && entry.hint === 'Closed network');
    expect((await paramsOnPage(link)).classes, name).toHaveLength(2);
  }
});
