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
  await expect(page.getByRole('dialog')).toContainText(/Phones .* cannot reach .* --lan/);
  await page.keyboard.press('Escape');
  await button(page, 'Stop presenting').click();
  await expect(page.getByRole('tablist')).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
});

test('a clicker shows every line of a step that is taller than the screen', async ({ page }) => {
  await open(page, '#/limited-sharing?fig=working&view=present');
  const parts = page.locator('[data-step] > *');
  await expect(parts.first()).toBeVisible();
  const unseen = new Set(Array(await parts.count()).keys());
  let presses = 0;
  for (; await page.locator('.working').isVisible(); presses++) {
    await settled(page);
    const ended = await parts.evaluateAll((all) => {
      const view = document.querySelector('.working').getBoundingClientRect();
      return all
        .map((part) => part.getBoundingClientRect())
        .map(({ height, bottom }) => height > 0 && bottom <= view.bottom + 1);
    });
    for (const i of unseen) if (ended[i]) unseen.delete(i);
    // A part counts as seen only before the press that moves on from its step.
    const step = await page.locator('[data-step]:visible').count();
    const left = await page.locator('[data-step]:visible > *').count();
    await page.keyboard.press('PageDown');
    if ((await page.locator('[data-step]:visible').count()) !== step)
      expect([...unseen].filter((i) => i < left)).toEqual([]);
  }
  expect([unseen.size, presses > 3]).toEqual([0, true]);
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

test('the key measures fit a laptop and the presenter, each symbol beside its label', async ({ page }) => {
  for (const view of ['page', 'present']) {
    await open(page, `#/markov-queue?servers=3&lambda=2&view=${view}`);
    const row = page.locator('.measure-row');
    await expect(row).toBeInViewport({ ratio: 0.99 });
    expect(await row.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    expect(await cutTexts(page)).toEqual([]);
    const indents = await row
      .locator('dt .symbol')
      .evaluateAll((all) =>
        all.map((symbol) => symbol.getBoundingClientRect().left - symbol.closest('dt').getBoundingClientRect().left),
      );
    expect(Math.min(...indents)).toBeGreaterThan(20);
  }
});

test('on a projector and on a phone, no number and no panel is clipped', async ({ page }) => {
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
