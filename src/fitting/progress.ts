import type { Work } from '../models/core';

/** The part of a job that runs from one share of its progress to another. */
export function stage(work: Work, from: number, to: number): Work {
  return { progress: (share) => work.progress(from + share * (to - from)) };
}
