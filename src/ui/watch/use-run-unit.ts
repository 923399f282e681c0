import { useMemo, useRef } from 'react';
import type { Dimension, Model, Params } from '#framework';
import { sameValues } from '#scenario/paths';
import { rescaled } from '#scenario/rescale';
import type { Convert } from '#scenario/units';
import { converted, type Unit } from '#scenario/units';

export interface RunUnit {
  /** The parameters in the run's unit. A change of unit alone leaves this the same object. */
  params: Params;
  toRun: Convert;
  toPage: Convert;
}

function scaled(value: number, dimension: Dimension | undefined, factor: number): number {
  return dimension === 'time' ? value * factor : dimension === 'rate' ? value / factor : value;
}

/** A run keeps the unit of time that it began in, so that a change of unit converts only what is shown of it. */
export function useRunUnit(model: Model, params: Params, unit: Unit | undefined): RunUnit {
  const kept = useRef({ unit, params, length: 1 });
  // The length of the run's unit, in the page's.
  const length = converted(kept.current.length, 'time', kept.current.unit, unit);
  const toRun = useMemo((): Convert => (value, dimension) => scaled(value, dimension, 1 / length), [length]);
  const inRun = useMemo(() => rescaled(model.parameters, params, toRun), [model, params, toRun]);
  kept.current = { unit, length, params: sameValues(inRun, kept.current.params) ? kept.current.params : inRun };
  return { params: kept.current.params, toRun, toPage: (value, dimension) => scaled(value, dimension, length) };
}
