import { expect, test } from 'vitest';
import { drawFigure } from '#scenario/draw';
import { estimateIn } from '#scenario/overlay/probes';
import { withEstimates } from '#scenario/overlay/simulated';
import { baseParams, tabsOf } from '#scenario/scenario';
import { simulateParams } from '#scenario/simulate';
import { modelNamed, models } from '#scenario/testing/models';
import { draggedParams, routeOf } from './operating-point';
import { furtherMeasures, shownRow } from './shown-measures';
import { tabFor, tabOrder } from './tab-groups';

const panelsOf = (model, figure, params) => drawFigure(model, figure, params, { coarse: true }).picture?.panels ?? [];
const pointOf = (panel) => panel.current ?? panel.marks?.find(({ current }) => current);

test("each tab stands once, and the paper's stand together in the paper's order", () => {
  for (const model of models) {
    const tabs = new Set(Object.keys(tabsOf(model)).map((figure) => tabFor(model, figure)));
    expect(tabOrder(model).toSorted()).toEqual([...tabs].toSorted());
    expect(tabOrder(model).join()).toContain(model.card.paperFigures?.join() ?? '');
  }
});

test('a dragged operating point lands where it was taken, in every figure that offers it', () => {
  let dragged = 0;
  for (const model of models) {
    for (const figure of Object.keys(model.figures)) {
      const params = baseParams(model, figure);
      for (const [i, panel] of panelsOf(model, figure, params).entries()) {
        const route = routeOf(model, params, panel);
        if (!route) continue;
        const { x, y } = pointOf(panel);
        const to = panel.x.integer ? x + 1 : 0.9 * x;
        const moved = draggedParams(model, params, route, [to, y]);
        const landed = pointOf(panelsOf(model, figure, moved)[i]);
        expect(Math.abs(landed.x - to), `${model.card.id} ${figure}`).toBeLessThanOrEqual(0.01 * to);
        dragged++;
      }
    }
  }
  expect(dragged).toBeGreaterThan(25);
});

test('the operating point stops short of a stability limit', () => {
  const model = modelNamed('markov-queue');
  const params = { ...baseParams(model), mu: 2 };
  const route = routeOf(model, params, panelsOf(model, 'load', params)[0]);
  expect([0.5, 0.9999, 1.2].map((load) => draggedParams(model, params, route, [load])?.lambda)).toEqual([
    1,
    1.9998,
    undefined,
  ]);
});

test("the row is a lesson's choice or the model's, less what is missing or says nothing", () => {
  const entries = () => [{ label: 'first' }, { label: 'second' }];
  const measures = { answers: { entries }, lost: { relevant: ({ capacity }) => capacity < 9 }, mean: {} };
  const model = { measures, figures: {}, row: () => ['answers.1', 'answers.2', 'lost'] };
  expect(shownRow(model, { capacity: 1 }, 'any')).toEqual(['answers.1', 'lost']);
  expect(shownRow(model, { capacity: 9 }, 'any', ['constructor'])).toEqual(['answers.1']);
  expect(shownRow(model, { capacity: 9 }, 'any', ['mean', 'lost'])).toEqual(['mean', 'lost']);
  expect(furtherMeasures(model, { capacity: 9 }, ['answers.1'])).toEqual(['answers.0', 'mean']);
});

function simulatedPanels(id, figure) {
  const model = modelNamed(id);
  const params = baseParams(model, figure);
  const lookup = (probe) => estimateIn(simulateParams(model, probe.params, { seed: 1, events: 100_000 }), probe);
  return withEstimates(model, params, { panels: panelsOf(model, figure, params).slice(0, 1) }, true, lookup).panels;
}

test("a network's bars get a simulated point each", () => {
  const [bars, points] = simulatedPanels('closed-network', 'stations')[0].series;
  expect(points.x).toEqual(bars.x);
  for (const [i, exact] of bars.y.entries()) expect(Math.abs(points.y[i] - exact)).toBeLessThan(2 * points.error[i]);
});

test("the paper's tables have our own simulated column", () => {
  expect(simulatedPanels('two-phase', 'table2')[0].rows.at(-1).join(' ')).toMatch(/2\.5\d+ ± 0\.\d.*2\.185/);
});
