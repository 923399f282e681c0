import * as z from 'zod/mini';
import type { Model, Params } from '#framework';
import { measureFault, rangeFault, rangeSchema } from './range';

export const goalSchema = z.object({
  /** The most or the least of the parameter that keeps the measure within its bound, or the measure's extreme. */
  aim: z.enum(['most', 'least', 'minimize', 'maximize']),
  vary: rangeSchema,
  measure: z.string(),
  keep: z.enum(['under', 'over']),
  bound: z.number(),
});

export type Goal = z.infer<typeof goalSchema>;

export function goalFault(model: Model, params: Params, { measure, vary }: Goal): string | null {
  return measureFault(model, params, measure) ?? rangeFault(model, params, vary);
}
