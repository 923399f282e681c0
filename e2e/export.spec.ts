import { downloaded, expect, field, open, settled, slider, test } from './support';

const button = (page, name) => page.getByRole('button', { name, exact: true });

const INK = { light: 'rgb(29, 35, 43)', dark: 'rgb(232, 234, 238)' };

function expectLight(svg) {
  expect(svg).toMatch(/^<svg[^>]*><rect[^>]*fill="rgb\(255, 255, 255\)"/);
  expect(svg).toContain(INK.light);
  expect(svg).not.toContain(INK.dark);
}

test('the snippet embeds a live figure in a course page, and leaves its history alone', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=0.5');
  await button(page, 'Share').click();
  const snippet = await page.getByLabel('Snippet for a course page', { exact: true }).inputValue();
  await page.goto('./licenses.txt');
  await page.evaluate((html) => {
    document.body.innerHTML = html;
  }, snippet);
  const entries = await page.evaluate(() => history.length);
  const frame = page.frameLocator('iframe');
  await field(frame, 'lambda').fill('0.75');
  await expect(frame.locator('[data-measure=meanJobs]')).toHaveText(/^3(\.000)?$/);
  await expect(frame.locator('.js-plotly-plot')).toBeVisible();
  await expect(frame.getByRole('link', { name: 'Lessons' })).toBeHidden();
  await expect.poll(() => page.frames()[1].url()).toContain('lambda=0.75');
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test('from the dark theme a chart exports as light SVG, PNG and CSV, and shows its data as a table', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, '#/markov-queue?lambda=0.5');
  await page.getByText('Data as a table').click();
  await expect(page.locator('.panel-data').getByRole('row', { name: /^0\.500000 / })).toContainText(/2.*1/);
  await button(page, 'Export').click();
  const svg = String(await downloaded(page, button(page, 'Figure as SVG')));
  expect(svg).toMatch(/^<svg.*Utilization ρ.*Time in system.*<\/svg>$/s);
  expectLight(svg);
  // The Latin and the Greek letters.
  expect(svg.match(/data:font\/woff2/g)).toHaveLength(2);
  const png = await downloaded(page, button(page, 'Figure as PNG'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1920]);
  expect(png.length).toBeGreaterThan(30_000);
  const [heading, ...rows] = String(await downloaded(page, button(page, 'Figure as CSV')))
    .trim()
    .split('\r\n');
  expect(heading).toContain('"Time in system"');
  expect(rows.map((row) => row.split(',').map(Number))).toContainEqual([
    0.5,
    expect.closeTo(2, 12),
    expect.closeTo(1, 12),
  ]);
});

test('a table exports as CSV and LaTeX, and a state diagram as SVG', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, '#/limited-sharing?fig=table1');
  await button(page, 'Export').click();
  expect(String(await downloaded(page, page.getByRole('button', { name: /as CSV/ }).first()))).toContain('0.60355');
  expect(String(await downloaded(page, page.getByRole('button', { name: /as LaTeX/ }).first()))).toMatch(
    /\\begin\{tabular\}.*\\kappa.*0\.6035/s,
  );
  await page.keyboard.press('Escape');
  await open(page, '#/markov-queue?fig=chain');
  await button(page, 'Export').click();
  const svg = String(await downloaded(page, page.getByRole('button', { name: /as SVG/ }).first()));
  expect(svg).toContain('0.200');
  expect(svg).not.toContain('var(--');
  expectLight(svg);
});

test('the exported measures include those that the page has not asked for', async ({ page }) => {
  await open(page, '#/limited-sharing?service=exponential&threads=1&lambda=0.5&meanService=1&deadline=2');
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = String(await downloaded(page, page.getByRole('button', { name: 'Measures as CSV' })));
  expect(Number(/"responseTimeTail",(\S+)/.exec(csv)[1])).toBeCloseTo(Math.exp(-1), 10);
});

test('a page prints in the light theme, with its values and without its controls', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, '#/markov-queue');
  // A browser prints what it finds as soon as the last of these listeners returns.
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      window.printedInk ??= getComputedStyle(document.querySelector('.xtitle')).fill;
    }),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printedInk)).toBe(INK.light);

  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await settled(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(page.locator('.xtitle').first()).toHaveCSS('fill', INK.light);
  await expect(slider(page, 'lambda')).toBeHidden();
  await expect(field(page, 'lambda')).toBeVisible();
  expect((await page.locator('.main-svg').first().boundingBox()).width).toBeLessThan(700);
});

test('a save for another program that cannot be made is refused within the dialog', async ({ page }) => {
  await open(page, '#/markov-chain?chain=rules&chain.source=ctmc%20module');
  await button(page, 'Export').click();
  await button(page, 'Save as PRISM model').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/^markov-chain\.\w+ could not be made\. \S/);
});
