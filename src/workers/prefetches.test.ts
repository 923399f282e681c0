import { expect, test, vi } from 'vitest';
import { Prefetches } from './prefetches';

function started(jobs, key) {
  let given = {};
  jobs.start(key, (options) => {
    given = options;
    return Promise.resolve(`answer ${key}`);
  });
  return given;
}

test('a job is taken over once, with its news and its cancelling', async () => {
  const jobs = new Prefetches();
  const run = started(jobs, 'a');
  const [asker, onNews] = [new AbortController(), vi.fn()];
  expect(await jobs.takeOver('a', { signal: asker.signal, onNews })).toBe('answer a');
  expect(jobs.takeOver('a', { signal: asker.signal })).toBeUndefined();
  run.onNews({ progress: 0.5 });
  expect(onNews).toHaveBeenCalledWith({ progress: 0.5 });
  jobs.abandon();
  expect(run.signal.aborted).toBe(false);
  asker.abort();
  expect(run.signal.aborted).toBe(true);
});

test('a job that nobody wants frees its worker', () => {
  const jobs = new Prefetches();
  const run = started(jobs, 'a');
  jobs.abandon();
  expect(run.signal.aborted).toBe(true);
  expect(jobs.takeOver('a', { signal: new AbortController().signal })).toBeUndefined();
});
