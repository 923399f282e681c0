import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { launchOptions } from '../../scripts/find-chromium';

/** Opens a link of the built app in a new tab with an empty cache. `prepare` runs before the page loads. */
export type Open = (link: string, prepare?: (page: Page) => Promise<unknown>) => Promise<Page>;

export async function settled(page: Page): Promise<void> {
  await page.waitForTimeout(50);
  await page.waitForSelector('main[aria-busy=false]', { timeout: 300_000 });
}

export async function withApp<T>(use: (open: Open) => Promise<T>, deviceScaleFactor = 1): Promise<T> {
  const server = createServer(sirv('dist/app'));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch(launchOptions());
  try {
    return await use(async (link, prepare) => {
      const page = await browser.newPage({
        viewport: { width: 1366, height: 768 },
        deviceScaleFactor,
        serviceWorkers: 'block',
        bypassCSP: true,
      });
      // tsx names functions through this helper, which the functions sent to the page would miss.
      await page.addInitScript('globalThis.__name = (value) => value');
      await prepare?.(page);
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${link}`);
      await settled(page);
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}
