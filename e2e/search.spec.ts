import { expect, expectAccessible, expectNoSidewaysScroll, open, settled, test } from './support';

async function type(page, query) {
  const box = page.getByRole('combobox');
  await box.fill(query);
  await expect(box).toHaveAttribute('aria-expanded', 'true');
  return box;
}

test('the index loads only when the box is used, and brings no model with it', async ({ page }) => {
  const scripts = [];
  await open(page);
  const atHome = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(atHome.filter((name) => /\/(search|terms|TermCard)-/.test(name))).toEqual([]);
  page.on('request', (request) => scripts.push(request.url()));
  await type(page, 'gambler');
  await expect(page.getByRole('option').first()).toContainText('Example');
  expect(scripts.filter((name) => /\/search-/.test(name))).toHaveLength(1);
  expect(scripts.filter((name) => /\/(model|paper|terms)-/.test(name))).toEqual([]);
});

test('a Kendall name with a measure opens that queue with the measure in view', async ({ page }) => {
  for (const [query, name, id] of [
    ['M M 2 5 blocking', 'M/M/2/5', 'blockingProbability'],
    ['M/M/1 throughput', 'M/M/1', 'throughput'],
  ]) {
    await open(page);
    await (await type(page, query)).press('Enter');
    await expect(page.locator('.kendall')).toHaveText(name);
    await settled(page);
    await expect(page.locator(`[data-measure="${id}"]`)).toBeInViewport();
  }
});

test('with no match it offers the glossary, and results fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page);
  await type(page, 'response time');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page, 'search');
  await type(page, 'zzzz');
  await expect(page.locator('search').getByRole('status')).toHaveText('Nothing matched these words.');
  await page.getByRole('option', { name: 'Browse the glossary' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Glossary');
});
