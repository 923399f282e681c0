import { describe, expect, test } from 'vitest';
import { evaluate } from '../evaluate';
import { tableOf } from '../export/table';
import { resolveParams } from '../resolve';
import { modelNamed } from '../testing/models';
import { measureAcross } from './points';
import { seekGoal } from './seek';
import { unstableRanges } from './stability';
import { planSweep } from './sweep-picture';

const queue = modelNamed('markov-queue');
const at = (params, model = queue) => resolveParams(model, params).params;
const range = (path, from, to, log = false) => ({ path, from, to, log });

function sweep(params, wanted, model = queue) {
  const full = { measure: 'meanResponseTime', log: false, ...wanted };
  const plan = planSweep(model, params, full, false);
  const points = measureAcross(model, params, full.measure, plan.variations);
  return plan.picture(points, unstableRanges(model, params, full.x.path, plan.xs)).panels[0];
}

describe('a sweep', () => {
  test('follows 1/(μ − λ), ends at the limit, and keeps a readable range', () => {
    const { series, unstable, marks, y } = sweep(at({ lambda: 0.333 }), { x: range('lambda', 0.1, 1.3) });
    series[0].x.forEach((lambda, i) => {
      if (lambda < 1) expect(series[0].y[i] * (1 - lambda)).toBeCloseTo(1, 9);
      else expect(series[0].y[i]).toBeNull();
    });
    expect(unstable).toEqual([[expect.closeTo(1, 5), 1.3]]);
    expect(marks).toEqual([{ x: 0.333, y: expect.closeTo(1 / 0.667, 9), current: true }]);
    expect(y.range[1]).toBeLessThan(20);
  });

  test('over two parameters gives a family or a heat map', () => {
    const x = range('lambda', 0.1, 0.5);
    const second = { ...range('mu', 1, 4, true), curves: 3 };
    const family = sweep(at({}), { x, second: { ...second, as: 'family' } });
    expect(family.series.map(({ name }) => name)).toEqual(['μ = 1', 'μ = 2', 'μ = 4']);
    for (const [lambda, mu, value] of tableOf(sweep(at({}), { x, second: { ...second, as: 'heatmap' } })).rows) {
      expect(value * (mu - lambda)).toBeCloseTo(1, 9);
    }
  });

  test("reaches a network's own numbers, and keeps whole numbers whole", () => {
    const network = modelNamed('closed-network');
    const params = at({ stations: [{}, {}], classes: [{ serviceTimes: [1, 1], visits: [1, 1] }] }, network);
    const { series } = sweep(params, { measure: 'throughput.0', x: range('classes.0.population', 1, 4) }, network);
    expect(series[0].x).toEqual([1, 2, 3, 4]);
    expect(series[0].y).toEqual([1 / 2, 2 / 3, 3 / 4, 4 / 5].map((value) => expect.closeTo(value, 12)));
  });
});

describe('a goal', () => {
  const goal = { aim: 'most', vary: range('lambda', 0.01, 2), measure: 'meanResponseTime', keep: 'under', bound: 4 };

  test('finds the most load that keeps the mean under a bound', () => {
    const { found } = seekGoal(queue, at({}), goal);
    expect(found.at).toBeCloseTo(0.75, 5);
    expect(found.value).toBeLessThanOrEqual(4);
  });

  test('finds the least whole number, past the unstable ones', () => {
    const params = at({ lambda: 480.5 });
    const { found } = seekGoal(queue, params, { ...goal, aim: 'least', vary: range('servers', 1, 5000), bound: 1.01 });
    const meanAt = (servers) => evaluate(queue, { ...params, servers }, [goal.measure]).measures[goal.measure];
    expect(meanAt(found.at)).toBeLessThanOrEqual(1.01);
    expect(meanAt(found.at - 1)).toBeGreaterThan(1.01);
  });

  test('finds the period with the least delay, and a window narrower than its scan', () => {
    const clocked = modelNamed('clocked-transfer');
    const params = at({ lambda: 0.6, mu: 1, overhead: 1, buffer: 10 }, clocked);
    const least = { ...goal, aim: 'minimize', vary: range('period', 1, 30), measure: 'meanTotalDelay' };
    const { found } = seekGoal(clocked, params, least);
    expect(found.at).toBeCloseTo(5.37811, 4);
    const edge = seekGoal(clocked, params, { ...least, aim: 'most', bound: found.value + 1e-5 }).found;
    expect(edge.at).toBeGreaterThan(found.at);
    expect(edge.at).toBeLessThan(found.at + 0.02);
  });

  test('says when there is no solution, and when the range ends first', () => {
    expect(seekGoal(queue, at({}), { ...goal, bound: 0.5 }).none).toMatch(/No solution.*closest value is 1\.01/);
    expect(seekGoal(queue, at({}), { ...goal, vary: range('lambda', 2, 3) }).none).toMatch(/unstable/);
    expect(seekGoal(queue, at({}), { ...goal, vary: range('lambda', 0.1, 0.2) }).found).toMatchObject({
      at: 0.2,
      atEnd: true,
    });
  });

  test('does not guess where there is no exact answer', () => {
    const warp = modelNamed('time-warp');
    const most = { ...goal, vary: range('processes', 2, 8), measure: 'speedup', keep: 'over', bound: 1 };
    expect(seekGoal(warp, at({}, warp), most).none).toMatch(/cannot decide/);
  });
});
