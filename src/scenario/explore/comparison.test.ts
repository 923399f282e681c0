import { expect, test } from 'vitest';
import { openAny } from '../answer';
import { inUnit } from '../change-unit';
import { evaluate } from '../evaluate';
import { loadFormulas } from '../formulas/model';
import { writeLink } from '../link/link';
import { pinsSeenFrom } from '../pins';
import { baseParams, savedScenario } from '../scenario';
import { modelNamed, models } from '../testing/models';
import { withWorkload, workloadOf } from '../workload';
import { comparedRows, comparisonTable } from './comparison';
import { pinnedSweep } from './counterparts';
import { designsOf } from './designs';

async function compared(given) {
  const { model, scenario, unused } = await openAny(given);
  expect(unused).toEqual([]);
  const designs = await Promise.all(
    designsOf(model, scenario).map(async (design) => {
      const ids = Object.keys(design.model.measures).filter((id) => !design.model.measures[id].slow);
      return { ...design, evaluation: evaluate(await loadFormulas(design.model, design.params), design.params, ids) };
    }),
  );
  const rows = comparedRows(designs, scenario.unit, scenario.goal);
  const table = comparisonTable(
    designs.map(({ name }) => name),
    rows,
  );
  return { columns: table.columns, ...Object.fromEntries(table.rows.map(([label, ...cells]) => [label, cells])) };
}

const near = (value) => expect.closeTo(value, 9);
const [fast, slow] = [
  { lambda: 0.3, mu: 0.4 },
  { lambda: 0.3, mu: 0.2, servers: 2 },
];

test('a comparison lists the parameters that differ, the change in each measure, and the best', async () => {
  const table = await compared({ model: 'markov-queue', params: slow, pins: [{ name: 'Fast', params: fast }] });
  expect(table).toMatchObject({
    columns: ['Quantity', 'Now', 'Fast', 'Now − Fast', 'Best'],
    Servers: [2, 1, 1, null],
    'Mean time in queue': [near(45 / 7), near(7.5), near(45 / 7 - 7.5), 'Now'],
    'Mean time in system': [near(80 / 7), near(10), near(10 / 7), 'Fast'],
    Throughput: [near(0.3), near(0.3), 0, null],
    Utilization: [near(0.75), near(0.75), 0, null],
  });
  expect(table).not.toHaveProperty('Arrival rate');
});

const mixed = {
  model: 'general-queue',
  unit: 'min',
  params: { lambda: 0.3, meanService: 2.5, arrivalScv: 0.5, serviceScv: 0 },
  formulas: 'rent = 5\ncost = rent + meanJobs\nprofit = 100 - cost',
  pins: [
    { name: 'M/M/1', model: 'markov-queue', params: fast, formulas: 'rent = 1' },
    { name: 'Swamped', model: 'markov-queue', params: { lambda: 0.3, mu: 0.2 } },
    {
      name: 'Network',
      model: 'open-network',
      params: { stations: [{}], classes: [{ arrivals: [0.3], serviceTimes: [2.5] }] },
    },
  ],
};

test('designs from several models share one row for a quantity, exact or not, and for each formula', async () => {
  const table = await compared(mixed);
  const values = (label) => [...table[label].slice(0, 4), ...table[label].slice(-2)];
  expect(values('Mean number in system')).toEqual([near(1.3125), near(3), 'unstable', near(3), 'Now', 'Now']);
  expect(values('cost')).toEqual([near(6.3125), near(4), 'unstable', null, 'M/M/1', 'Now']);
  expect(values('profit')[4]).toBe('M/M/1');
  expect(table.System.slice(0, 2)).toEqual(['G/D/1', 'M/M/1']);
  expect(Object.keys(table).filter((label) => /approx|gamma|exactly/i.test(label))).toEqual([]);
});

test('a pooled line beside separate ones shares its means, and shows a workload that differs', async () => {
  const against = (lambda) =>
    compared({
      model: 'markov-queue',
      params: slow,
      pins: [{ name: 'P', model: 'parallel-queues', params: { lambda, mu: 0.2 } }],
    });
  const table = await against(0.15);
  expect(table).toMatchObject({
    'Mean time in queue': [near(45 / 7), near(15), near(45 / 7 - 15), 'Now'],
    'Mean number in queue': [near(13.5 / 7), near(4.5), near(13.5 / 7 - 4.5), 'Now'],
    Utilization: [near(0.75), near(0.75), 0, null],
  });
  expect(table).not.toHaveProperty('Arrival rate');
  expect((await against(0.1))['Arrival rate'].slice(0, 2)).toEqual([0.3, 0.2]);
});

test('no design is marked best while another has no exact value', async () => {
  const table = await compared({
    model: 'markov-queue',
    pins: [{ name: 'P', model: 'priorities', params: { servers: 2 } }],
  });
  expect(table['Mean time in system']).toEqual([near(5), 'no exact method', null]);
});

test('they survive a link, a file, a change of unit and a move to a pin’s model', async () => {
  const { model, scenario } = await openAny(mixed);
  const inHours = inUnit(model, scenario, 'h');
  expect(inHours.pins[0].params.mu).toBe(24);
  for (const input of [writeLink(model, inHours), savedScenario(inHours)])
    expect((await openAny(input)).scenario).toEqual(inHours);
  expect((await compared(savedScenario(inHours))).cost[1]).toBeCloseTo(4, 9);
  expect(pinsSeenFrom('markov-queue', scenario).map((pin) => pin.model)).toEqual([
    undefined,
    undefined,
    'open-network',
  ]);
  expect((await openAny({ ...mixed, pins: [{ name: 'X', model: 'none', params: {} }] })).unused).toEqual([
    'Pin “X”: There is no model “none”.',
  ]);
});

test('the present system goes by its pin’s name, and a formula that differs is shown', async () => {
  const pins = [
    { name: 'A', params: fast, formulas: 'cost = 15*servers' },
    { name: 'B', params: slow, formulas: 'cost = 5*servers' },
  ];
  expect(await compared({ model: 'markov-queue', params: slow, formulas: 'cost = 5*servers', pins })).toMatchObject({
    columns: ['Quantity', 'A', 'B', 'Best'],
    'Formula for cost': ['15*servers', '5*servers', null],
    cost: [15, 10, 'B'],
  });
});

test('a pin in another model is swept only along a parameter that means the same there', () => {
  const system = (id) => ({ model: modelNamed(id), params: baseParams(modelNamed(id)) });
  const sweep = { measure: 'meanJobs', x: { path: 'lambda', from: 0.1, to: 1 } };
  expect(pinnedSweep(system('markov-queue'), system('general-queue'), sweep)).toMatchObject(sweep);
  expect(pinnedSweep(system('markov-queue'), system('parallel-queues'), sweep).x.path).toBe('');
});

const withOne = models.filter(({ workload }) => workload);

test('the cards say which models have a workload', () => {
  expect(models.filter(({ card }) => card.hasWorkload)).toEqual(withOne);
});

test.each(withOne.map((model) => [model.card.id, model]))(
  '%s takes M/M/1 over unchanged, and says what it cannot take',
  (_id, model) => {
    const plain = { arrivalRate: 12, meanService: 0.05, arrivalScv: 1, serviceScv: 1, servers: 1 };
    const { params, changed } = withWorkload(model, plain);
    const firstCome = { ...params, ...('policy' in params && { policy: 'fcfs' }) };
    expect([changed, evaluate(model, firstCome, ['meanJobs']).measures.meanJobs]).toEqual([[], near(1.5)]);

    const hard = { ...plain, arrivalScv: 0.3, serviceScv: 0.3, servers: 3 };
    const taken = withWorkload(model, hard);
    const differing = Object.keys(hard).filter((id) => Math.abs(workloadOf(model, taken.params)[id] - hard[id]) > 1e-9);
    expect(taken.changed).toHaveLength(differing.length);
  },
);
