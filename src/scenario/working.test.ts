import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { texNumber } from '#framework/working';
import { piecesOf } from '#framework/working/line';
import { drawFigure, PAPER_WORKING, WORKING } from './draw';
import { evaluate } from './evaluate';
import { entryOf, quantityAt, rowOf } from './explore/quantities';
import { defaultParams } from './resolve';
import { baseParams } from './scenario';
import { anyParams, models, nonFinite, shippedParams } from './testing/models';

const linesOf = ({ parts }) =>
  parts.flatMap((part) => (part.kind === 'line' ? [part] : part.kind === 'given' ? part.lines : []));

function texOf(step) {
  const prose = step.parts.filter(({ kind }) => kind === 'words').map(({ text }) => text.split('$'));
  for (const pieces of prose) expect(pieces.length % 2, pieces.join('$')).toBe(1);
  return [
    ...prose.flatMap((pieces) => pieces.filter((_, i) => i % 2)),
    ...step.parts.filter(({ kind }) => kind === 'tex').map(({ tex }) => tex),
    ...linesOf(step).flatMap((line) => piecesOf(line, { time: 'min', rate: '/min' })),
  ];
}

const FROM_TEX = [
  [/\\left\\l(floor|ceil)/g, '$1('],
  [/\\left\|/g, 'abs('],
  [/\\right(\\rfloor|\\rceil|\|)/g, ')'],
  [/\\, |\\cdot|\\times/g, '*'],
  [/\\left|\\right|\\ /g, ''],
  [/e\^/g, 'exp'],
  [/\^/g, '**'],
  [/\}\{/g, ','],
  [/\{/g, '('],
  [/\}/g, ')'],
  [/\\/g, ''],
  [/(\d+)!/g, 'factorial($1)'],
  // JavaScript refuses a minus sign just before a power.
  [/(^|[(,])-/g, '$1-1*'],
];
const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);
const KEYS = { frac: (a, b) => a / b, ln: Math.log, factorial };

/** What a student gets who types a line's printed numbers into a calculator. It shares no code with `calc`. */
function calculated(tex) {
  const typed = FROM_TEX.reduce((text, [pattern, plain]) => text.replace(pattern, plain), tex);
  return new Function('keys', `with (Math) with (keys) return ${typed}`)(KEYS);
}

/** A sum with terms left out cannot be typed. The value shown and the typed one may each be off in the fourth digit. */
function expectPrintedAnswer({ numbers, value, digits }) {
  if (!numbers || numbers.includes('\\cdots')) return;
  const printed = calculated(texNumber(value, digits));
  expect(Math.abs(calculated(numbers) - printed), `${numbers} = ${printed}`).toBeLessThanOrEqual(
    1e-3 * Math.abs(printed),
  );
}

describe.each(models.filter((model) => model.working).map((model) => [model.card.id, model]))(
  'the working of %s',
  (_id, model) => {
    /** Checks each line's arithmetic, and each that claims to be a measure, and gives the steps. */
    function checkedSteps(params, working = WORKING) {
      const { picture, refused } = drawFigure(model, working, params);
      if (refused) return void expect(refused.message).not.toBe('');
      expect(nonFinite(picture)).toEqual([]);
      const [{ steps }] = picture.panels;
      steps.flatMap(linesOf).forEach(expectPrintedAnswer);
      const claims = steps.flatMap(linesOf).filter((line) => line.measure);
      const { measures } = evaluate(model, params, [
        ...new Set(claims.map((line) => quantityAt(line.measure).measure)),
      ]);
      for (const line of claims) {
        const { measure, entry } = quantityAt(line.measure);
        const solved = entryOf(measures[measure], entry);
        const where = `${line.measure} at ${JSON.stringify(params)}`;
        expect(solved, where).not.toBeNull();
        expect(Math.abs(line.value - solved), where).toBeLessThanOrEqual(1e-6 * Math.abs(solved) + 1e-12);
      }
      return steps;
    }

    test('reaches the first number of the row, at the start', () => {
      const params = baseParams(model, undefined);
      const reached = checkedSteps(params)
        .flatMap(linesOf)
        .map((line) => line.measure);
      expect(reached).toContain(rowOf(model, params)[0]);
    });

    test("is well formed TeX, and ends at the solver's answer, for all shipped parameters", () => {
      const seen = new Set();
      for (const params of shippedParams(model)) {
        const steps = checkedSteps(params);
        if (evaluate(model, params, [model.keyMeasures[0]]).measures[model.keyMeasures[0]] != null) {
          expect(
            linesOf(steps.at(-1)).some((line) => line.measure),
            JSON.stringify(params),
          ).toBe(true);
        }
        const ofPaper = model.paperWorking && checkedSteps(params, PAPER_WORKING);
        for (const tex of [...(steps ?? []), ...(ofPaper ?? [])].flatMap(texOf)) seen.add(tex);
      }
      for (const tex of seen) expect(() => katex.renderToString(tex, { strict: 'error' }), tex).not.toThrow();
    });

    test('holds under every policy, discipline and method, also with twice the traffic', () => {
      const defaults = defaultParams(model);
      const choices = Object.entries(model.parameters).flatMap(([id, { choices = {} }]) =>
        Object.keys(choices).map((choice) => ({ [id]: choice })),
      );
      const rate = ['traffic', 'lambda'].find((id) => id in defaults);
      for (const choice of [{}, ...choices]) {
        checkedSteps({ ...defaults, ...choice });
        if (rate) checkedSteps({ ...defaults, ...choice, [rate]: 2 * defaults[rate] });
      }
    });

    test('agrees with the solver along the sliders', () => {
      fc.assert(
        fc.property(anyParams(model), (params) => {
          checkedSteps(params);
          if (model.paperWorking) checkedSteps(params, PAPER_WORKING);
        }),
        { seed: 1, numRuns: 30, endOnFailure: true },
      );
    });
  },
);
