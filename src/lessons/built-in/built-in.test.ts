import { describe, expect, test } from 'vitest';
import { openAny } from '#scenario/answer';
import { drawFigure, WORKING } from '#scenario/draw';
import { numericParameters } from '#scenario/explore/quantities';
import { loadFormulas } from '#scenario/formulas/model';
import { isOfGoal, packLesson, partsOf, wordsOf } from '../lesson';
import { filled, placeholdersIn } from '../note';
import { loadLesson, stepLink } from '../open';
import { problemAt } from '../problems';
import { solveHere as solve } from '../testing/here';
import { builtInLessons } from './index';

describe.each(Object.entries(builtInLessons))('the lesson %s', (source, lesson) => {
  test('opens whole at every step, draws its figure, and has a number for each that it quotes', async () => {
    expect(await loadLesson(packLesson(lesson))).toEqual(lesson);
    for (const [i, step] of lesson.steps.entries()) {
      const { title, hidden, ask } = step;
      const { link, unused } = await stepLink({ source, step: i + 1 }, 'page', solve);
      expect(unused).toEqual([]);
      const { model, scenario } = await openAny(link);
      const paths = numericParameters(model, scenario.params).map(({ path }) => path);
      expect(paths).toEqual(expect.arrayContaining(scenario.sliders ?? []));
      const text = wordsOf(step);
      expect(await filled(text, { lesson, model, scenario, hidden: false, solve })).not.toMatch(/\{\{|no value here/);
      const own = placeholdersIn(text).filter(({ step = i + 1, path }) => step === i + 1 && !paths.includes(path));
      if (hidden || ask) expect(own, `${title} quotes its own answer`).toEqual([]);
      if (!model.figures[scenario.figure]) continue;
      expect(
        drawFigure(model, scenario.figure, scenario.params, { options: scenario.options, coarse: true }).refused,
      ).toBeUndefined();
    }
  });

  test('states each number that an exercise draws, and works each one to its answer', async () => {
    for (const [i, step] of lesson.steps.entries()) {
      const { ask, draw = [], title } = step;
      if (!ask) continue;
      const quoted = placeholdersIn(wordsOf(step)).map(({ path }) => path);
      // A choice lists each design's numbers itself.
      if (!partsOf(step).some(({ choose }) => choose))
        expect(quoted, title).toEqual(expect.arrayContaining(draw.map(({ path }) => path)));
      for (const seed of [1, 2, 3, 4]) {
        const { model, scenario, parts } = await problemAt(lesson, i + 1, seed, solve);
        const [{ steps }] = drawFigure(await loadFormulas(model, scenario.params), WORKING, scenario.params).picture
          .panels;
        const reached = steps
          .flatMap(({ parts }) => parts.flatMap((part) => part.lines ?? part))
          .map((line) => line.measure);
        for (const [k, part] of partsOf(step).entries()) {
          if (part.choose || isOfGoal(part)) expect(parts[k].reason, title).toMatch(/\d/);
          else expect(reached, `${title}, draw ${seed}`).toContain(part.measure);
        }
      }
    }
  });
});
