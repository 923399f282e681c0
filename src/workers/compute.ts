import { clamp } from '#math/grid';
import type { AnswerOf, Order, TaskName } from './api';
import { HeadStarts } from './head-start';
import { Pool, type RunOptions } from './pool';
import { connectSolver } from './solver-connection';

const CACHED_ANSWERS = 120;
/** A large network's parameters make a key that would cost more to keep than its answer is worth. */
const MAX_CACHED_KEY_LENGTH = 20_000;

export const pool = new Pool(connectSolver, clamp(navigator.hardwareConcurrency ?? 2, 1, 6));

/** Kept on the page's side, where it outlives workers, and makes going back instant. */
const answers = new Map<string, unknown>();

export const headStarts = new HeadStarts();

/** Starts an order that the page is about to give. Resolves when it has ended, however it did. */
export async function computeAhead(order: Order): Promise<void> {
  const key = JSON.stringify(order);
  if (!answers.has(key)) await headStarts.start(key, (options) => pool.run(order, options));
}

export async function compute<Name extends TaskName>(order: Order<Name>, options: RunOptions): Promise<AnswerOf<Name>> {
  const key = JSON.stringify(order);
  const answer = (answers.get(key) ??
    (await (headStarts.takeOver(key, options) ?? pool.run(order, options)))) as AnswerOf<Name>;
  answers.delete(key);
  if (key.length <= MAX_CACHED_KEY_LENGTH) answers.set(key, answer);
  if (answers.size > CACHED_ANSWERS) answers.delete(answers.keys().next().value as string);
  return answer;
}
