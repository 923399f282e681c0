import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo, Server } from 'node:net';
import type { Browser } from '@playwright/test';
import { staticFiles } from '#cli/static-files';
import { type Line, slowLine } from './slow-line';

export interface Device {
  name: string;
  viewport: { width: number; height: number };
  line?: Line;
  /** How many times slower the page's own thread runs. */
  slowdown?: number;
}

export const NUMBERS = '[data-measure][data-value]';
export const CHART = '.js-plotly-plot .trace';

const NEW_WINDOW_MS = 1200;

async function listening(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return (server.address() as AddressInfo).port;
}

/** The address at which a device reaches a folder, through the app's own local server. */
export async function hostFor({ line }: Device, folder: string): Promise<string> {
  const port = await listening(createServer({ keepAliveTimeout: 60_000 }, staticFiles(folder)));
  return `http://127.0.0.1:${line ? await listening(slowLine(port, line)) : port}/`;
}

/** Runs in the page. For each selector, the time of the end of the first frame that shows it. */
function watchFor(selectors: string[]): void {
  const shown = (selector: string): Promise<number> =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        requestAnimationFrame(() => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now());
          port2.postMessage(null);
        });
      });
      observer.observe(document, { childList: true, subtree: true, attributeFilter: ['data-value'] });
    });
  Object.assign(window, { shownAt: Promise.all(selectors.map(shown)) });
}

/** Opens an address with an empty cache, and gives the milliseconds until each selector is on the screen. */
export async function coldTimes(
  browser: Browser,
  device: Device,
  address: string,
  selectors: string[],
): Promise<number[]> {
  const page = await browser.newPage({ viewport: device.viewport, serviceWorkers: 'block' });
  try {
    // tsx names functions through this helper, which a function sent to the page would miss.
    await page.addInitScript(`globalThis.__name = (value) => value; (${watchFor})(${JSON.stringify(selectors)})`);
    // A new window keeps the browser itself busy for a while, which is no part of either page.
    await page.waitForTimeout(NEW_WINDOW_MS);
    if (device.slowdown) {
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setCPUThrottlingRate', { rate: device.slowdown });
    }
    await page.goto(address, { waitUntil: 'commit' });
    return await page.evaluate<number[]>('shownAt');
  } finally {
    await page.close();
  }
}
