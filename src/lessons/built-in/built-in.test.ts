import { expect, test } from 'vitest';
import { openAny } from '../../scenario/answer';
import { drawFigure } from '../../scenario/draw';
import { numericParameters } from '../../scenario/explore/quantities';
import { packLesson } from '../lesson';
import { loadLesson, stepLink } from '../open';
import { builtInLessons } from './index';

test.each(Object.entries(builtInLessons))('every step of %s opens whole, and draws its figure', async (id, lesson) => {
  expect(await loadLesson(packLesson(lesson))).toEqual(lesson);
  for (const step of lesson.steps.keys()) {
    const { link, unused } = await stepLink(id, step + 1, 'page');
    expect(unused).toEqual([]);
    const { model, scenario } = await openAny(link);
    const paths = numericParameters(model, scenario.params).map(({ path }) => path);
    expect(paths).toEqual(expect.arrayContaining(scenario.sliders ?? []));
    if (!model.figures[scenario.figure]) continue;
    expect(drawFigure(model, scenario.figure, scenario.params, { options: scenario.options }).refused).toBeUndefined();
  }
});
