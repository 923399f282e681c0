import { type Open, withApp } from '../browser/app';
import { median, type Row, type Suite } from '../harness';

const SWEEP =
  '#/limited-sharing?fig=explore&service=erlang&service.stages=3&meanService=1&lambda=0.5' +
  '&sweep.measure=meanResponseTime&sweep.log=false&sweep.x.path=lambda&sweep.x.from=0.1&sweep.x.to=0.9&sweep.x.log=false';

async function sweepTime(open: Open, threads: number, workers: number): Promise<number> {
  const page = await open(`${SWEEP}&threads=${threads}`, (blank) =>
    blank.addInitScript((value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }), workers),
  );
  const times: number[] = [];
  for (const end of ['0.91', '0.92', '0.93']) {
    const start = performance.now();
    await page.getByLabel('Against: to').fill(end);
    await page.evaluate(
      () =>
        new Promise<void>((resolve) => {
          const panels = document.querySelector('.panels') as HTMLElement;
          new MutationObserver(() => panels.dataset.final === 'true' && resolve()).observe(panels, {
            attributes: true,
          });
        }),
    );
    times.push(performance.now() - start);
  }
  await page.close();
  return median(times);
}

async function speedup(open: Open, threads: number): Promise<Row> {
  const [one, two] = [await sweepTime(open, threads, 1), await sweepTime(open, threads, 2)];
  return {
    what: `A sweep of 121 solves at ${((threads + 1) * (threads + 2)) / 2} phases a level, on two workers against one`,
    result: `${(one / two).toFixed(2)}× faster (${two.toFixed(0)} ms against ${one.toFixed(0)} ms)`,
    target: '1.6×',
    met: one / two >= 1.6,
  };
}

export const run: Suite = () => withApp(async (open) => [await speedup(open, 14), await speedup(open, 18)]);
