import { settled, withApp } from '../browser/app';
import { drag } from '../browser/in-page';
import type { Suite } from '../harness';

const PAGES = ['#/time-warp?fig=fig3', '#/clocked-transfer', '#/', '#/closed-network', '#/markov-queue'];
const ROUNDS = 20;
const MOVES_A_ROUND = 100;
/** Growth over the second half that would count as steady. Compiled code and caches fill during the first. */
const MAX_GROWTH = 0.05;

export const run: Suite = () =>
  withApp(async (open) => {
    let lost = 0;
    const page = await open('', async (blank) => {
      blank.on('console', (message) => /Too many active WebGL/.test(message.text()) && lost++);
      await blank.exposeFunction('noteLoss', () => lost++);
      // The event is heard only from a canvas that is still on the page.
      await blank.addInitScript("addEventListener('webglcontextlost', () => noteLoss(), true)");
    });
    const session = await page.context().newCDPSession(page);
    const heaps: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (const link of PAGES) {
        await page.evaluate((to) => location.assign(to), link);
        await settled(page);
      }
      await page.evaluate(drag, MOVES_A_ROUND);
      await settled(page);
      await session.send('HeapProfiler.collectGarbage');
      heaps.push((await session.send('Runtime.getHeapUsage')).usedSize / 1e6);
    }
    const quarters = [1, 2, 3, 4].map((quarter) => heaps[(quarter * ROUNDS) / 4 - 1]);
    return [
      {
        what: `Heap at each quarter of ${ROUNDS * MOVES_A_ROUND} slider moves and ${ROUNDS * PAGES.length} page changes`,
        result: `${quarters.map((size) => size.toFixed(1)).join(', ')} MB`,
        target: `under ${100 * MAX_GROWTH}% growth in the second half`,
        met: quarters[3] / quarters[1] - 1 < MAX_GROWTH,
      },
      { what: 'WebGL contexts lost meanwhile', result: String(lost), target: 'none', met: lost === 0 },
    ];
  });
