import { expect, test, vi } from 'vitest';
import { loadModel } from '#models/registry';
import { paramsOnCurve } from './overlay/moves';
import { probesOf } from './overlay/simulated';
import { plotterFor } from './plotter';
import { defaultParams } from './resolve';

const model = await loadModel('markov-queue');
const params = { ...defaultParams(model), lambda: 1, mu: 2, servers: 1 };
const overLoad = { against: { path: 'lambda', scale: params.mu }, x: [0.8, 0.2, 1.5] };

// The example of docs/architecture.md.
const series = plotterFor(model, params).curves(overLoad, [
  { name: 'Response time', measure: 'meanResponseTime' },
  { name: 'Capacity 5', measure: 'meanResponseTime', set: { capacity: 5 } },
]);

/** M/M/1/K: an admitted arrival finds n < K present, with probability in proportion to ρⁿ, and stays n + 1 services. */
function limitedResponse(rho, K) {
  const weights = Array.from({ length: K }, (_, n) => rho ** n);
  return weights.reduce((total, w, n) => total + w * (n + 1), 0) / weights.reduce((a, b) => a + b) / params.mu;
}

test('a stated curve is its measure under its overrides, sorted by x, with a gap where it is unstable', () => {
  const [plain, limited] = series;
  expect(plain.x).toEqual([0.2, 0.8, 1.5]);
  expect(plain.y).toEqual([expect.closeTo(1 / 1.6, 12), expect.closeTo(1 / 0.4, 12), null]);
  expect(plain.refused).toBeUndefined();
  expect(limited.y).toEqual(plain.x.map((rho) => expect.closeTo(limitedResponse(rho, 5), 12)));
});

test('the same statement gives the scenario of a clicked point, and those to simulate', () => {
  expect(paramsOnCurve(model, params, series[1], 1.5)).toEqual({ ...params, lambda: 3, capacity: 5 });
  const panel = { kind: 'chart', x: { id: 'load' }, y: { id: 'time' }, series };
  const probes = probesOf(model, params, { panels: [panel] }, true);
  expect(probes.map(({ params, measure }) => [measure, params.lambda, params.capacity].join())).toEqual([
    'meanResponseTime,0.4,inf',
    'meanResponseTime,1.6,inf',
    'meanResponseTime,0.4,5',
    'meanResponseTime,1.6,5',
    'meanResponseTime,3,5',
  ]);
});

test('curves through one scenario share its solve', () => {
  const solve = vi.fn(model.solve);
  const curves = ['meanJobs', 'meanQueue', 'utilization'].map((measure) => ({ name: measure, measure }));
  plotterFor(model, params, { solve }).curves({ ...overLoad, x: [0.2, 0.8] }, curves);
  expect(solve).toHaveBeenCalledTimes(2);
});

test('a curve with no exact method is left to simulation, at its own few points', async () => {
  const priorities = await loadModel('priorities');
  const curve = { name: 'First class', measure: 'classResponseTime', entry: [0], simulatedAt: [0.75] };
  const [one, three] = [1, 3].map(
    (servers) =>
      plotterFor(priorities, defaultParams(priorities)).curves({ against: { path: 'traffic' }, x: [0.5, 1] }, [
        { ...curve, set: { servers } },
      ])[0],
  );
  expect(one.y).toEqual([expect.any(Number), expect.any(Number)]);
  expect(one.simulatedOnly).toBeUndefined();
  expect(three).toMatchObject({ x: [0.75], y: [null], simulatedOnly: true, refused: { status: 'unsupported' } });
});
