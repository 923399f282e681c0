import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { drawFigure, openingParams } from './draw';
import { evaluate } from './evaluate';
import { entryOf, numericParameters, scalarMeasureAt } from './explore/quantities';
import { linkTo, openLink } from './link/link';
import { withValue, withValues } from './paths';
import { defaultParams, resolveParams } from './resolve';
import { simulateParams } from './simulate';
import { anyParams, models, nonFinite, rescaled, shippedParams } from './testing/models';

// What the page, the links and the command line take for granted of every model.

describe.each(models.map((model) => [model.card.id, model]))('%s', (_id, model) => {
  const defaults = defaultParams(model);
  const figures = Object.keys(model.card.figures);
  const cheap = Object.keys(model.measures).filter((id) => !model.measures[id].slow);
  const opening = (figure) => openingParams(model, figure, defaults);

  test("ids leave room for the link's own keys and the common tabs", () => {
    const reserved = [
      'v',
      'z',
      'fig',
      'opt',
      'seed',
      'sim',
      'view',
      'show',
      'pin',
      'sweep',
      'goal',
      'lesson',
      'step',
      'draw',
      'unit',
      'base',
      'zoom',
      'hide',
      'title',
      'model',
      'formulas',
      'formulaUnit',
    ];
    expect(Object.keys(model.parameters).filter((id) => reserved.includes(id))).toEqual([]);
    expect(
      figures.filter((id) => ['explore', 'watch', 'working', 'compare'].includes(id) || !/^[\w-]+$/.test(id)),
    ).toEqual([]);
    const named = Object.values(model.figures).flatMap((figure) => figure.measures ?? []);
    expect(named.filter((path) => !scalarMeasureAt(model, defaults, path))).toEqual([]);
    expect(opening(figures[0])).toEqual(defaults);
  });

  test('the defaults give every measure, and all shipped parameters are valid and survive a link', () => {
    expect(evaluate(model, defaults, Object.keys(model.measures))).toMatchObject({ skipped: {} });
    for (const preset of model.presets ?? []) expect(resolveParams(model, preset.params).problems).toEqual([]);
    for (const params of shippedParams(model)) {
      expect(model.validate?.(params) ?? []).toEqual([]);
      expect(openLink(model, linkTo(model, params))).toMatchObject({ scenario: { params }, unused: [] });
    }
  });

  test('all its TeX is well formed', () => {
    const prose = [
      ...model.text.explanation,
      ...model.text.corrections.flatMap(({ title, text }) => [title, text]),
      ...Object.values(model.measures).map((measure) => measure.definition),
      ...Object.values(model.figures).map((figure) => figure.notice),
    ];
    for (const text of prose) expect(text.split('$').length % 2, text).toBe(1);
    const inline = prose.flatMap((text) => text.split('$').filter((_, i) => i % 2));
    for (const tex of [...inline, ...model.text.formulas.map((formula) => formula.tex)]) {
      expect(() => katex.renderToString(tex, { displayMode: true }), tex).not.toThrow();
    }
  });

  test.each([1e-6, 1e6])('a unit of time %d times as short changes nothing else', (factor) => {
    const ids = Object.keys(model.measures);
    const before = evaluate(model, defaults, ids).measures;
    const scale = (id) => ({ time: factor, rate: 1 / factor })[model.measures[id].dimension] ?? 1;
    const { measures } = evaluate(model, rescaled(model.parameters, defaults, factor), ids);
    // A normalizing constant has the dimension of time to the power of the population.
    for (const id of ids.filter((name) => name !== 'log10Constant')) {
      const got = [measures[id]].flat(2);
      const wanted = [before[id]].flat(2).map((value) => value * scale(id));
      wanted.forEach((value, i) => {
        expect(Math.abs(got[i] - value), id).toBeLessThanOrEqual(1e-6 * Math.abs(value));
      });
    }
  });

  test.each(figures)('%s draws finite values, and its curves are the measures that they name', (figure) => {
    const params = opening(figure);
    const { picture, refused } = drawFigure(model, figure, params);
    expect(refused).toBeUndefined();
    expect(nonFinite(picture)).toEqual([]);
    const simulated = Object.keys(simulateParams(model, params, { seed: 1, events: 1 }).statistics ?? model.measures);
    for (const { x, y, name, measure, entry, set, against } of picture.panels.flatMap((panel) => panel.series ?? [])) {
      expect(y, name).toHaveLength(x.length);
      if (!against) continue;
      expect([...Object.keys(model.measures), ...simulated], name).toContain(measure);
      if (!model.measures[measure]) continue;
      const valuesAt = (at) => evaluate(model, at, [measure]).measures[measure];
      const varied = withValues(params, set);
      if (against.indices) {
        const values = valuesAt(varied);
        expect(y, name).toEqual(against.indices.map((index) => entryOf(values, [...(entry ?? []), index])));
      }
      const i = y.findIndex((value, j) => value !== null && j >= x.length / 3);
      if (i < 0 || !against.path) continue;
      const value = entryOf(valuesAt(withValue(varied, against.path, x[i] * (against.scale ?? 1))), entry);
      expect(Math.abs(value - y[i]), `${name} at ${x[i]}`).toBeLessThanOrEqual(1e-5 * Math.abs(y[i]) + 1e-12);
    }
  });

  test.each(figures)('%s ignores the parameters that it marks as unused', (figure) => {
    const params = opening(figure);
    const drawn = (at) => drawFigure(model, figure, at, { coarse: true }).picture?.panels;
    const unused = numericParameters(model, params).filter(
      ({ path, rule, cell }) => !model.figures[figure].uses.includes(path.split('.')[0]) && !rule.integer && !cell,
    );
    const moved = unused.reduce((at, { path, value }) => withValue(at, path, 0.9 * value), params);
    expect(drawn(moved)).toEqual(drawn(params));
  });

  test.each([
    ['along the sliders', false],
    ['at the edges of validity', true],
  ])('%s, every answer is finite or a clear refusal', (_where, edges) => {
    const property = fc.property(anyParams(model, { edges }), fc.constantFrom(...figures), (params, figure) => {
      const evaluation = evaluate(model, params, cheap);
      expect(nonFinite(evaluation)).toEqual([]);
      expect(evaluation.refused?.message).not.toBe('');
      expect(nonFinite(drawFigure(model, figure, params, { coarse: true }))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
  });
});
