import { describe, expect, test } from 'vitest';
import { openAny } from '#scenario/answer';
import { drawFigure, WORKING } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { numericParameters } from '#scenario/explore/quantities';
import { packLesson } from '../lesson';
import { filled, placeholdersIn } from '../note';
import { loadLesson, openStep, stepLink } from '../open';
import { builtInLessons } from './index';

const solve = async (...args) => evaluate(...args);

describe.each(Object.entries(builtInLessons))('the lesson %s', (source, lesson) => {
  test('opens whole at every step, draws its figure, and has a number for each that it quotes', async () => {
    expect(await loadLesson(packLesson(lesson))).toEqual(lesson);
    for (const [i, { title, note, hidden, ask }] of lesson.steps.entries()) {
      const { link, unused } = await stepLink({ source, step: i + 1 }, 'page');
      expect(unused).toEqual([]);
      const { model, scenario } = await openAny(link);
      const paths = numericParameters(model, scenario.params).map(({ path }) => path);
      expect(paths).toEqual(expect.arrayContaining(scenario.sliders ?? []));
      const text = `${title} ${note}`;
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
    for (const [i, { ask, draw = [], note, title }] of lesson.steps.entries()) {
      if (!ask) continue;
      const quoted = placeholdersIn(note).map(({ path }) => path);
      expect(quoted, title).toEqual(expect.arrayContaining(draw.map(({ path }) => path)));
      for (const seed of [1, 2, 3, 4]) {
        const { model, scenario } = await openStep(lesson, i + 1, seed);
        const [{ steps }] = drawFigure(model, WORKING, scenario.params).picture.panels;
        const reached = steps
          .flatMap(({ parts }) => parts.flatMap((part) => part.lines ?? part))
          .map((line) => line.measure);
        expect(reached, `${title}, draw ${seed}`).toContain(ask.measure);
      }
    }
  });
});
