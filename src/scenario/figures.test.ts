import { expect, test } from 'vitest';
import { drawFigure, openingParams } from './draw';
import { defaultParams } from './resolve';
import { models } from './testing/models';

// What every figure computes when it opens. After a change that is meant, run this file with --update and read the diff.

/** Rounded twice, so that a number halfway between two roundings falls the same way in every engine. */
const rounded = (value) => Number(Number(value.toPrecision(11)).toPrecision(7));

function json(value) {
  return JSON.stringify(value, (_key, entry) => {
    if (typeof entry === 'number') return rounded(entry);
    if (typeof entry !== 'object' || entry === null || Array.isArray(entry)) return entry;
    return Object.fromEntries(Object.entries(entry).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function seriesLines({ name, x, y, error }, i, all) {
  const sameX = i > 0 && json(x) === json(all[i - 1].x);
  return [
    `  ${name}`,
    ...(sameX ? [] : [`    x ${json(x)}`]),
    `    y ${json(y)}`,
    ...(error ? [`    ± ${json(error)}`] : []),
  ];
}

const COMPUTED = {
  chart: ['marks', 'rules', 'unstable'],
  field: ['xs', 'ys', 'zs', 'current', 'lines'],
  table: ['columns', 'rows', 'currentRow'],
  chain: ['states', 'transitions'],
  diagram: [],
};

function panelLines(panel) {
  const axes = [panel.x, panel.y, panel.z].filter(Boolean).map(({ id, range }) => `${id}${range ? json(range) : ''}`);
  const parts = COMPUTED[panel.kind].filter((part) => panel[part] !== undefined && panel[part].length !== 0);
  return [
    [panel.kind, ...axes].join(' '),
    ...(panel.series ?? []).flatMap(seriesLines),
    ...parts.map((part) => `  ${part} ${json(panel[part])}`),
  ];
}

test.each(models.map((model) => [model.card.id, model]))(
  'the figures of %s compute what they did',
  async (id, model) => {
    const lines = Object.keys(model.card.figures).flatMap((figure) => {
      const { picture } = drawFigure(model, figure, openingParams(model, figure, defaultParams(model)));
      return [
        `# ${figure}`,
        ...picture.panels.flatMap(panelLines),
        ...(picture.note ? [`note ${picture.note}`] : []),
        '',
      ];
    });
    await expect(lines.join('\n')).toMatchFileSnapshot(`./snapshots/${id}.txt`);
  },
);
