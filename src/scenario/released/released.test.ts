import { expect, test } from 'vitest';
import { readLesson } from '../../lessons/lesson';
import { loadLesson } from '../../lessons/open';
import { openAny, requireModel, solveScenario } from '../answer';
import { splitLink } from '../link/address';
import { readQuery } from '../link/query';
import released from './version-1.json';

// What users hold from version 1. These values guard against change; the solvers' own tests show that they are right.

function toSevenDigits(value) {
  if (Array.isArray(value)) return value.map(toSevenDigits);
  return value ? expect.closeTo(value, 7 - Math.log10(Math.abs(value))) : value;
}

test.each(released.scenarios.map((entry) => [`${entry.file.model} ${entry.file.figure}`, entry]))(
  '%s opens whole from its link and its file, with the same results',
  async (_name, { link, file, measures }) => {
    const { version: _version, ...scenario } = file;
    const expected = Object.fromEntries(Object.entries(measures).map(([id, value]) => [id, toSevenDigits(value)]));
    for (const source of [link, file]) {
      expect(await openAny(source)).toMatchObject({ scenario, unused: [] });
      expect(await solveScenario(source)).toMatchObject({ status: 'ok', measures: expected });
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
  for (const [model, figures] of Object.entries(released.figures)) {
    expect(Object.keys((await requireModel(model)).figures)).toEqual(expect.arrayContaining(figures));
  }
  for (const id of released.builtInLessons) expect((await loadLesson(id)).steps).not.toEqual([]);
});
