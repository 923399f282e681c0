import { describe, expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { model as closed } from '../closed-network/model';
import { model as mixed } from '../mixed-network/model';
import { model as open } from '../open-network/model';
import { simplest, toClosed, toMixed, toOpen, withClassAdded } from './conversions';
import { answer, complete } from './testing/networks';

describe.each([open, closed])('$card.id', (model) => {
  test.each(model.presets)(
    '$label is the same as a mixed network, comes back whole, and takes a class of the other kind',
    ({ params: given }) => {
      const params = complete(model, given);
      const converted = toMixed(params);
      expect(complete(mixed, converted)).toEqual(converted);
      // The mixed network has no decomposition, nor its measures.
      const exact = params.method === 'decomposition' ? { ...params, method: 'exact' } : params;
      const shared = Object.entries(answer(model, exact).measures).filter(([id]) => !id.endsWith('Scv'));
      expect(answer(mixed, converted).measures).toMatchObject(Object.fromEntries(shared));
      expect(simplest(converted)).toEqual({ model: model.card.id, params: exact });

      const [{ model: id, params: follow }] = model.related(params);
      const grown = complete(mixed, follow());
      expect([id, { ...grown, classes: grown.classes.slice(0, -1) }]).toEqual(['mixed-network', converted]);
      expect(mixed.validate(grown)).toEqual([]);
      expect([toOpen(grown), toClosed(grown), mixed.related(grown)]).toEqual([null, null, []]);
    },
  );
});

test('a rate becomes arrivals where the class enters', () => {
  const { stations, classes } = complete(mixed, {});
  const params = complete(mixed, { stations, classes: [classes[0]] });
  const [{ params: follow }] = mixed.related(params);
  expect(follow().classes[0].arrivals).toEqual([0, 5, 0]);
  expectClose(answer(open, follow()).measures.meanJobs, answer(mixed, params).measures.meanJobs);
});

test('a new open class skips the delays, takes about a tenth of its bottleneck, and has a name of its own', () => {
  const once = withClassAdded(complete(closed, {}), 'open');
  expect(answer(mixed, once).measures.offeredLoad).toEqual([0, 0.04, 0.04, 0.1]);
  expect(
    withClassAdded(once, 'open')
      .classes.slice(2)
      .map(({ name }) => name),
  ).toEqual(['Open class', 'Open class 2']);
});
