import { expect, test } from 'vitest';
import { readLesson } from '#lessons/lesson';
import { loadLesson } from '#lessons/open';
import { openStep } from '#lessons/testing/here';
import { openAny, requireModel, solveScenario } from '../answer';
import { readForeign } from '../foreign-files';
import { isReserved } from '../formulas/lines';
import { splitLink } from '../link/address';
import { readQuery } from '../link/query';
import reservedNames from './reserved-names.json';
import first from './version-1.json';
import course from './version-1-course.json';
import decisions from './version-1-decisions.json';
import matrices from './version-1-matrices.json';
import staffing from './version-1-staffing.json';
import zoom from './version-1-zoom.json';

// What users hold from version 1. These values guard against change; the solvers' own tests show that they are right.

const released = {
  scenarios: [
    ...first.scenarios,
    ...course.scenarios,
    ...zoom.scenarios,
    ...matrices.scenarios,
    ...decisions.scenarios,
    ...staffing.scenarios,
  ],
  lessons: [...first.lessons, ...course.lessons, ...decisions.lessons],
  figures: [first, course, decisions, staffing].flatMap(({ figures }) => Object.entries(figures)),
  builtInLessons: [first, course, decisions, staffing].flatMap(({ builtInLessons }) => builtInLessons),
};

function toSevenDigits(value) {
  if (Array.isArray(value)) return value.map(toSevenDigits);
  return value ? expect.closeTo(value, 7 - Math.log10(Math.abs(value))) : value;
}

function nearly(measures) {
  return Object.fromEntries(Object.entries(measures).map(([id, value]) => [id, toSevenDigits(value)]));
}

test.each(released.scenarios.map((entry) => [`${entry.file.model} ${entry.file.figure}`, entry]))(
  '%s opens whole from its link and its file, with the same results',
  async (_name, { link, file, measures, formulas }) => {
    const { version: _version, ...scenario } = file;
    const expected = nearly(measures);
    for (const source of [link, file]) {
      expect(await openAny(source)).toMatchObject({ scenario, unused: [] });
      expect(await solveScenario(source)).toMatchObject({
        status: 'ok',
        measures: expected,
        ...(formulas && { formulas: nearly(formulas) }),
      });
    }
  },
);

test('a lesson opens whole from its link and its file', async () => {
  for (const { link, file } of released.lessons) {
    expect(await loadLesson(new Map(readQuery(splitLink(link).query)).get('lesson'))).toEqual(file);
    expect(readLesson(file)).toEqual(file);
    for (const { scenario } of file.steps) expect((await openAny(scenario)).unused).toEqual([]);
  }
});

test('every figure and built-in lesson is still there', async () => {
  for (const [model, figures] of released.figures) {
    expect(Object.keys((await requireModel(model)).figures)).toEqual(expect.arrayContaining(figures));
  }
  for (const id of released.builtInLessons) expect((await loadLesson(id)).steps).not.toEqual([]);
});

test.each(Object.entries(reservedNames))(
  '%s keeps its ids, and leaves later ones free for stored formulas',
  async (id, names) => {
    const model = await requireModel(id);
    const ids = new Set([...Object.keys(model.parameters), ...Object.keys(model.measures)]);
    expect([...ids].filter((name) => isReserved(model, name)).sort()).toEqual(names.split(' ').sort());
    for (const name of model.addedIds ?? []) {
      const formulas = `${name} = 7\nnext = ${name} + 1`;
      expect(await solveScenario({ model: id, formulas, measures: [] })).toMatchObject({
        formulas: { [name]: 7, next: 8 },
      });
    }
  },
);

test('a seed draws the same exercise as it did', async () => {
  for (const { file, draws } of [...course.lessons, ...decisions.lessons]) {
    for (const { step, draw, params } of draws) {
      expect((await openStep(readLesson(file), step, draw)).scenario.params).toMatchObject(params);
    }
  }
});

test.each(course.foreign)('the saved $files.0.name opens with the same results', async ({ files, measures }) => {
  const { scenario, unused } = await readForeign(files);
  expect(unused).toEqual([]);
  expect(await solveScenario(scenario)).toMatchObject({ status: 'ok', measures: nearly(measures) });
});
