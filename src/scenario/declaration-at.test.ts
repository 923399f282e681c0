import { expect, test } from 'vitest';
import { declarationAt } from './declaration-at';
import { numericParameters } from './explore/quantities';
import { defaultParams } from './resolve';
import { modelNamed, models, shippedParams } from './testing/models';

test('every number of every model has a declaration at its path', () => {
  for (const model of models) {
    for (const params of shippedParams(model)) {
      for (const { path, rule, named } of numericParameters(model, params)) {
        const { kind, min, max, dimension } = declarationAt(model, params, path);
        expect([path, kind, dimension]).toEqual([path, 'number', rule.dimension]);
        // A chain's matrix stores any number, so that it can be edited, but is varied only over valid ones.
        if (named) expect(min <= rule.min && rule.max <= max, path).toBe(true);
        else expect([path, min, max]).toEqual([path, rule.min, rule.max]);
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
