import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as anyOrigin } from '@playwright/test';
import { expect, field, measure, open, settled, test } from './support';

anyOrigin('opened as a file, the page says what to do', async ({ page }) => {
  await page.goto(pathToFileURL(resolve('dist/app/index.html')).href);
  await expect(page.getByRole('alert')).toContainText(/opened as a file.*npm start/);
});

test('in a sandbox, the page says what the frame needs', async ({ page }) => {
  await page.goto('./licenses.txt');
  await page.evaluate(() => {
    document.body.innerHTML = '<iframe sandbox="allow-scripts" src="./#/markov-queue?view=embed"></iframe>';
  });
  await expect(page.frameLocator('iframe').getByRole('alert')).toContainText('allow-same-origin');
});

test('a missing script leaves the page up, and offers a reload that keeps the scenario', async ({ page }) => {
  await page.route(/\/Tex-.*\.js$/, (route) => route.fulfill({ status: 404 }));
  await open(page, '#/markov-queue');
  await expect(page.locator('.js-plotly-plot').first()).toBeVisible();
  await expect(page.locator('main code').first()).toBeAttached();
  await page.unrouteAll();
  await field(page, 'lambda').fill('0.75');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload' }).dispatchEvent('click')]);
  await settled(page);
  expect(await measure(page, 'meanJobs')).toBeCloseTo(3, 10);
  await expect(page.locator('.katex').first()).toBeAttached();
});

test('an old browser is told which versions work', async ({ page }) => {
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.goto('./#/markov-queue');
  await expect(page.getByRole('alert')).toContainText(/too old.*Firefox 121/);
});
