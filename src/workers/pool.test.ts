import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerLost } from './connection';
import { Pool } from './pool';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A pool of pretend workers, whose jobs the test ends by hand. */
function harness(width) {
  const workers = [];
  const pool = new Pool((events) => {
    const worker = { events, closed: false };
    workers.push(worker);
    worker.close = () => {
      worker.closed = true;
      worker.fail?.(new WorkerLost());
    };
    worker.crash = () => {
      events.lost();
      worker.close();
    };
    const run = (id, order) => new Promise((finish, fail) => Object.assign(worker, { id, order, finish, fail }));
    return { close: worker.close, call: (request) => request({ run }) };
  }, width);
  const start = (name, options = {}) => {
    const controller = new AbortController();
    const answer = pool.run(name, { signal: controller.signal, ...options }).catch((error) => error);
    return { answer, cancel: () => controller.abort() };
  };
  return { workers, start };
}

test('one worker is kept for urgent jobs', () => {
  const { workers, start } = harness(2);
  for (const name of ['a', 'b', 'c']) start(name);
  start('urgent', { urgent: true });
  expect(workers.map(({ order }) => order)).toEqual(['a', 'b', 'urgent']);
});

test('a cancelled job is rejected at once, and its worker is ended only if it drags on', async () => {
  const { workers, start } = harness(2);
  const [brief, endless] = [start('brief'), start('endless')];
  brief.cancel();
  endless.cancel();
  expect((await endless.answer).name).toBe('AbortError');
  workers[0].finish();
  await vi.runAllTimersAsync();
  expect(workers.map(({ closed }) => closed)).toEqual([false, true]);
});

test('a crashed worker is replaced and its job tried again, but only once', async () => {
  const { workers, start } = harness(1);
  const lucky = start('lucky');
  workers[0].crash();
  await vi.runAllTimersAsync();
  workers[1].finish(42);
  expect(await lucky.answer).toBe(42);

  const doomed = start('doomed');
  for (const index of [1, 2]) {
    workers[index].crash();
    await vi.runAllTimersAsync();
  }
  expect(await doomed.answer).toBeInstanceOf(WorkerLost);
});

test('news reaches only the job that it is about', () => {
  const { workers, start } = harness(1);
  const heard = [];
  start('a', { onNews: (news) => heard.push(news) });
  workers[0].events.news(workers[0].id - 1, { progress: 0.9 });
  workers[0].events.news(workers[0].id, { progress: 0.1 });
  expect(heard).toEqual([{ progress: 0.1 }]);
});
