import type { Model, Params } from '#framework';
import type { Drawn } from '#scenario/draw';
import type { Refused } from '#scenario/evaluate';
import type { Point } from '#scenario/explore/points';
import { findParameter } from '#scenario/explore/range';
import { type Sweep, sweepFault } from '#scenario/explore/sweep';
import { planSweep } from '#scenario/explore/sweep-picture';
import { compute, pool } from './compute';
import type { Channel } from './latest-task';
import { systemOf } from './order';

/** A sweep's solved points, keyed by their variations. The fine picture reuses those of the coarse one. */
export type KnownPoints = Map<string, Point>;

/** Shares the points of a sweep among the workers. */
export async function drawSweep(
  model: Model,
  params: Params,
  sweep: Sweep,
  coarse: boolean,
  { signal, progress }: Omit<Channel<unknown>, 'show'>,
  known: KnownPoints,
): Promise<Drawn> {
  const fault = sweepFault(model, params, sweep);
  if (fault) return { refused: { status: 'invalid', message: fault } };
  const plan = planSweep(model, params, sweep, coarse);
  const job = systemOf(model, params);
  const wanted = plan.variations.filter((variation) => !known.has(JSON.stringify(variation)));
  // Neighbouring points cost about the same, so they go to the batches in turn. Extra batches keep all workers busy.
  const batches = Math.min((coarse ? 1 : 4) * pool.width, wanted.length);
  const fractions: number[] = Array(batches).fill(0);
  const advance = (batch: number, fraction: number): void => {
    fractions[batch] = fraction;
    progress(fractions.reduce((a, b) => a + b) / batches);
  };
  const solveBatch = async (batch: number): Promise<void> => {
    const request = { measure: sweep.measure, variations: wanted.filter((_, i) => i % batches === batch) };
    const points = await compute(
      { ...job, task: 'points', request },
      { signal, urgent: coarse, onNews: (news) => advance(batch, news.progress ?? 0) },
    );
    for (const [i, point] of points.entries()) known.set(JSON.stringify(request.variations[i]), point);
    advance(batch, 1);
  };
  const along = {
    path: sweep.x.path,
    values: plan.xs,
    integer: findParameter(model, params, sweep.x.path)?.rule.integer,
  };
  const [unstable] = await Promise.all([
    compute({ ...job, task: 'stability', request: along }, { signal, urgent: coarse }),
    ...fractions.map((_, batch) => solveBatch(batch)),
  ]);
  const points = plan.variations.map((variation) => known.get(JSON.stringify(variation)) as Point);
  // A slip in a formula spoils every point.
  if (points.every(({ refused }) => refused?.status === 'invalid')) return { refused: points[0].refused as Refused };
  return { picture: plan.picture(points, unstable) };
}
