import type { Model, Params } from '#framework';
import type { Drawn } from '#scenario/draw';
import type { Point } from '#scenario/explore/points';
import { findParameter } from '#scenario/explore/range';
import { type Sweep, sweepFault } from '#scenario/explore/sweep';
import { planSweep } from '#scenario/explore/sweep-picture';
import { compute, pool } from './compute';
import type { Channel } from './latest-task';

/** A sweep's points by their variations. The fine picture takes over those of the coarse one. */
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
  const job = { model: model.card.id, params };
  const wanted = plan.variations.filter((variation) => !known.has(JSON.stringify(variation)));
  // Dealt like cards, since neighbouring points cost alike; and more hands than workers, so that none is left idle.
  const hands = Math.min((coarse ? 1 : 4) * pool.width, wanted.length);
  const shares: number[] = Array(hands).fill(0);
  const advance = (hand: number, share: number): void => {
    shares[hand] = share;
    progress(shares.reduce((a, b) => a + b) / hands);
  };
  const deal = async (hand: number): Promise<void> => {
    const request = { measure: sweep.measure, variations: wanted.filter((_, i) => i % hands === hand) };
    const points = await compute(
      { ...job, task: 'points', request },
      { signal, urgent: coarse, onNews: (news) => advance(hand, news.progress ?? 0) },
    );
    for (const [i, point] of points.entries()) known.set(JSON.stringify(request.variations[i]), point);
    advance(hand, 1);
  };
  const along = {
    path: sweep.x.path,
    values: plan.xs,
    integer: findParameter(model, params, sweep.x.path)?.rule.integer,
  };
  const [unstable] = await Promise.all([
    compute({ ...job, task: 'stability', request: along }, { signal, urgent: coarse }),
    ...shares.map((_, hand) => deal(hand)),
  ]);
  const points = plan.variations.map((variation) => known.get(JSON.stringify(variation)) as Point);
  return { picture: plan.picture(points, unstable) };
}
