import type { Model, Params } from '#framework';
import type { Drawn } from '#scenario/draw';
import type { Evaluation } from '#scenario/evaluate';
import type { Goal } from '#scenario/explore/goal';
import type { Sought } from '#scenario/explore/seek';
import type { Sweep } from '#scenario/explore/sweep';
import { withFormulas } from '#scenario/formulas/model';
import { sameJson } from '#scenario/paths';
import { COMPARE, EXPLORE, type Scenario, WATCH, WORKING } from '#scenario/scenario';
import type { Order } from './api';
import { compute, prefetch } from './compute';
import { drawSweep, type KnownPoints } from './draw-sweep';
import { type Channel, pause, type Task } from './latest-task';
import { systemOf } from './order';

/** Expensive work waits this long for the slider to rest, so that it does not compete with the drag. */
const REST_MS = 60;

export interface PictureRequest {
  params: Params;
  figure: string;
  options: Params;
  seed: number;
  /** Drawn in place of the figure. */
  sweep?: Sweep;
}

function figureOrder(
  model: Model,
  { params, figure, options, seed }: PictureRequest,
  coarse: boolean,
): Order<'figure'> {
  // Only the working shows the formulas, so no other figure is drawn again when they change.
  const drawn = figure === WORKING ? model : withFormulas(model, undefined);
  return { task: 'figure', ...systemOf(drawn, params), request: { figure, options, seed, coarse } };
}

function cheapMeasuresOrder(model: Model, params: Params): Order<'measures'> {
  const request = Object.keys(model.measures).filter((id) => !model.measures[id].slow);
  return { task: 'measures', ...systemOf(model, params), request };
}

/** Starts what a scenario's page will ask for first. Resolves when the numbers are in. */
export function prefetchScenario(model: Model, scenario: Scenario): Promise<void> {
  const numbers = prefetch(cheapMeasuresOrder(model, scenario.params));
  if (![EXPLORE, WATCH, COMPARE].includes(scenario.figure)) prefetch(figureOrder(model, scenario, true));
  return numbers;
}

function draw(
  model: Model,
  request: PictureRequest,
  coarse: boolean,
  channel: Channel<Drawn>,
  known: KnownPoints = new Map(),
): Promise<Drawn> {
  const { params, sweep } = request;
  if (sweep) return drawSweep(model, params, sweep, coarse, channel, known);
  return compute(figureOrder(model, request, coarse), {
    signal: channel.signal,
    urgent: coarse,
    onNews: ({ progress, draft }) => (draft ? channel.show({ picture: draft }) : channel.progress(progress ?? 0)),
  });
}

/** A coarse picture at once, and the fine one when the slider rests. */
export function pictureTask(model: Model, request: PictureRequest): Task<Drawn> {
  return async (channel) => {
    const known: KnownPoints = new Map();
    const coarse = await draw(model, request, true, channel, known);
    // A working has no finer form.
    if (coarse.picture?.panels[0]?.kind === 'working') return coarse;
    channel.show(coarse);
    await pause(REST_MS, channel.signal);
    const fine = await draw(model, request, false, channel, known);
    return sameJson(fine, coarse) ? coarse : fine;
  };
}

/** The same picture for each pinned scenario. */
export function pinnedPicturesTask(models: Model[], requests: PictureRequest[]): Task<Drawn[]> {
  return (channel) =>
    Promise.all(requests.map((request, i) => draw(models[i], request, false, { ...channel, show: () => {} })));
}

export function cheapMeasuresTask(model: Model, params: Params): Task<Evaluation> {
  return ({ signal, progress }) =>
    compute(cheapMeasuresOrder(model, params), {
      signal,
      urgent: true,
      onNews: (news) => progress(news.progress ?? 0),
    });
}

/** Each slow measure is a job of its own, so that it appears as soon as it is ready. */
export function slowMeasuresTask(model: Model, params: Params, ids: string[]): Task<Evaluation> {
  return async ({ signal, show, progress }) => {
    let gathered: Evaluation = { measures: {}, skipped: {} };
    show(gathered);
    await pause(REST_MS, signal);
    for (const [done, id] of ids.entries()) {
      const { measures, skipped, refused } = await compute(
        { task: 'measures', ...systemOf(model, params), request: [id] },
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

export function designsTask(designs: { model: Model; params: Params; ids: string[] }[]): Task<Evaluation[]> {
  return ({ signal }) =>
    Promise.all(
      designs.map(({ model, params, ids }) =>
        compute({ task: 'measures', ...systemOf(model, params), request: ids }, { signal }),
      ),
    );
}

export function stabilityTask(
  model: Model,
  params: Params,
  request: { path: string; values: number[]; integer?: boolean },
): Task<[number, number][]> {
  return async ({ signal }) => {
    // The runner waits for this task, so the pause thins the tracks' updates during a drag.
    await pause(2 * REST_MS, signal);
    return compute({ task: 'stability', model: model.card.id, params, request }, { signal });
  };
}

export function goalTask(model: Model, params: Params, request: Goal): Task<Sought | undefined> {
  return async ({ signal, show, progress }) => {
    show(undefined);
    await pause(2 * REST_MS, signal);
    return compute(
      { task: 'goal', ...systemOf(model, params), request },
      { signal, onNews: (news) => progress(news.progress ?? 0) },
    );
  };
}
