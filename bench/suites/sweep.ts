import { type Open, withApp } from '../browser/app';
import { median, type Suite } from '../harness';

const HEAVY_SWEEP =
  '#/limited-sharing?fig=explore&threads=14&service=erlang&service.stages=3&meanService=1&lambda=0.5' +
  '&sweep.measure=meanResponseTime&sweep.log=false&sweep.x.path=lambda&sweep.x.from=0.1&sweep.x.to=0.9&sweep.x.log=false';

async function sweepTime(open: Open, workers: number): Promise<number> {
  const page = await open(HEAVY_SWEEP, (blank) =>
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

export const run: Suite = () =>
  withApp(async (open) => {
    const [one, two] = [await sweepTime(open, 1), await sweepTime(open, 2)];
    const result = `${(one / two).toFixed(2)}× faster (${two.toFixed(0)} ms against ${one.toFixed(0)} ms)`;
    return [
      {
        what: 'A sweep of 121 solves at 120 phases a level, on two workers against one',
        result,
        target: '1.6×',
        met: one / two >= 1.6,
      },
    ];
  });
