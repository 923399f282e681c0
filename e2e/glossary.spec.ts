import { expect, expectAccessible, expectNoSidewaysScroll, field, open, settled, test } from './support';

const PHONE = { width: 390, height: 844 };
const WORKING = '#/markov-queue?fig=working';
const termLink = (page, id) => page.locator(`.below a.term[href="#/glossary?at=${id}"]`).last();

test('a link marks its term, the filter narrows the list, and the page is sound on a phone', async ({ page }) => {
  await open(page, '#/glossary?at=pasta');
  await expect(page.locator('[aria-current]')).toHaveAttribute('data-term', 'pasta');
  await expect(page.locator('[aria-current]')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.katex-error')).toHaveCount(0);
  await expectAccessible(page);

  await page.getByRole('searchbox').fill('sojourn');
  await expect(page.locator('[data-term]:visible')).toHaveCount(1);
  await page.getByRole('link', { name: 'K', exact: true }).click();
  await expect(page.locator('[data-term=kendall]')).toBeInViewport();

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'See it live: Kendall' }).click();
  await expect(page.locator('.kendall')).toHaveText('M/M/2/5');
});

test('a definition loads at the first hover or focus, and Back keeps the scenario and the place', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await open(page, '#/markov-queue');
  await field(page, 'lambda').fill('0.55');
  await field(page, 'lambda').press('Enter');
  const link = termLink(page, 'utilization');
  await link.scrollIntoViewIfNeeded();
  await settled(page);
  expect(scripts.filter((name) => /\/(terms|TermCard)-/.test(name))).toEqual([]);
  await expect(page.locator(':is(a, button, label, h1, h2, h3) a.term')).toHaveCount(0);

  const card = page.getByRole('tooltip');
  await link.focus();
  await expect(card).toContainText('The fraction of time that a server is busy.');
  await page.keyboard.press('Escape');
  await expect(card).toHaveCount(0);
  await link.hover();
  await expect(card).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, '[role=tooltip]');

  const { y } = await link.boundingBox();
  await link.click();
  await expect(page.locator('[data-term=utilization]')).toBeInViewport();
  await page.goBack();
  await expect(field(page, 'lambda')).toHaveValue('0.55');
  await settled(page);
  expect(Math.abs((await link.boundingBox()).y - y)).toBeLessThan(2);
});

test('the presenter, an embed and a printed page have no links to terms', async ({ page }) => {
  const links = page.locator('a.term');
  await open(page, WORKING);
  await expect(page.locator('.working a.term').first()).toBeAttached();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(links).toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(links.first()).toBeAttached();
  for (const view of ['present', 'embed']) {
    await open(page, `${WORKING}&view=${view}`);
    await expect(page.locator('.working p').first()).toBeAttached();
    await expect(links).toHaveCount(0);
  }
});

test('in a lesson a term opens in another tab, so that the answers stay', async ({ page }) => {
  await open(page, '#/lesson?lesson=textbook&step=1');
  await expect(termLink(page, 'utilization')).toHaveAttribute('target', '_blank');
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a tap shows the definition, which leads to the glossary', async ({ page }) => {
    await open(page, '#/markov-queue');
    const card = page.getByRole('tooltip');
    await termLink(page, 'utilization').tap();
    await expect(card).toBeInViewport({ ratio: 1 });
    await page.getByRole('heading', { name: 'Definitions' }).tap();
    await expect(card).toHaveCount(0);
    await termLink(page, 'utilization').tap();
    await card.getByRole('link').tap();
    await expect(page.locator('[data-term=utilization]')).toBeInViewport();
  });
});

test('Back from a term returns to the same line of a paper', async ({ page }) => {
  // With a surface on the page, headless Chromium now and then stops producing frames after Back.
  await open(page, '#/paper/makimoto');
  const link = page.locator('[data-place] p a.term').last();
  await link.scrollIntoViewIfNeeded();
  await expect(page).toHaveURL(/at=/);
  await settled(page);
  const { y } = await link.boundingBox();
  await link.click();
  await expect(page.locator('.terms [aria-current]')).toBeInViewport();
  await page.goBack();
  await expect(link).toBeAttached();
  await settled(page);
  await expect.poll(async () => Math.abs((await link.boundingBox()).y - y)).toBeLessThan(2);
});
