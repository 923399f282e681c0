import type { Formulas, Model, Params, Picture, Work } from '#framework';
import { requireModel } from '#scenario/answer';
import { drawFigure } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import type { Goal } from '#scenario/explore/goal';
import { measureAcross } from '#scenario/explore/points';
import { seekGoal } from '#scenario/explore/seek';
import { unstableRanges } from '#scenario/explore/stability';
import { loadFormulas, withFormulas } from '#scenario/formulas/model';
import { simulateParams } from '#scenario/simulate';
import { throttled } from './throttled';

/** What a job reports to the page before its answer. */
export interface News {
  progress?: number;
  draft?: Picture;
}

interface Job extends Work {
  model: Model;
  draft(picture: Picture): void;
}

interface FigureRequest {
  figure: string;
  options: Params;
  seed: number;
  coarse: boolean;
}

/** Everything that a worker computes. Each is a pure function of a model, its parameters and a request. */
const tasks = {
  measures: (job: Job, params: Params, ids: string[]) => evaluate(job.model, params, ids, job),
  figure: ({ model, progress, draft }: Job, params: Params, { figure, ...drawing }: FigureRequest) =>
    drawFigure(model, figure, params, { ...drawing, progress, draft }),
  stability: (job: Job, params: Params, along: { path: string; values: number[]; integer?: boolean }) =>
    unstableRanges(job.model, params, along.path, along.values, along.integer),
  points: (job: Job, params: Params, sweep: { measure: string; variations: Params[] }) =>
    measureAcross(job.model, params, sweep.measure, sweep.variations, job),
  goal: (job: Job, params: Params, goal: Goal) => seekGoal(job.model, params, goal, job),
  simulate: ({ model, progress }: Job, params: Params, plan: { seed: number; stream: number; events: number }) =>
    simulateParams(model, params, { ...plan, progress }),
};

export type TaskName = keyof typeof tasks;
export type RequestOf<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[2];
export type AnswerOf<Name extends TaskName> = ReturnType<(typeof tasks)[Name]>;

export interface Order<Name extends TaskName = TaskName> {
  task: Name;
  model: string;
  formulas?: Formulas;
  params: Params;
  request: RequestOf<Name>;
}

/** News is sent no more often than this, so that a short job sends none. */
const NEWS_INTERVAL_MS = 100;

/** Runs the task that an order names. `tell` reaches the page even while this thread is busy. */
export async function carryOut(order: Order, tell: (news: News) => void): Promise<unknown> {
  const model = await loadFormulas(withFormulas(await requireModel(order.model), order.formulas), order.params);
  const start = performance.now();
  const job: Job = {
    model,
    progress: throttled((progress) => tell({ progress }), NEWS_INTERVAL_MS, start),
    draft: throttled((draft) => tell({ draft }), NEWS_INTERVAL_MS, start),
  };
  return tasks[order.task](job, order.params, order.request as never);
}
