import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { partsOf } from '#framework/working/results';
import { loadModel } from '#models/registry';
import { openAny } from '#scenario/answer';
import { drawFigure, PAPER_WORKING } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { numericParameters } from '#scenario/explore/quantities';
import { withValue } from '#scenario/paths';
import { exampleOf, itemsOf } from './contents';
import { openingOf } from './opening';
import { papers } from './registry';

const loaded = await Promise.all(
  papers.map(async (card) => ({
    ...card,
    paper: (await card.load()).paper,
    models: Object.fromEntries(await Promise.all(card.models.map(async (id) => [id, await loadModel(id)]))),
  })),
);

const stringsIn = (value) =>
  typeof value === 'string' ? [value] : typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : [];

/** The parameters with one slider at a time at its ends and in its middle. */
function alongSliders(model, params, sliders) {
  return numericParameters(model, params)
    .filter(({ path }) => sliders.includes(path))
    .flatMap(({ path, rule }) => {
      const { min, max } = model.sliders?.(params)[path] ?? rule.slider;
      const middle = (min + max) / 2;
      return [min, rule.integer ? Math.round(middle) : middle, max].map((value) => withValue(params, path, value));
    });
}

describe.each(loaded)('the page of $id', ({ paper, models }) => {
  const items = itemsOf(paper);
  const excerpts = items.flatMap(({ block, section }) =>
    [block, block.printed, block.computed]
      .filter((excerpt) => excerpt?.result)
      .map(({ result, example = exampleOf(paper, section) }) => ({ result, example })),
  );

  test('gives each section and item a place of its own, and accounts for nothing twice', () => {
    const names = [
      ...paper.sections.map(({ id }) => id),
      ...items.flatMap(({ anchor, label }) => [anchor, label ?? []].flat()),
      ...paper.leftOut.map(({ label }) => label),
    ];
    expect(names).toEqual([...new Set(names)]);
  });

  test('has well formed TeX', () => {
    const prose = stringsIn([paper.summary, paper.sections, paper.additions, paper.leftOut, paper.notation]);
    const pieces = prose.map((text) => text.split('$'));
    expect(pieces.filter(({ length }) => length % 2 === 0)).toEqual([]);
    const inline = pieces.flatMap((text) => text.filter((_, i) => i % 2));
    for (const tex of [...inline, ...paper.notation.map(([symbol]) => symbol)])
      expect(() => katex.renderToString(tex, { strict: 'error' }), tex).not.toThrow();
  });

  test('shows every figure of the paper that its models draw, and every correction', () => {
    const all = Object.values(models);
    const shown = (key) => items.flatMap(({ block }) => block[key] ?? []).toSorted();
    expect(shown('figure')).toEqual(expect.arrayContaining(all.flatMap(({ card }) => card.paperFigures ?? [])));
    expect(shown('erratum')).toEqual(all.flatMap(({ text }) => text.corrections.map(({ id }) => id)).toSorted());
  });

  test('offers each figure up to three sliders that move it', () => {
    for (const { block, section } of items.filter(({ block }) => block.figure)) {
      const model = models[block.model ?? paper.examples[exampleOf(paper, section)].model];
      const paths = numericParameters(model, openingOf(model, block)).map(({ path }) => path);
      expect(block.sliders.length, block.label).toBeLessThanOrEqual(3);
      expect(paths, block.label).toEqual(expect.arrayContaining(block.sliders));
      expect(model.figures[block.figure].uses, block.label).toEqual(
        expect.arrayContaining(block.sliders.map((path) => path.split('.')[0])),
      );
    }
  });

  test.each(Object.entries(paper.examples))(
    'finds each result of the example %s, all along its sliders',
    (id, example) => {
      const model = models[example.model];
      const opening = openingOf(model, example);
      const moved = alongSliders(model, opening, example.sliders);
      expect(moved).toHaveLength(3 * example.sliders.length);
      expect(evaluate(model, opening, [model.keyMeasures[0]]).refused).toBeUndefined();
      const wanted = excerpts.filter((excerpt) => excerpt.example === id);
      for (const params of [opening, ...moved]) {
        const { picture, refused } = drawFigure(model, PAPER_WORKING, params);
        if (params !== opening && (refused || model.instability?.(params))) continue;
        expect(refused).toBeUndefined();
        const missing = wanted.filter(({ result }) => partsOf(picture.panels[0].steps, result).length === 0);
        expect(missing, JSON.stringify(params)).toEqual([]);
      }
    },
  );

  test('links its additions to pages that open whole', async () => {
    for (const { link } of paper.additions) expect((await openAny(link)).unused, link).toEqual([]);
  });
});
