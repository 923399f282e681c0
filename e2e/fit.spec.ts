import { gzipSync } from 'node:zlib';
import { expect, expectAccessible, expectNoSidewaysScroll, measure, open, settled, test } from './support';

const box = (page, name) => page.getByRole('region', { name, exact: true });
const button = (within, name) => within.getByRole('button', { name });

async function choose(page, what, buffer) {
  await page.getByLabel(`Choose a file of ${what}`).setInputFiles({ name: 'data', mimeType: 'text/csv', buffer });
}

/** `write` runs in the page, so that a large file need not be sent there. */
async function drop(page, side, write) {
  const text = await page.evaluateHandle(write);
  const dataTransfer = await text.evaluateHandle((content) => {
    const data = new DataTransfer();
    data.items.add(new File([content], 'data.txt'));
    return data;
  });
  await box(page, side).dispatchEvent('drop', { dataTransfer });
}

async function expectSoundInBothThemes(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await settled(page);
    await expectAccessible(page);
  }
  await expectNoSidewaysScroll(page);
}

test('on a phone, the example is sized, replayed, and opens in the model with the same answer', async ({ page }) => {
  const sent = [];
  page.on('request', (request) => request.method() === 'GET' || sent.push(request.url()));
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, '#/fit');
  await expectSoundInBothThemes(page);
  await button(page, 'Try a generated example').press('Enter');
  await expect(page.locator('[data-replay]')).toHaveAttribute('data-replay', 'agrees');
  await expect(page.getByText('Generated example', { exact: true })).toHaveCount(2);
  await expect(page.locator('.js-plotly-plot')).toHaveCount(10);
  await expectSoundInBothThemes(page);
  const [threads, mean] = [await measure(page, 'threadsForTarget'), await measure(page, 'meanResponseTime')];
  expect(threads).toBeGreaterThan(1);

  await page.getByRole('link', { name: 'Open in the model' }).click();
  await expect(page).toHaveURL(/limited-sharing.*unit=ms/);
  expect(page.url().length).toBeLessThan(800);
  expect((await measure(page, 'meanResponseTime')) / mean).toBeCloseTo(1, 9);
  expect(await measure(page, 'threadsForTarget')).toBe(threads);
  expect(sent).toEqual([]);
});

test('a packed log of mixed rows fills both sides, and its busy hour needs more servers', async ({ page }) => {
  const minutes = Array.from({ length: 600 }, (_, minute) => minute).filter(
    (minute) => minute < 60 || minute % 10 === 0,
  );
  const rows = minutes.flatMap((minute) =>
    Object.entries({ calls: 1, talk: 60 * 3 ** (minute % 3) }).map(([metric, value_s]) =>
      JSON.stringify({ at: 1710748800 + 60 * minute, metric, value_s }),
    ),
  );
  await open(page, '#/fit');
  await choose(page, 'service times', gzipSync(rows.join('\n')));
  await button(box(page, 'Service times'), 'talk (114 rows)').click();
  await expect(box(page, 'Arrival times')).toContainText('114 arrivals in 9.83 h');
  const preview = box(page, 'First rows of the service times');
  await expect(preview.locator('th[data-part="value"]')).toContainText('value_s');
  await expect(preview.locator('tr[data-dropped]').first()).toContainText('calls');
  await page.getByLabel('Answer in').selectOption('servers');
  const allDay = await measure(page, 'serversForTarget');
  await box(page, 'Arrivals over time').getByLabel('Fit').selectOption('busy-hour');
  await expect(box(page, 'Arrivals over time')).toContainText('60 arrivals, 1 per minute');
  expect(await measure(page, 'serversForTarget')).toBeGreaterThan(allDay);
  await page.getByLabel('Target mean time in system').fill('3 h');
  expect(await measure(page, 'serversForTarget')).toBe(5);
  const mean = await measure(page, 'meanResponseTime');

  await page.getByRole('link', { name: 'Open in the model' }).click();
  await expect(page).toHaveURL(/general-queue/);
  expect((await measure(page, 'meanResponseTime')) / mean).toBeCloseTo(1, 9);
  await page.goBack();
  expect(await measure(page, 'serversForTarget')).toBe(5);

  await test.step('a refused target leaves the one before in use', async () => {
    await page.getByLabel('Target mean time in system').selectText();
    await page.keyboard.type('10/h');
    await expect(box(page, 'Answer')).toContainText('not a rate. Write it as “4 h”. 10800 s is still in use.');
  });
  await test.step('a second log starts afresh, and Undo brings back the first', async () => {
    await drop(page, 'Service times', () => 'at,took (h)\n1710748800,0.0005\n1710748803,0.0015\n1710748820,0.001');
    await expect(box(page, 'Arrival times')).toContainText('3 arrivals in 20 s');
    await expect(box(page, 'Answer')).toContainText(
      /then [\d.]+\ss\. The utilization is 0\.36\. The target is 10% above/,
    );
    await button(page, 'Undo').click();
    await expect(box(page, 'Arrivals over time')).toContainText('60 arrivals, 1 per minute');
    expect(await measure(page, 'meanResponseTime')).toBe(mean);
  });
});

async function askFromTheKeyboard(page) {
  const text = '\ufeffNr;Länge\r\n1;1,500\r\n2;<b>x</b>\r\n3;2,500\r\n4;8,000';
  await choose(page, 'service times', Buffer.from(text, 'utf16le'));
  const service = box(page, 'Service times');
  await button(service, 'Länge').press('Enter');
  await expect(service).toContainText('Line 2 has “1,500”');
  await expectAccessible(page);
  await expect(service.getByRole('heading')).toBeFocused();
  // Tab past Remove, Clear my answers, the table and the first choice.
  for (let stop = 0; stop < 5; stop++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(service).toContainText('3 values, beginning 1.5, 2.5, 8');
  await expect(service.getByRole('row').last()).toHaveText('3<b>x</b>not a length of time');
  await expect(service.locator('[data-warning="small"]')).toBeVisible();
  await service.getByText('How to fit').click();
  await service.getByLabel('Fit by').selectOption('likelihood');
  await expect(service).toContainText('by maximum likelihood, as');
  await settled(page);
  await expectAccessible(page, '.fit-input');
}

async function joinOnceUnitsAreKnown(page) {
  await page.getByLabel('Paste arrival times').evaluate((area) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '10:00:00\n10:00:01\n10:00:04\n');
    area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await drop(page, 'Service times', () => '100\n200\n900\n');
  const question = page.getByRole('group', { name: 'To combine the two samples' });
  await expect(question).toBeVisible();
  await settled(page);
  await expect(box(page, 'Answer')).toHaveCount(0);
  await button(question, 'milliseconds').click();
  await expect(box(page, 'Answer')).toContainText('The utilization is 0.2.');
  await box(page, 'Service times').getByLabel('Unit').selectOption('s');
  await expect(page.getByLabel('Answer in')).toHaveValue('servers');
  await page.getByLabel('Answer in').selectOption('threads');
  await expect(box(page, 'Answer')).toContainText('must be below 1');
}

async function stopAndStartAMillionRows(page) {
  await drop(page, 'Arrival times', () =>
    Array.from({ length: 1e6 }, (_, row) => 1.7e12 + 50 * row + ((row * row) % 47)).join('\n'),
  );
  // The page itself presses the button at the first sign of progress, so that a fast machine cannot finish first.
  await page.waitForFunction(() => {
    const moving = document.querySelector('.fit-input progress[value]');
    moving?.parentElement.querySelector('button').click();
    return moving;
  });
  const arrivals = box(page, 'Arrival times');
  await expect(arrivals).toContainText('Reading stopped');
  await expect.poll(() => page.workers().length).toBe(0);
  await button(arrivals, 'Start again').click();
  await expect(arrivals).toContainText('1,000,000 arrivals');
  await expect(arrivals).toContainText('was fitted by');
}

// The three share a test, since loading the app and its charts costs more than any of them.
test('data comes in by file, by drop and by paste', async ({ page }) => {
  await open(page, '#/fit');
  await test.step('a doubtful file is asked about from the keyboard, and its bad rows are listed as text', () =>
    askFromTheKeyboard(page));
  await button(page, 'Remove the service times').click();
  await test.step('dropped and pasted data are joined once their units are known', () => joinOnceUnitsAreKnown(page));
  for (const side of ['service', 'arrival']) await button(page, `Remove the ${side} times`).click();
  await test.step('a million rows show progress, and can be stopped and started again', () =>
    stopAndStartAMillionRows(page));
});
