import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lesson } from '#lessons/built-in/matrices';
import { openStep } from '#lessons/testing/here';
import { sum } from '#math/grid';
import { expectClose } from '#math/testing/close';
import { solveScenario } from '#scenario/answer';
import { drawFigure } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { numericParameters, scalarMeasureAt } from '#scenario/explore/quantities';
import { toLatex } from '#scenario/export/latex';
import { tableOf } from '#scenario/export/table';
import { resolveParams } from '#scenario/resolve';
import { nonFinite } from '#scenario/testing/models';
import { model } from '../model';
import { EXAMPLES } from '../presets';

const VIEWS = Object.keys(model.figures.matrices.options.show.choices);
const resolved = (params) => resolveParams(model, params).params;
const solved = (params, measures) => solveScenario({ model: 'markov-chain', params, measures });
const drawn = (params, show) => drawFigure(model, 'matrices', resolved(params), { options: { show } });
const panelsOf = (params, show) => drawn(params, show).picture.panels;
const fractionsOf = ({ matrix }) => matrix.fractions.map((row) => row.slice(1));
const square = (order, entry) =>
  Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => entry(i, j)));

/** The gambler's ruin as a matrix. */
function ruin(goal, p) {
  const step = (i, j) => (i % goal === 0 ? Number(i === j) : j === i + 1 ? p : j === i - 1 ? 1 - p : 0);
  return { chain: { kind: 'probabilities', matrix: square(goal + 1, step) } };
}

const anyParams = fc.noBias(
  fc.tuple(fc.integer({ min: 1, max: 6 }), fc.boolean(), fc.nat(5)).chain(([order, discrete, time]) => {
    const row = fc.array(fc.constantFrom(0, 0, 0, 1, 2, 3), { minLength: order, maxLength: order });
    return fc.array(row, { minLength: order, maxLength: order }).map((weights) => {
      const scaled = (entries, i) => (sum(entries) ? entries.map((w) => w / sum(entries)) : entries.with(i, 1));
      const matrix = weights.map((entries, i) => (discrete ? scaled(entries, i) : entries.with(i, 0)));
      return { chain: { kind: discrete ? 'probabilities' : 'rates', matrix, start: order - 1 }, time };
    });
  }),
);

describe('the measures', () => {
  test('agree with a question for each state, which the sparse solver answers', () => {
    const property = fc.property(anyParams, (given) => {
      const { matrix, start } = given.chain;
      const whole = evaluate(model, resolved(given), Object.keys(model.measures)).measures;
      const states = [...matrix.keys()];
      const answers = (question) =>
        evaluate(model, resolved({ ...given, questions: states.map(question).join('\n') }), ['answers']).measures
          .answers;
      const recurrent = states.flatMap((s) => (whole.recurrent[s] ? `s=${s}` : [])).join('|');
      const atTime = answers((s) => `P=? [ F=${given.time} s=${s} ]`);
      expectClose([whole.distributionAtTime, whole.matrixAtTime[start]], [atTime, atTime], 1e-8);
      expectClose(
        whole.firstPassage[start].with(start, 0),
        answers((s) => `R{"time"}=? [ F s=${s} ]`),
      );
      expectClose(
        whole.absorptionProbability[start],
        answers((s) => `P=? [ !(${recurrent}) U s=${s} & (${recurrent}) ]`),
      );
      const [untilAbsorbed] = answers(() => `R{"time"}=? [ F ${recurrent} ]`);
      expectClose([whole.timeToAbsorption[start], sum(whole.fundamental[start])], [untilAbsorbed, untilAbsorbed]);
      expectClose(sum(whole.timeInState), given.time);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('classify every state, whether or not the start leads to it', async () => {
    const { measures } = await solved(ruin(4, 0.4));
    expect(measures).toMatchObject({
      states: 1,
      communicatingClass: [1, 2, 2, 2, 3],
      recurrent: [1, 0, 0, 0, 1],
      period: [1, 2, 2, 2, 1],
    });
  });

  test('need a whole number of steps, and only they are refused without one', async () => {
    const params = { ...EXAMPLES.weather, time: 1.5 };
    expect(await solved(params, ['matrixAtTime'])).toMatchObject({
      status: 'invalid',
      message: expect.stringMatching(/Steps \(time\) is 1.5.*whole number/),
    });
    const { status, skipped } = await solved(params);
    expect([status, Object.keys(skipped)]).toEqual(['ok', ['distributionAtTime', 'timeInState', 'matrixAtTime']]);
  });

  test('are refused, and never wrong, beyond double precision', async () => {
    const matrix = square(60, (i, j) => (j === i + 1 ? 1e-6 : j === i - 1 ? 1 : 0));
    const params = { chain: { kind: 'rates', matrix } };
    expect((await solved(params, ['firstPassage'])).status).toBe('too-large');
    expect(drawn(params, 'passage').refused.message).toMatch(/beyond double precision/);
  });

  test('and the time are named for the chain', () => {
    const timeOf = (params) => numericParameters(model, resolved(params)).find(({ path }) => path === 'time');
    expect(timeOf(EXAMPLES.weather)).toMatchObject({ label: 'Steps', symbol: 'n', rule: { integer: true } });
    expect(timeOf(EXAMPLES.repair)).toMatchObject({ label: 'Time', symbol: 't' });
    expect(timeOf(EXAMPLES.setUp)).toBeUndefined();
    expect(scalarMeasureAt(model, resolved(EXAMPLES.weather), 'firstPassage.0.2').label).toMatch(/Sun → Rain$/);
  });
});

describe('the Matrices figure', () => {
  test('shows the fractions that a student finds on paper, and exports them', () => {
    const [fundamental] = panelsOf(ruin(4, 0.4), 'fundamental');
    expect(fractionsOf(fundamental)[1]).toEqual(['15/13', '25/13', '10/13', '50/13']);
    expect(toLatex(tableOf(fundamental))).toContain('$1.9231$ ($25/13$)');
    expect(fractionsOf(panelsOf(ruin(4, 0.4), 'absorption')[0])[1]).toEqual(['9/13', '4/13']);
    expect(fractionsOf(panelsOf(EXAMPLES.weather, 'classes')[0])[0].slice(-2)).toEqual(['2/5', '5/2']);
    expect(fractionsOf(panelsOf(ruin(4, Math.SQRT1_2), 'fundamental')[0]).flat()).toEqual(Array(12).fill(null));
  });

  test('every fraction is the decimal beside it', () => {
    let checked = 0;
    const property = fc.property(anyParams, fc.constantFrom(...VIEWS), (params, show) => {
      expect(nonFinite(drawn(params, show).picture)).toEqual([]);
      for (const { rows, matrix } of panelsOf(params, show).filter(({ kind }) => kind === 'table')) {
        for (const [i, row] of matrix.fractions.entries()) {
          for (const [j, [above, below]] of row.map((fraction) => fraction?.split('/') ?? []).entries()) {
            if (below) expectClose(rows[i][j], above / below, 1e-13, `${show} ${checked++}`);
          }
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
    expect(checked).toBeGreaterThan(500);
  });

  test('the canonical form puts the transient states first, and rules off each block', () => {
    const [{ columns, rows, matrix }] = panelsOf(ruin(3, 0.25), 'canonical');
    expect([columns.slice(1), rows[0], matrix.rowRules]).toEqual([
      ['1', '2', '0', '3'],
      ['1', 0, 0.25, 0.75, 0],
      [2, 3],
    ]);
  });

  test.each(VIEWS)('%s is the same for rules as for their matrix', (show) => {
    const asMatrix = { chain: { ...ruin(7, 0.45).chain, start: 3 } };
    const numbers = (params) =>
      panelsOf(params, show).flatMap(({ rows = [] }) => rows.flat().filter((cell) => typeof cell === 'number'));
    expectClose(numbers(EXAMPLES.gamblersRuin), numbers(asMatrix));
  });

  test('a large matrix is a heat map, which exports in its own shape', () => {
    const [panel] = panelsOf({ ...ruin(40, 0.25), time: 1 }, 'power');
    const { columns, rows } = tableOf(panel);
    expect([panel.style, columns.length, rows.length]).toEqual(['heatmap', 42, 41]);
    expect(rows[1].slice(0, 4)).toEqual(['1', 0.75, 0, 0.25]);
  });

  test('an infinite chain shows a corner of its generator', () => {
    const [{ rows }] = panelsOf(EXAMPLES.setUp, 'passage');
    expect(rows[2].slice(0, 4)).toEqual(['n=1, on=true', 1, 0, -1.5]);
  });
});

test('the lesson’s comparisons hold', async () => {
  const at = async (step) => {
    const { scenario } = await openStep(lesson, step);
    return evaluate(model, scenario.params, Object.keys(model.measures)).measures;
  };
  const [soon, late, degree] = await Promise.all([1, 2, 5].map(at));
  expect([EXAMPLES.weather.chain.matrix[0][2], soon.matrixAtTime[0][2]]).toEqual([0, expect.closeTo(0.3 * 0.3, 14)]);
  for (const row of late.matrixAtTime) expectClose(row, late.stationary, 1e-3);
  expectClose(late.firstPassage[2][2], 1 / late.stationary[2]);
  expect(degree.timeToAbsorption[0]).toBeCloseTo(3, 0.5);
  expectClose(degree.absorptionProbability[0][3], (0.6 / 0.8) * (0.7 / 0.8) * (0.8 / 0.9));
});
