import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { defaultParams } from '#scenario/resolve';
import { model } from '../model';
import Diagram from './Diagram';

const drawn = (measures) => renderToStaticMarkup(<Diagram params={defaultParams(model)} measures={measures} />);

test('the queue of an unstable class is full, and without measures all are empty', () => {
  expect(drawn({ classWaitingTime: [5, 0, null] }).match(/scene-job/g)).toHaveLength(1 + 7);
  expect(drawn({ classWaitingTime: [5, 0, null] })).toContain('+∞');
  expect(drawn({})).not.toContain('scene-job');
});
