import { expect, open, settled, slider, test, traces } from './support';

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
  await expect(page.locator('.parameters').getByRole('slider')).toHaveCount(1);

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

/** The texts in the row of numbers that are cut short, or run out of their cell or off the screen. */
function cutTexts(page) {
  return page.locator('.measure-row .measure').evaluateAll((cells) =>
    cells.flatMap((cell) => {
      const range = document.createRange();
      range.selectNodeContents(cell);
      const edge = Math.min(cell.getBoundingClientRect().right, innerWidth);
      return range.getBoundingClientRect().right > edge + 1 ? [cell.textContent] : [];
    }),
  );
}

test('on a projector and on a phone, no number and no panel is cut off', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto('./#/clocked-transfer?fig=states&view=present&sim=1&unit=min');
  await expect(page.locator('.measure-row .interval').first()).toContainText('±');
  expect(await cutTexts(page)).toEqual([]);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await cutTexts(page)).toEqual([]);

  await open(page, '#/clocked-transfer?fig=transient');
  const second = page.locator('.panel-switch button').last();
  const before = await traces(page);
  await second.click();
  await settled(page);
  expect(await traces(page)).not.toEqual(before);
  await expect(page.locator('.js-plotly-plot')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.parameters input[type=range]').first()).toBeInViewport();
});
