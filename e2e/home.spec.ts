import { papers } from '#papers/registry';
import { expect, expectAccessible, open, test } from './support';

test('the first screen has the search, and the five papers with a figure each', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await open(page);
  await expect(page.getByRole('combobox')).toBeInViewport({ ratio: 1 });
  for (const { title } of papers) {
    const card = page.locator('.card', { hasText: title });
    await expect(card).toBeInViewport({ ratio: 1 });
    await expect.poll(() => card.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  }
  expect(asked.filter((url) => /plotly|worker/.test(url))).toEqual([]);
  await page.getByRole('link', { name: 'Course', exact: true }).click();
  await expect(page.locator('.card', { hasText: 'M/M/c' })).toBeInViewport();
});

test('the home page has a queue that moves, and its search opens the best match', async ({ page }) => {
  await open(page);
  const scene = page.locator('.live-queue > svg').first();
  const before = await scene.innerHTML();
  await expect.poll(() => scene.innerHTML()).not.toBe(before);
  await page.getByRole('slider').fill('90');
  await expect(page.locator('.live-queue')).toContainText('9× the mean service');

  const box = page.getByRole('combobox');
  await box.fill('erlang');
  // The search loads on focus, and the arrow keys act only once its list is open.
  await expect(box).toHaveAttribute('aria-expanded', 'true');
  await box.press('ArrowDown');
  await expect(page.getByRole('option').nth(1)).toHaveAttribute('aria-selected', 'true');
  await expectAccessible(page, 'search');
  await box.fill('M/M/2/5');
  await box.press('Enter');
  await expect(page.locator('.kendall')).toHaveText('M/M/2/5');
});
