import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { sum } from '#math/grid';
import { drawFigure, WORKING } from '#scenario/draw';
import { model } from '../model';
import { EXAMPLES } from '../presets';

const draw = (figure, params, options = {}) => drawFigure(model, figure, params, { options }).picture;
const rules = (source, constants = {}) => ({ chain: { kind: 'rules', source }, questions: '', constants });
const QUEUE = `ctmc const double lambda = 0.5; // rate [0.1..1.5]
  module q n : int; [up] true -> lambda : (n'=n+1); [down] n>0 -> 1 : (n'=n-1); endmodule`;

test.each(Object.keys(EXAMPLES))(
  'in the diagram of %s, the flows balance wherever all of a state’s are drawn',
  (id) => {
    const [{ states, transitions }] = draw('states', EXAMPLES[id]).panels;
    expect(new Set(states.map(({ label }) => label)).size).toBe(states.length);
    const flow = (end, i) =>
      sum(transitions.filter((t) => t[end] === i && t.from !== t.to).map((t) => states[t.from].probability * t.label));
    const whole = !states.some(({ open }) => open);
    for (const [i, { open }] of states.entries()) {
      if (whole) expect(flow('from', i)).toBeCloseTo(flow('to', i), 10);
      // States beyond the picture may lead in too, and a label has three figures.
      else if (!open) expect(flow('to', i)).toBeLessThan(1.005 * flow('from', i));
    }
  },
);

test('a window can be moved to where a large chain spends its time', () => {
  const source = `ctmc module q n : [0..500]; [] n<500 -> 2 : (n'=n+1); [] n>0 -> 1 : (n'=n-1); endmodule`;
  expect(draw('states', rules(source)).note).toContain('under 0.1%');
  const [{ states }] = draw('states', rules(source), { around: 2 }).panels;
  expect(states.find(({ label }) => label === '500').probability).toBeCloseTo(0.5, 10);
});

test('M/M/1’s distribution is geometric, and its curve ends where it is unstable', () => {
  const [{ x, y }] = draw('distribution', rules(QUEUE)).panels[0].series;
  expect(y).toEqual(x.map((n) => expect.closeTo(0.5 ** (n + 1), 10)));
  const [{ series, unstable }] = draw('answer', rules(QUEUE)).panels;
  expect(series[0].y).toEqual(series[0].x.map((rho) => (rho < 1 ? expect.closeTo(rho / (1 - rho), 6) : null)));
  expect(unstable).toEqual([[expect.closeTo(1, 4), 1.5]]);
});

test('the curves over time end near their limits, and show every step of a cycle', () => {
  const [curve, limit] = draw('transient', rules(QUEUE)).panels[0].series;
  expect([curve.y[0], curve.y.at(-1), limit.y[0]]).toEqual([0, expect.closeTo(1, 1), expect.closeTo(1, 8)]);
  const { x, y } = draw('transient', EXAMPLES.urns).panels[0].series[2];
  expect(y).toEqual(x.map((step) => expect.closeTo(step > 0 && step % 2 === 0 ? 0.75 : 0, 10)));
});

test('an unstable chain keeps its diagram, its growth over time, and a working that ends at the drift', () => {
  const params = rules(QUEUE, { lambda: 1.25 });
  expect(draw('states', params).panels[0].states[0].probability).toBeNull();
  expect(draw('transient', params).panels[0].series).toHaveLength(1);
  expect(draw(WORKING, params).panels[0].steps.at(-1).parts).toContainEqual(expect.objectContaining({ value: 1.25 }));
});

test('the working writes the balance equations with the matrix’s own numbers for its states', () => {
  const params = { ...EXAMPLES.repair, chain: { ...EXAMPLES.repair.chain, start: 2 } };
  const parts = draw(WORKING, params).panels[0].steps.flatMap((step) => step.parts);
  expect(parts).toContainEqual({ kind: 'tex', tex: '1.1\\,\\pi_{1} = 0.2\\,\\pi_{0} + \\pi_{2}', tag: 'One up' });
  const [out, into] = ['out', 'in'].map((word) => parts.find(({ symbol }) => symbol === `\\text{${word}}`).value);
  expect(out).toBeCloseTo(into, 12);
});

test('a dense matrix is drawn in part, and says so', () => {
  const matrix = Array.from({ length: 12 }, () => Array(12).fill(1 / 12));
  const { panels, note } = draw('states', {
    chain: { kind: 'probabilities', matrix, start: 0 },
    questions: '',
    constants: {},
  });
  expect(panels[0].states).toHaveLength(8);
  expect(note).toContain('66.7%');
});

test('the working of every kind of question agrees with the solver, also with loops and rewards on moves', () => {
  const asked = ['R=? [ F n=3 ]', 'P=? [ n>0 U n=3 ]', 'P=? [ G n<3 ]', 'R=? [ C<=4 ]', 'R=? [ S ]', 'P=? [ F n=1 ]'];
  for (const type of ['dtmc', 'ctmc']) {
    const source = `${type} module m n : [0..3] init 1;
      [go] true -> 0.2 : (n'=min(n+1,3)) + 0.3 : true + 0.5 : (n'=max(n-1,0)); endmodule
      rewards [go] true : 2; n=1 : 5; endrewards`;
    const params = { ...rules(source), questions: asked.join('\n') };
    const parts = draw(WORKING, params).panels[0].steps.flatMap((step) =>
      step.parts.flatMap((part) => part.lines ?? part),
    );
    const worked = parts.filter(({ measure }) => measure?.startsWith('answers')).map(({ value }) => value);
    expect(worked).toEqual(
      model
        .solve(params, UNWATCHED)
        .answers()
        .map((answer) => expect.closeTo(answer, 8)),
    );
  }
});

test.each([
  ['ctmc', -0.8, '0'],
  ['dtmc', 0.2, 'R'],
])('the blocks of a %s stand beside the equation that they satisfy', (type, local, side) => {
  const source = `${type} module m n : int; [] true -> 0.3 : (n'=n+1) + 0.2 : true + 0.5 : (n'=max(n-1,0)); endmodule`;
  const tex = draw(WORKING, rules(source)).panels[0].steps.flatMap(({ parts }) => parts.map((part) => part.tex));
  const block = (name, value) => `${name} = \\begin{pmatrix} ${value} \\end{pmatrix}`;
  expect(tex).toEqual(
    expect.arrayContaining([block('A_1', local), block('R', 0.6), `A_0 + R A_1 + R^2 A_2 = ${side}`]),
  );
});

const workingOf = (params) => JSON.stringify(draw(WORKING, params).panels[0].steps);

test('the working calls a queue stable only if it falls faster than it rises', () => {
  expect(workingOf(rules(QUEUE))).toContain('So the chain is stable');
  expect(workingOf(rules(QUEUE, { lambda: 1 }))).toContain('so the chain is unstable');
});

test('a population that may grow for ever is drawn with no long run', () => {
  const params = rules("ctmc module m n : int init 1; [] n>0 -> 1.1*n : (n'=n+1) + n : (n'=n-1); endmodule");
  expect(draw('distribution', params)).toBeUndefined();
  expect(draw('states', params).panels[0].states[0].probability).toBeNull();
  expect(draw('transient', params, { until: 2 }).panels[0].series).toHaveLength(1);
  expect(workingOf(params)).toContain('can grow without bound');
});

test('a fair gambler has a distribution but no mean, and the working says why his time is infinite', () => {
  const source = "dtmc module m n : int init 1; [] n>0 -> 0.5 : (n'=n+1) + 0.5 : (n'=n-1); endmodule";
  const params = { ...rules(source), questions: 'R{"time"}=? [ F n=0 ]' };
  const { panels, note } = draw('distribution', params);
  expect(panels[0].series[0].y[0]).toBe(1);
  expect(note).not.toContain('The mean');
  expect(workingOf(params)).toContain('comes back for certain');
  expect(workingOf(params)).not.toContain('unless the target');
});
