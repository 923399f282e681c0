import * as z from 'zod/mini';
import type { Model, Params } from '#framework';
import { measureFault, rangeFault, rangeSchema } from './range';

const subject = { vary: rangeSchema, measure: z.string() };
const side = z.enum(['under', 'over']);

/** The most or the least of a parameter that keeps a measure within its bound, or the measure's extreme. */
export const goalSchema = z.union([
  z.object({ aim: z.enum(['most', 'least']), ...subject, keep: side, bound: z.number() }),
  z.object({
    aim: z.enum(['minimize', 'maximize']),
    ...subject,
    keep: z._default(side, 'under'),
    bound: z._default(z.number(), 0),
  }),
]);

export const INCOMPLETE_GOAL =
  'The goal is incomplete. It needs an aim (minimize, maximize, most or least), a measure and a range to vary. Most and least also need keep (under or over) and bound.';

export type Goal = z.infer<typeof goalSchema>;

export function goalFault(model: Model, params: Params, { measure, vary }: Goal): string | null {
  return measureFault(model, params, measure) ?? rangeFault(model, params, vary);
}
