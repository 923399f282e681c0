import { expect, test } from 'vitest';
import { partsOf } from '#framework/working/results';
import { expectClose } from '#math/testing/close';
import { loadModel } from '#models/registry';
import { openAny } from '#scenario/answer';
import { drawFigure, PAPER_WORKING } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { withValue } from '#scenario/paths';
import { itemsOf } from '../contents';
import { openingOf } from '../opening';
import { paper } from './paper';

const models = { 'open-network': await loadModel('open-network'), 'closed-network': await loadModel('closed-network') };

/** One of the page's examples, with changes by path. */
function at(id, changes = {}) {
  const model = models[paper.examples[id].model];
  const opening = openingOf(model, paper.examples[id]);
  const params = Object.entries(changes).reduce((all, [path, value]) => withValue(all, path, value), opening);
  const parts = (result) => partsOf(drawFigure(model, PAPER_WORKING, params).picture.panels[0].steps, result);
  const values = (result) => parts(result).flatMap((part) => part.value ?? []);
  return { ...evaluate(model, params, Object.keys(model.measures)), model, params, parts, values };
}

const SECOND_MIX = { 'classes.0.population': 3, 'classes.1.population': 1 };

test('shows the paper’s one numbered equation, its three figures and its three examples', () => {
  const labels = itemsOf(paper).flatMap(({ label }) => label ?? []);
  expect(labels).toEqual(['Fig. 1', 'Example of §3', 'Fig. 2', 'Fig. 3', 'Eq. 1', 'Example 1', 'Example 2']);
});

test('section 3: node 3 is the bottleneck, and the printed routing gives ten times the printed flows', () => {
  const { measures, values } = at('open');
  expect(measures.stationUtilization[2]).toBeCloseTo(0.87, 2);
  expect(measures.stationJobs[2]).toBeGreaterThan(measures.totalJobs / 2);
  expect([1.14, 1.15].map((traffic) => at('open', { traffic }).refused?.status)).toEqual([undefined, 'unstable']);
  expectClose(values('jackson'), [measures.stationJobs.reduce((empty, L) => empty / (1 + L), 1)]);
  const printed = at('open', { 'classes.0.routing.1.2': 0.2, 'classes.1.routing.2.1': 0.1, traffic: 0.5 }).measures;
  expectClose([2 * printed.arrivalRate[0][2], 2 * printed.arrivalRate[1][1]], [3.85, 1.575]);
});

test('slots shift the net number, and leave the queues alone', () => {
  for (const slots of [1, 10, 50])
    expect(at('slots', { 'stations.0.slots': slots }).measures.stationJobs).toEqual(at('open').measures.stationJobs);
});

test('sections 4 and 5: the worked state and the recurrence are right, and the printed forms are not', () => {
  for (const changes of [
    {},
    { 'classes.0.population': 0 },
    { 'classes.0.population': 7, 'classes.2.serviceTimes.0': 3 },
  ]) {
    const { measures, values } = at('general', changes);
    expectClose(values('last-step'), [10 ** measures.log10Constant]);
  }
  const { model, params, values } = at('second-printed');
  const { states } = drawFigure(model, 'states', params).picture.panels[0];
  const { probability } = states.find(({ label }) => label === '01·20·10');
  expectClose(values('product-form'), [probability]);

  const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);
  const C0 = (j) =>
    j.reduce((all, jobs, k) => (all * 10 ** (k * jobs)) / factorial(jobs), factorial(j[0] + j[1] + j[2]));
  const printed = (j) => j.reduce((all, jobs, k) => all + (jobs > 0 ? printed(j.with(k, jobs - 1)) : 0), C0(j));
  expectClose(values('last-step-printed'), [printed([1, 2, 1])]);
});

test('sections 6 and 7: the probabilities balance, and a faster device for job 2 slows job 1', () => {
  for (const cpu of [0.001, 0.5, 100]) {
    const moved = [0.001, 0.1, 1 / 3, 100].map((io) =>
      at('first', { 'classes.0.serviceTimes.0': cpu, 'classes.1.serviceTimes.2': io }),
    );
    for (const { parts, values, measures } of moved) {
      for (const [, out, into] of parts('1')[1].rows) expectClose(out, into);
      expectClose(values('constant'), [10 ** measures.log10Constant]);
    }
    const throughputs = moved.map(({ measures }) => measures.throughput[0]);
    expect(throughputs).toEqual(throughputs.toSorted((a, b) => a - b));
  }
  const { values } = at('first');
  expectClose(values('state-probabilities'), [4 / 17, 3 / 17, 4 / 17, 6 / 17]);
  expect(values('first-device-printed')[0]).toBeCloseTo(0.2745, 4);
});

test('Example 2: the comparison of the two mixes', () => {
  const [first, second] = [{}, SECOND_MIX].map((changes) => at('second', changes).measures);
  expect([first.memoryUsed, second.memoryUsed]).toEqual([10, 10]);
  expect(first.utilization[2][0] / first.stationUtilization[0]).toBeCloseTo(0.5, 1);
  expect(first.throughput[2] / first.totalThroughput).toBeCloseTo(0.05, 2);
  expect(second.totalThroughput / first.totalThroughput).toBeCloseTo(1.09, 2);
  expect(second.stationUtilization[1]).toBeGreaterThan(0.99);
  expect(second.throughput[1]).toBeLessThan(first.throughput[1] / 2);
});

test('the additions open on Example 2, where 48 mixes fit', async () => {
  const { model, params } = at('second');
  for (const { link } of paper.additions.slice(0, 3)) expect((await openAny(link)).scenario.params).toEqual(params);
  expect(drawFigure(model, 'mixes', params).picture.note).toMatch(/^48 mixes/);
});

test('every preset has a working for the paper, which is empty if the network is of another shape', () => {
  for (const model of Object.values(models)) {
    const written = model.presets.filter(({ params }) => {
      const { picture } = drawFigure(model, PAPER_WORKING, openingOf(model, { params }));
      return picture.panels[0].steps.length > 0;
    });
    expect(written.length).toBeGreaterThan(0);
    expect(written.length).toBeLessThan(model.presets.length);
  }
});
