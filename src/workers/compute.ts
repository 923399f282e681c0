import { clamp } from '#math/grid';
import type { AnswerOf, Order, TaskName } from './api';
import { Pool, type RunOptions } from './pool';
import { Prefetches } from './prefetches';
import { connectSolver } from './solver-connection';

const CACHED_ANSWERS = 120;
/** A large network's parameters make a key that would cost more to keep than its answer is worth. */
const MAX_CACHED_KEY_LENGTH = 20_000;

export const pool = new Pool(connectSolver, clamp(navigator.hardwareConcurrency ?? 2, 1, 6));

/** An LRU cache. It is on the main thread, so that it outlives workers and makes Back instant. */
const answers = new Map<string, unknown>();

export const prefetches = new Prefetches();

/** Prefetches an answer that the page is about to ask for. Resolves when the job ends, even if it fails. */
export async function prefetch(order: Order): Promise<void> {
  const key = JSON.stringify(order);
  if (!answers.has(key)) await prefetches.start(key, (options) => pool.run(order, options));
}

export async function compute<Name extends TaskName>(order: Order<Name>, options: RunOptions): Promise<AnswerOf<Name>> {
  const key = JSON.stringify(order);
  const answer = (answers.get(key) ??
    (await (prefetches.takeOver(key, options) ?? pool.run(order, options)))) as AnswerOf<Name>;
  answers.delete(key);
  if (key.length <= MAX_CACHED_KEY_LENGTH) answers.set(key, answer);
  if (answers.size > CACHED_ANSWERS) answers.delete(answers.keys().next().value as string);
  return answer;
}
