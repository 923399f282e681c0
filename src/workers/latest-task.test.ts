import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LatestTaskRunner } from './latest-task';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Submits tasks that answer with their name after a delay, whether or not they were cancelled. */
function harness() {
  const runner = new LatestTaskRunner();
  const log = { started: [], heard: [] };
  const submit = (name, ms) =>
    runner.submit(
      async () => {
        log.started.push(name);
        await new Promise((resolve) => setTimeout(resolve, ms));
        if (name === 'faulty') throw new Error('broke');
        return name;
      },
      (report) => log.heard.push(report.value ?? report.message),
    );
  return { runner, log, submit };
}

test('a quick task finishes, and of those that came meanwhile only the newest runs', async () => {
  const { log, submit } = harness();
  for (const name of ['a', 'b', 'c']) submit(name, 10);
  await vi.runAllTimersAsync();
  expect(log).toEqual({ started: ['a', 'c'], heard: ['a', 'c'] });
});

test('a slow task gives way, and its late answer is never heard', async () => {
  const { log, submit } = harness();
  submit('slow', 5000);
  submit('quick', 10);
  await vi.advanceTimersByTimeAsync(300);
  expect(log.heard).toEqual(['quick']);
  await vi.runAllTimersAsync();
  expect(log.heard).toEqual(['quick']);
});

test('a failure is reported, and the runner goes on', async () => {
  const { log, submit } = harness();
  submit('faulty', 10);
  await vi.runAllTimersAsync();
  submit('a', 10);
  await vi.runAllTimersAsync();
  expect(log.heard).toEqual(['broke', 'a']);
});

test('a stopped runner is silent', async () => {
  const { runner, log, submit } = harness();
  submit('a', 10);
  submit('b', 10);
  runner.stop();
  await vi.runAllTimersAsync();
  expect(log).toEqual({ started: ['a'], heard: [] });
});
