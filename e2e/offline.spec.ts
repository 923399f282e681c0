import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, host, measure, settled, test } from './support';

test.use({ serviceWorkers: 'allow' });

async function visit(page, address) {
  await page.goto(address);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
}

test('after one visit to the home page, everything works offline', async ({ page, context }) => {
  const site = await host();
  await visit(page, site.address);
  // The folder's other pages are still the host's.
  expect(await (await page.goto(`${site.address}licenses.txt`)).text()).toContain('MIT');
  site.close();
  const later = await context.newPage();
  await later.goto(`${site.address}?from=mail#/time-warp?fig=fig4`);
  await settled(later);
  await expect(later.locator('.js-plotly-plot canvas').first()).toBeVisible();
  await expect(later.locator('.katex').first()).toBeVisible();
  expect(await measure(later, 'speedup')).toBeGreaterThan(4 / 3);
});

test('a new release does not break an open tab', async ({ page }) => {
  const folder = test.info().outputPath('site');
  cpSync('dist/app', folder, { recursive: true });
  const site = await host(folder);
  await visit(page, site.address);

  // The new release has other scripts, and the old ones are gone from the host.
  let worker = readFileSync(`${folder}/sw.js`, 'utf8');
  for (const name of readdirSync(`${folder}/assets`).filter((file) => file.endsWith('.js'))) {
    rmSync(`${folder}/assets/${name}`);
    writeFileSync(`${folder}/assets/new-${name}`, '');
    worker = worker.replace(`assets/${name}`, `assets/new-${name}`);
  }
  writeFileSync(`${folder}/sw.js`, worker);
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null)).toBe(true);

  await page.getByRole('link', { name: 'How long is the wait' }).click();
  expect(await measure(page, 'meanJobs')).toBeCloseTo(4, 10);
  site.close();
});
