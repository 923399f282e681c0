import * as z from 'zod/mini';
import type { Model, Params, Path } from '#framework';
import { numericParameters, rowOf } from './quantities';
import { findParameter, followingSlider, measureFault, rangeFault, rangeNear, rangeSchema, sliderRange } from './range';

export const MAX_CURVES = 6;

export const sweepSchema = z.object({
  measure: z.string(),
  log: z._default(z.boolean(), false),
  x: rangeSchema,
  /** A second parameter, for a family of curves or a heat map. */
  second: z.optional(
    z.extend(rangeSchema, {
      as: z.enum(['family', 'heatmap']),
      curves: z.int().check(z.gte(2), z.lte(MAX_CURVES)),
    }),
  ),
});

/** Any measure against any one or two numbers among the parameters. */
export type Sweep = z.infer<typeof sweepSchema> & {
  /** In a pin's sweep, the present scenario's path for each of its own, so that the two share their axes. */
  axes?: Record<Path, Path>;
};

export function defaultSweep(model: Model, params: Params): Sweep {
  const parameters = numericParameters(model, params);
  const first = parameters.find(({ rule }) => rule.dimension) ?? parameters[0];
  const x = first ? sliderRange(first) : { path: '', from: 0, to: 1, log: false };
  const [main] = model.keyMeasures;
  const measure = model.measures[main].relevant?.(params) === false ? rowOf(model, params)[0] : main;
  return { measure, log: false, x };
}

/** The sweep with its automatic ranges fitted to these parameters. A family's curves stay until the value leaves them. */
export function fittedSweep(model: Model, params: Params, sweep: Sweep): Sweep {
  const { x, second } = sweep;
  const parameter = second?.auto && findParameter(model, params, second.path);
  const left = parameter && !(Number(parameter.value) >= second.from && Number(parameter.value) <= second.to);
  return {
    ...sweep,
    x: followingSlider(model, params, x),
    ...(left && { second: { ...second, ...rangeNear(parameter) } }),
  };
}

/** The sweep to show for these parameters. An automatic one of a number or measure that is gone starts anew. */
export function sweepFor(model: Model, params: Params, sweep: Sweep | undefined): Sweep {
  const gone =
    sweep?.x.auto && (!findParameter(model, params, sweep.x.path) || measureFault(model, params, sweep.measure));
  return !sweep || gone ? defaultSweep(model, params) : sweep;
}

export function sweepFault(model: Model, params: Params, { measure, x, second }: Sweep): string | null {
  if (second?.path === x.path) return 'Choose two different parameters to vary.';
  return (
    measureFault(model, params, measure) ??
    rangeFault(model, params, x) ??
    (second ? rangeFault(model, params, second) : null)
  );
}
