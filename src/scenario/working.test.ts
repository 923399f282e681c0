import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { piecesOf } from '#framework/working/line';
import { drawFigure, WORKING } from './draw';
import { evaluate } from './evaluate';
import { entryOf, quantityAt, rowOf } from './explore/quantities';
import { defaultParams } from './resolve';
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

describe.each(models.filter((model) => model.working).map((model) => [model.card.id, model]))(
  'the working of %s',
  (_id, model) => {
    /** Checks each line that claims to be a measure, and gives the steps. */
    function checkedSteps(params) {
      const { picture, refused } = drawFigure(model, WORKING, params);
      if (refused) return void expect(refused.message).not.toBe('');
      expect(nonFinite(picture)).toEqual([]);
      const [{ steps }] = picture.panels;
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

    test('reaches the first number of the row, at the defaults', () => {
      const params = defaultParams(model);
      const reached = checkedSteps(params)
        .flatMap(linesOf)
        .map((line) => line.measure);
      expect(reached).toContain(rowOf(model, params)[0]);
    });

    test("is well formed TeX, and ends at the solver's answer, for all shipped parameters", () => {
      const seen = new Set();
      for (const params of shippedParams(model)) {
        const steps = checkedSteps(params);
        if (!evaluate(model, params, [model.keyMeasures[0]]).refused) {
          expect(
            linesOf(steps.at(-1)).some((line) => line.measure),
            JSON.stringify(params),
          ).toBe(true);
        }
        for (const tex of steps?.flatMap(texOf) ?? []) seen.add(tex);
      }
      for (const tex of seen) expect(() => katex.renderToString(tex, { strict: 'error' }), tex).not.toThrow();
    });

    test('agrees with the solver along the sliders', () => {
      fc.assert(
        fc.property(anyParams(model), (params) => void checkedSteps(params)),
        { seed: 1, numRuns: 30, endOnFailure: true },
      );
    });
  },
);
