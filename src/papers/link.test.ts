import { describe, expect, test } from 'vitest';
import { numericParameters } from '#scenario/explore/quantities';
import { withValue } from '#scenario/paths';
import { itemsOf } from './contents';
import { openPaperLink, writePaperLink } from './link';
import { papers } from './registry';
import { exampleKey, loadPaper } from './scenarios';

const all = await Promise.all(papers.map(loadPaper));

describe.each(all)('a link to the page of $card.id', (loaded) => {
  const { card, paper, openings } = loaded;
  const bare = `#/paper/${card.id}`;
  const { reading } = openPaperLink(loaded, bare);

  test('is bare until something changes', () => {
    expect(writePaperLink(loaded, reading)).toBe(bare);
  });

  test('keeps the place, the view and every slider', () => {
    const sliders = [
      ...Object.entries(paper.examples).map(([id, example]) => [exampleKey(id), example.sliders]),
      ...itemsOf(paper).flatMap(({ block }) => (block.figure ? [[block.figure, block.sliders]] : [])),
    ];
    for (const [key, paths] of sliders) {
      const { model, scenario } = openings[key];
      for (const { path, rule } of numericParameters(model, scenario.params).filter(({ path }) =>
        paths.includes(path),
      )) {
        // An end of a slider may conflict with another field. The link must keep that too.
        for (const value of [rule.slider.min, rule.slider.max]) {
          const moved = { ...scenario, params: withValue(scenario.params, path, value) };
          const changed = { at: 'index', presenting: true, scenarios: { ...reading.scenarios, [key]: moved } };
          const link = writePaperLink(loaded, changed);
          expect(openPaperLink(loaded, link).reading, link).toEqual(changed);
        }
      }
    }
  });
});

test('a link keeps an option, and a distribution of another kind', () => {
  const [loaded] = all;
  const link = '#/paper/makimoto?fig3.service=erlang&fig3.service.stages=5&fig4.opt.reach=far';
  const { reading, unused } = openPaperLink(loaded, link);
  expect(unused).toEqual([]);
  expect(reading.scenarios.fig3.params.service).toEqual({ kind: 'erlang', stages: 5 });
  expect(writePaperLink(loaded, reading)).toBe(link);
});

test('what a link gets wrong is reported, and the rest is loaded', () => {
  const { reading, unused } = openPaperLink(all[0], '#/paper/makimoto?fig3.lambda=fast&fig9.m=1&fig4.threads=2');
  expect(unused).toEqual([expect.stringContaining('fig9.m'), expect.stringContaining('Arrival rate')]);
  expect(reading.scenarios.fig3).toEqual(all[0].openings.fig3.scenario);
  expect(reading.scenarios.fig4.params.threads).toBe(2);
});
