import type { Model, Params } from '#framework';
import type { Evaluation } from '#scenario/evaluate';
import type { Goal } from '#scenario/explore/goal';
import type { Sought } from '#scenario/explore/seek';

/** What a lesson needs computed. The page has a worker do it. */
export interface Solver {
  measures(model: Model, params: Params, ids: string[]): Promise<Evaluation>;
  goal(model: Model, params: Params, goal: Goal): Promise<Sought>;
}
