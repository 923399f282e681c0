import { expect, test } from 'vitest';
import { followedChoices, pinnedSweep } from '#scenario/explore/counterparts';
import { measureAcross } from '#scenario/explore/points';
import { numericParameters } from '#scenario/explore/quantities';
import { varied } from '#scenario/explore/varied';
import { model } from '../model';
import { EXAMPLES } from '../presets';
import { validate } from '../validation';
import { withChain } from '../view/matrix/edits';

const twoStates = (kind, matrix, more) => ({
  chain: { kind, matrix, start: 0, ...more },
  questions: '',
  constants: {},
});
const COIN = [
  [0.8, 0.2],
  [0.5, 0.5],
];

test('Explore calls the states by their names, or by their numbers from 0', () => {
  const labels = (params) => numericParameters(model, params).map(({ label }) => label);
  expect(labels(twoStates('probabilities', COIN))).toContain('Probability 0 → 1');
  expect(labels(EXAMPLES.weather)).toContain('Probability Sun → Rain');
});

test('a swept probability or rate p gives π₁ = p / (p + 0.5)', () => {
  const generator = [
    [-1, 1],
    [0.5, -0.5],
  ];
  for (const params of [twoStates('probabilities', COIN), twoStates('rates', generator)]) {
    const xs = [0.1, 0.5, 1];
    const points = measureAcross(
      model,
      params,
      'stationary.1',
      xs.map((p) => ({ 'chain.matrix.0.1': p })),
    );
    expect(points.map(({ value }) => value)).toEqual(xs.map((p) => expect.closeTo(p / (p + 0.5), 12)));
  }
});

test('every number that is offered leaves a valid chain at both ends of its slider', () => {
  const spread = twoStates('probabilities', COIN, { initial: [1, 0] });
  for (const params of [spread, ...Object.values(EXAMPLES).filter(({ chain }) => chain.kind !== 'rules')]) {
    for (const { path, rule } of numericParameters(model, params))
      for (const value of [rule.slider.min, rule.slider.max])
        expect(validate(varied(model, params, { [path]: value })), path).toEqual([]);
  }
});

test('a sweep stays about the same states when they are pasted in another order, and so does a pin’s', () => {
  const { weather } = EXAMPLES;
  const { kind, matrix, names } = weather.chain;
  const reversed = withChain(weather, {
    kind,
    matrix: matrix.toReversed().map((row) => row.toReversed()),
    names: names.toReversed(),
  });
  const sweep = { measure: 'stationary.0', x: { path: 'chain.matrix.0.1', from: 0.1, to: 0.9 } };
  const moved = { measure: 'stationary.2', x: { path: 'chain.matrix.2.1' } };
  expect(followedChoices(model, { params: weather, sweep }, reversed).sweep).toMatchObject(moved);
  expect(pinnedSweep({ model, params: weather }, { model, params: reversed }, sweep)).toMatchObject(moved);
});
