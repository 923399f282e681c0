import type { Model, Params } from '../models/core';
import type { Drawn } from '../scenario/draw';
import type { Evaluation } from '../scenario/evaluate';
import type { Goal } from '../scenario/explore/goal';
import type { Point } from '../scenario/explore/points';
import { findParameter } from '../scenario/explore/range';
import type { Sought } from '../scenario/explore/seek';
import { type Sweep, sweepFault } from '../scenario/explore/sweep';
import { planSweep } from '../scenario/explore/sweep-picture';
import { sameJson } from '../scenario/paths';
import { compute, pool } from './compute';
import { type Channel, pause, type Task } from './lane';

/** Dear work waits this long for the slider to rest, so that it does not compete with the drag. */
const REST_MS = 60;

export interface PictureRequest {
  params: Params;
  figure: string;
  options: Params;
  seed: number;
  /** Drawn in place of the figure. */
  sweep?: Sweep;
}

async function drawSweep(
  model: Model,
  params: Params,
  sweep: Sweep,
  coarse: boolean,
  { signal, progress }: Omit<Channel<unknown>, 'show'>,
): Promise<Drawn> {
  const fault = sweepFault(model, params, sweep);
  if (fault) return { refused: { status: 'invalid', message: fault } };
  const plan = planSweep(model, params, sweep, coarse);
  const job = { model: model.card.id, params };
  // Dealt like cards, since neighbouring points cost alike; and more hands than workers, so that none is left idle.
  const hands = Math.min((coarse ? 1 : 4) * pool.width, plan.variations.length);
  const shares: number[] = Array(hands).fill(0);
  const advance = (hand: number, share: number): void => {
    shares[hand] = share;
    progress(shares.reduce((a, b) => a + b) / hands);
  };
  const deal = async (hand: number): Promise<Point[]> => {
    const request = { measure: sweep.measure, variations: plan.variations.filter((_, i) => i % hands === hand) };
    const points = await compute(
      { ...job, task: 'points', request },
      { signal, urgent: coarse, onNews: (news) => advance(hand, news.progress ?? 0) },
    );
    advance(hand, 1);
    return points;
  };
  const along = {
    path: sweep.x.path,
    values: plan.xs,
    integer: findParameter(model, params, sweep.x.path)?.rule.integer,
  };
  const [unstable, ...dealt] = await Promise.all([
    compute({ ...job, task: 'stability', request: along }, { signal, urgent: coarse }),
    ...shares.map((_, hand) => deal(hand)),
  ]);
  const points = plan.variations.map((_, i) => dealt[i % hands][Math.floor(i / hands)]);
  return { picture: plan.picture(points, unstable) };
}

function draw(model: Model, request: PictureRequest, coarse: boolean, channel: Channel<Drawn>): Promise<Drawn> {
  const { params, figure, options, seed, sweep } = request;
  if (sweep) return drawSweep(model, params, sweep, coarse, channel);
  return compute(
    { task: 'figure', model: model.card.id, params, request: { figure, options, seed, coarse } },
    {
      signal: channel.signal,
      urgent: coarse,
      onNews: ({ progress, draft }) => (draft ? channel.show({ picture: draft }) : channel.progress(progress ?? 0)),
    },
  );
}

/** A coarse picture at once, and the fine one when the slider rests. */
export function pictureTask(model: Model, request: PictureRequest): Task<Drawn> {
  return async (channel) => {
    const coarse = await draw(model, request, true, channel);
    channel.show(coarse);
    await pause(REST_MS, channel.signal);
    const fine = await draw(model, request, false, channel);
    return sameJson(fine, coarse) ? coarse : fine;
  };
}

/** The same picture for each pinned scenario. */
export function pinnedPicturesTask(model: Model, requests: PictureRequest[]): Task<Drawn[]> {
  return (channel) =>
    Promise.all(requests.map((request) => draw(model, request, false, { ...channel, show: () => {} })));
}

export function cheapMeasuresTask(model: Model, params: Params): Task<Evaluation> {
  const request = Object.keys(model.measures).filter((id) => !model.measures[id].slow);
  return ({ signal, progress }) =>
    compute(
      { task: 'measures', model: model.card.id, params, request },
      { signal, urgent: true, onNews: (news) => progress(news.progress ?? 0) },
    );
}

/** One job for each, so that each appears when it is ready. */
export function slowMeasuresTask(model: Model, params: Params, ids: string[]): Task<Evaluation> {
  return async ({ signal, show, progress }) => {
    let gathered: Evaluation = { measures: {}, skipped: {} };
    show(gathered);
    await pause(REST_MS, signal);
    for (const [done, id] of ids.entries()) {
      const { measures, skipped, refused } = await compute(
        { task: 'measures', model: model.card.id, params, request: [id] },
        { signal, onNews: (news) => progress((done + (news.progress ?? 0)) / ids.length) },
      );
      gathered = {
        measures: { ...gathered.measures, ...measures },
        skipped: { ...gathered.skipped, ...(refused && !(id in measures) && { [id]: refused }), ...skipped },
      };
      show(gathered);
    }
    return gathered;
  };
}

export function pinnedMeasuresTask(model: Model, pinned: Params[], ids: string[]): Task<Evaluation[]> {
  return ({ signal }) =>
    Promise.all(
      pinned.map((params) => compute({ task: 'measures', model: model.card.id, params, request: ids }, { signal })),
    );
}

export function stabilityTask(
  model: Model,
  params: Params,
  request: { path: string; values: number[]; integer?: boolean },
): Task<[number, number][]> {
  return async ({ signal }) => {
    // The lane waits for this task, so the pause thins the tracks' updates during a drag.
    await pause(2 * REST_MS, signal);
    return compute({ task: 'stability', model: model.card.id, params, request }, { signal });
  };
}

export function goalTask(model: Model, params: Params, request: Goal): Task<Sought | undefined> {
  return async ({ signal, show, progress }) => {
    show(undefined);
    await pause(2 * REST_MS, signal);
    return compute(
      { task: 'goal', model: model.card.id, params, request },
      { signal, onNews: (news) => progress(news.progress ?? 0) },
    );
  };
}
