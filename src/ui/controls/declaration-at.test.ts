import { expect, test } from 'vitest';
import { numericParameters } from '#scenario/explore/quantities';
import { defaultParams } from '#scenario/resolve';
import { modelNamed, models, shippedParams } from '#scenario/testing/models';
import { declarationAt } from './declaration-at';

test('every number of every model has a declaration at its path', () => {
  for (const model of models) {
    for (const params of shippedParams(model)) {
      for (const { path, rule } of numericParameters(model, params)) {
        const { kind, min, max, dimension } = declarationAt(model, params, path);
        expect([path, kind, min, max, dimension]).toEqual([path, 'number', rule.min, rule.max, rule.dimension]);
      }
    }
  }
});

test('a path that leads nowhere has none', () => {
  const model = modelNamed('closed-network');
  for (const path of ['', 'constructor', 'stations.99.servers', 'stations.0', 'classes.0.population.1']) {
    expect(declarationAt(model, defaultParams(model), path)).toBeUndefined();
  }
});
