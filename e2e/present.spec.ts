import { expect, open, slider, test } from './support';

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('presenter mode is large, shows the chosen sliders, steps by clicker, and has a QR code', async ({ page }) => {
  await open(page, '#/markov-queue');
  await button(page, 'Present').click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect
    .poll(() => page.locator('.js-plotly-plot').evaluate(({ layout }) => layout.font.size))
    .toBeGreaterThan(16);
  await button(page, 'Choose sliders').click();
  for (const name of ['Service rate', 'Servers', 'Capacity']) await page.getByRole('checkbox', { name }).uncheck();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('slider')).toHaveCount(1);

  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/fig=distribution/);
  await slider(page, 'lambda').press('ArrowRight');
  await page.keyboard.press('PageUp');
  await expect(page).toHaveURL(/lambda=0\.80\d.*fig=load.*show=lambda|lambda=0\.81.*fig=load.*show=lambda/);
  await button(page, 'Scan to follow').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Stop presenting').click();
  await expect(page.getByRole('tablist')).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
});
