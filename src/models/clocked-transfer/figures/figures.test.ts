import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { drawFigure } from '#scenario/draw';
import { model } from '../model';
import { FIG5 } from '../testing/systems';

test('a RANDOM curve that costs too much is left out by name, and the rest is drawn', () => {
  const { picture } = drawFigure(model, 'fig8', { ...FIG5, period: 2.00001 }, { options: { periods: 'one' } });
  expect(picture.panels[0].series.map(({ name }) => name)).toEqual(['FIFO, T = 2.00001']);
  expect(picture.note).toMatch(/left out: RANDOM/);
});

test('past a limit the curves stay, and the operating point goes', () => {
  for (const figure of ['fig5', 'fig6', 'fig8', 'fig9', 'variation']) {
    const currents = (period) => {
      const [{ series, marks }] = drawFigure(model, figure, { ...FIG5, period }, { coarse: true }).picture.panels;
      expect(series[0].y.some((y) => y > 0)).toBe(true);
      return marks.filter((mark) => mark.current).length;
    };
    expect([currents(5) > 0, currents(23)]).toEqual([true, 0]);
  }
});

test('a simulated path follows its seed, and batches cross only at ticks', () => {
  const primary = (seed) => drawFigure(model, 'fig4', FIG5, { seed }).picture.panels[0].series[1];
  const { x, y } = primary(1);
  expect(primary(1).x).toEqual(x);
  expect(primary(2).x).not.toEqual(x);
  const ascending = x.filter((_, i) => y[i] > y[i - 1]);
  expect(ascending.length).toBeGreaterThan(3);
  for (const time of ascending) expectClose(time, 5 * Math.round(time / 5), 1e-12);
});

test('one event is rejected and crosses at ticks, on an axis that stays still as the load changes', () => {
  for (const lambda of [0.6, 0.62, 0.64]) {
    const [{ x, marks }] = drawFigure(model, 'fig7', { ...FIG5, lambda, buffer: 4 }).picture.panels;
    expect(x.range).toEqual([0, 25]);
    expect(marks.map((mark) => mark.label)).toEqual(['arrives', 'rejected', 'rejected', 'transferred']);
    for (const [i, mark] of marks.slice(1).entries()) expectClose(mark.x, 10 + 5 * i, 1e-12);
  }
});
