import { truncate, writeFile } from 'node:fs/promises';
import { expect, expectAccessible, expectNoSidewaysScroll, measure, open, settled, test } from './support';

const box = (page, name) => page.getByRole('region', { name, exact: true });
const button = (within, name) => within.getByRole('button', { name });

async function choose(page, what, buffer) {
  await page.getByLabel(`Choose a file of ${what}`).setInputFiles({ name: 'data.csv', mimeType: 'text/csv', buffer });
}

async function openExample(page) {
  await open(page, '#/fit');
  await button(page, 'Try a generated example').click();
  await settled(page);
}

test('the example is sized, replayed, and opens in the model with the same answer', async ({ page }) => {
  const sent = [];
  page.on('request', (request) => request.method() === 'GET' || sent.push(request.url()));
  await openExample(page);
  await expect(page.getByText('Generated example', { exact: true })).toHaveCount(2);
  await expect(page.locator('.js-plotly-plot')).toHaveCount(9);
  await expect(page.locator('[data-replay]')).toHaveAttribute('data-replay', 'agrees');
  const [threads, mean] = [await measure(page, 'threadsForTarget'), await measure(page, 'meanResponseTime')];
  expect(threads).toBeGreaterThan(1);

  await page.getByRole('link', { name: 'Open in the model' }).click();
  await settled(page);
  expect(page.url().length).toBeLessThan(800);
  expect((await measure(page, 'meanResponseTime')) / mean).toBeCloseTo(1, 9);
  expect(await measure(page, 'threadsForTarget')).toBe(threads);

  await page.goBack();
  await page.getByRole('link', { name: 'Open as a general queue' }).click();
  await expect(page).toHaveURL(/general-queue/);
  expect(await measure(page, 'meanResponseTime')).toBeGreaterThan(mean);
  expect(sent).toEqual([]);
});

test('the target and the method change the answer', async ({ page }) => {
  await openExample(page);
  const target = page.getByLabel('Target for the mean (ms)');
  await target.fill('10000');
  expect(await measure(page, 'threadsForTarget')).toBe(1);
  await target.fill('10');
  expect(await measure(page, 'threadsForTarget')).toBe(null);
  await box(page, 'Service times').getByLabel('Fit by').selectOption('likelihood');
  await expect(box(page, 'Service times')).toContainText('by maximum likelihood, as');
});

test('a doubtful file is asked about from the keyboard, and its bad rows are listed as text', async ({ page }) => {
  await open(page, '#/fit');
  await choose(
    page,
    'service times',
    Buffer.from('\ufeffid;Dauer\r\n1;1,500\r\n2;<b>x</b>\r\n3;2,500\r\n4;8,000', 'utf16le'),
  );
  const service = box(page, 'Service times');
  await button(service, 'Dauer').press('Enter');
  await expect(service).toContainText('Line 2 has “1,500”');
  await expectAccessible(page);
  await expect(service.getByRole('heading')).toBeFocused();
  // Past Remove, Clear my answers and the first choice.
  for (let stop = 0; stop < 4; stop++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(service).toContainText('3 values, beginning 1.5, 2.5, 8');
  await expect(service.getByRole('row').last()).toHaveText('3<b>x</b>not a length of time');
  await expect(service.locator('[data-warning="small"]')).toBeVisible();
  await settled(page);
  await expectAccessible(page);
});

test('dropped and pasted data are joined once their units are known', async ({ page }) => {
  await open(page, '#/fit');
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['100\n200\n900\n'], 'work.txt'));
    return data;
  });
  await box(page, 'Service times').dispatchEvent('drop', { dataTransfer });
  await page.getByLabel('Paste arrival times').evaluate((area) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '10:00:00\n10:00:01\n10:00:04\n');
    area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  const question = page.getByRole('group', { name: 'To join the two' });
  await expect(question).toBeVisible();
  await settled(page);
  await expect(box(page, 'Answer')).toHaveCount(0);
  await button(question, 'milliseconds').click();
  await expect(box(page, 'Answer')).toContainText('The load is 0.2.');
  await box(page, 'Service times').getByLabel('Unit').selectOption('s');
  await expect(box(page, 'Answer')).toContainText('must be below 1');
});

test('a million rows show progress, and can be stopped and started again', async ({ page }) => {
  await open(page, '#/fit');
  const rows = Array.from({ length: 1e6 }, (_, row) => new Date(1.7e12 + 50 * row + ((row * row) % 47)).toISOString());
  await choose(page, 'arrival times', Buffer.from(rows.join('\n')));
  // Pressed from within the page at the first sign of progress, however fast the machine.
  await page.waitForFunction(() => {
    const moving = document.querySelector('.fit-input progress[value]');
    moving?.parentElement.querySelector('button').click();
    return moving;
  });
  const arrivals = box(page, 'Arrival times');
  await expect(arrivals).toContainText('Reading stopped');
  await expect.poll(() => page.workers().length).toBe(0);
  await button(arrivals, 'Start again').click();
  await expect(arrivals).toContainText('999,999 gaps');
  await expect(arrivals).toContainText('Fitted with');
});

test('a file over 100 MB is refused', async ({ page }) => {
  const path = test.info().outputPath('huge.csv');
  await writeFile(path, '');
  await truncate(path, 100_000_001);
  await open(page, '#/fit');
  await page.getByLabel('Choose a file of service times').setInputFiles(path);
  await expect(box(page, 'Service times')).toContainText('past the limit of 100 MB');
});

for (const colorScheme of ['light', 'dark']) {
  test(`the page is accessible and fits a phone, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 800 });
    await open(page, '#/fit');
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
    await button(page, 'Try a generated example').press('Enter');
    await settled(page);
    await expect(box(page, 'Answer')).toBeVisible();
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  });
}
