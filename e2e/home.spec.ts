import { expect, expectAccessible, open, test } from './support';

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
