import { itemsOf } from '#papers/contents';
import { papers } from '#papers/registry';
import { expect, expectAccessible, expectNoSidewaysScroll, open, settled, test } from './support';

const field = (within, path) => within.locator(`[data-param="${path}"] input[type=text]`);

/** Stands in for print(), and gives the number of figures that were not drawn when it was called. */
async function printed(page, start) {
  await page.evaluate(() => {
    window.print = () => {
      window.undrawnInPrint = document.querySelectorAll('.undrawn, .panels[data-final=false]').length;
    };
  });
  await start();
  await page.waitForFunction(() => 'undrawnInPrint' in window, null, { timeout: 150_000 });
  return page.evaluate(() => window.undrawnInPrint);
}

for (const card of papers) {
  test(`${card.id}: each numbered result is two clicks from home, and the page prints whole and fits a phone`, async ({
    page,
  }) => {
    const items = itemsOf((await card.load()).paper);
    await open(page);
    await page.locator('.card', { hasText: card.title }).click();
    await settled(page);
    const contents = page.getByRole('navigation', { name: 'Contents' });
    for (const { anchor } of items.filter(({ label }) => label))
      await expect(contents.locator(`a[href$="at=${anchor}"]`)).toHaveCount(1);
    const last = items.findLast(({ kind }) => kind === 'equation');
    await contents.getByRole('link', { name: `(${last.block.result})` }).click();
    await expect(page.locator(`[data-equation="${last.block.result}"] .katex`).first()).toBeInViewport();

    expect(await printed(page, () => page.keyboard.press('Control+p'))).toBe(0);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    await settled(page);
    await expect(page.locator('.callout, .veil, .fault, .absent, .katex-error')).toHaveCount(0);
    await expect(page.locator('.excerpt:not(:has(.katex, table, .panel))')).toHaveCount(0);
    await expect(page.locator('article')).not.toContainText(/NaN|Infinity|undefined/);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 390, height: 844 });
    await settled(page);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}

test('a figure computes when it comes near, and its sliders reach the link, a reload, its own page and Back', async ({
  page,
}) => {
  await open(page, '#/paper/makimoto');
  const figure = page.locator('[data-figure=fig4]');
  await expect(figure.locator('.panels')).toHaveCount(0);
  await page.getByRole('navigation', { name: 'Contents' }).getByRole('link', { name: 'Fig. 4' }).click();
  await expect(figure).toContainText('As in the paper');
  await settled(page);
  const tail = () => figure.locator('.js-plotly-plot').evaluate((plot) => [...plot.data[0].y]);
  const before = await tail();
  await field(figure, 'lambda').fill('2');
  await expect.poll(tail).not.toEqual(before);
  await expect(page).toHaveURL(/fig4\.lambda=2/);
  await expect(field(page.locator('[data-figure=fig5]'), 'lambda')).not.toHaveValue('2');

  await page.reload();
  await expect(field(figure, 'lambda')).toHaveValue('2');
  await expect(figure).toBeInViewport({ ratio: 0.9 });
  await figure.getByRole('link', { name: 'Open on its own page' }).click();
  await expect(field(page.locator('.parameters'), 'lambda')).toHaveValue('2');
  await page.goBack();
  await expect(figure).toBeInViewport({ ratio: 0.9 });
  await figure.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(tail).toEqual(before);
  await page.goBack();
  await expect(field(figure, 'lambda')).toHaveValue('2');
});

test('the results follow their example’s sliders, and show no number when the system is unstable', async ({ page }) => {
  await open(page, '#/paper/makimoto?at=eq-3');
  const single = page.locator('[data-equation="3"]');
  const value = async () => Number(await single.locator('[data-value]').last().getAttribute('data-value'));
  await field(page.locator('.passage', { has: single }), 'service.scv').fill('9');
  // Pollaczek–Khinchine, at λ = 4 and μ = 5.
  await expect.poll(value).toBeCloseTo(0.2 + (4 * 0.2 ** 2 * (1 + 9)) / (2 * (1 - 0.8)), 9);

  const result = page.locator('[data-equation="1"]');
  await result.scrollIntoViewIfNeeded();
  await field(page.locator('.passage', { has: result }), 'lambda').fill('6');
  await expect(result).toContainText('no value at these parameters');
  await expect(result.locator('.katex').last()).toBeHidden();
  await expect(page.locator('.passage', { has: result }).getByRole('status')).toContainText('below');
});

test('the presenter starts at the reader’s place, and pages on to each figure', async ({ page }) => {
  await open(page, '#/paper/makimoto?at=fig4');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page).toHaveURL(/view=present/);
  await settled(page);
  await expect(page.locator('[data-figure=fig4] .live-figure')).toBeInViewport({ ratio: 1 });
  await expect(async () => {
    await page.keyboard.press('PageDown');
    await expect(page.locator('[data-figure=fig5] .live-figure')).toBeInViewport({ ratio: 1, timeout: 500 });
  }).toPass({ timeout: 20_000 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('navigation', { name: 'Contents' })).toBeVisible();
});
