import { downloaded, expect, field, measure, open, settled, slider, test } from './support';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const asFile = (buffer) => ({ name: 'saved.json', mimeType: 'application/json', buffer });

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

test('a lesson is built in the app, and shared as a link and as a file', async ({ page, browser }) => {
  await open(page, '#/markov-queue?lambda=0.5');
  await button(page, 'Add to lesson').click();
  await page.getByLabel('Title').fill('<img src=x> first');
  await page.getByLabel('Note').fill('It costs $5 or $6. <b>Guess.</b>');
  await page.getByLabel(/Predict first/).check();
  await button(page, 'Add as step 1').click();
  await open(page, '#/time-warp');
  await button(page, 'Add to lesson').click();
  await button(page, 'Add as step 2').click();
  await open(page, '#/lessons');
  await page.reload();
  const link = await page.getByLabel('Link to the lesson', { exact: true }).inputValue();
  const file = await downloaded(page, button(page, 'Save as a file'));

  const student = await (await browser.newContext()).newPage();
  await student.goto(link);
  await expect(student.getByRole('region', { name: 'Lesson' })).toContainText(
    '<img src=x> firstIt costs $5 or $6. <b>Guess.</b>',
  );
  await expect(student.locator('[data-measure], .js-plotly-plot')).toHaveCount(0);
  await button(student, 'Reveal').click();
  expect(await measure(student, 'meanJobs')).toBeCloseTo(1, 12);
  await button(student, 'Next step').click();
  await expect(student.getByRole('heading', { level: 1 })).toHaveText('Time warp');

  await student.getByRole('link', { name: 'Lessons' }).click();
  await student.getByLabel('Open a file').setInputFiles(asFile(file));
  await button(student, 'Move step 1 down').click();
  await expect(student.getByLabel('Title', { exact: true }).last()).toHaveValue('<img src=x> first');
});

test('six lessons are shipped', async ({ page }) => {
  await open(page, '#/lessons');
  await expect(page.locator('.card')).toHaveCount(6);
  await page.locator('.card a').first().click();
  await expect(page.getByRole('region', { name: 'Lesson' })).toContainText('step 1 of');
});

test('the snippet embeds a live figure in a course page', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=0.5');
  await button(page, 'Share').click();
  const snippet = await page.getByLabel('Snippet for a course page', { exact: true }).inputValue();
  await page.goto('./licenses.txt');
  await page.evaluate((html) => {
    document.body.innerHTML = html;
  }, snippet);
  const frame = page.frameLocator('iframe');
  await field(frame, 'lambda').fill('0.75');
  await expect(frame.locator('[data-measure=meanJobs]')).toHaveText(/^3(\.000)?$/);
  await expect(frame.locator('.js-plotly-plot')).toBeVisible();
  await expect(frame.getByRole('link', { name: 'Lessons' })).toBeHidden();
});

test('a chart exports as SVG, PNG and CSV, and shows its data as a table', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=0.5');
  await page.getByText('Data as a table').click();
  await expect(page.locator('.panel-data').getByRole('row', { name: /^0\.500000 / })).toContainText(/2.*1/);
  await button(page, 'Export').click();
  expect(String(await downloaded(page, button(page, 'Figure as SVG')))).toMatch(/^<svg.*Load ρ.*<\/svg>$/s);
  const png = await downloaded(page, button(page, 'Figure as PNG'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1920]);
  expect(png.length).toBeGreaterThan(30_000);
  const [heading, ...rows] = String(await downloaded(page, button(page, 'Figure as CSV')))
    .trim()
    .split('\r\n');
  expect(heading).toContain('"Response time"');
  expect(rows.map((row) => row.split(',').map(Number))).toContainEqual([
    0.5,
    expect.closeTo(2, 12),
    expect.closeTo(1, 12),
  ]);
});

test('a table exports as CSV and LaTeX, and a state diagram as SVG', async ({ page }) => {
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
});

test('the exported measures include those that the page has not asked for', async ({ page }) => {
  await open(page, '#/limited-sharing?service=exponential&threads=1&lambda=0.5&meanService=1&deadline=2');
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = String(await downloaded(page, page.getByRole('button', { name: 'Measures as CSV' })));
  expect(Number(/"responseTimeTail",(\S+)/.exec(csv)[1])).toBeCloseTo(Math.exp(-1), 10);
});

test('a scenario is saved and opened again, also as Windows saves it', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=0.5&fig=tail');
  await button(page, 'Export').click();
  const saved = String(await downloaded(page, button(page, 'Save scenario')));
  expect(JSON.parse(saved)).toMatchObject({ version: 1, model: 'markov-queue', params: { lambda: 0.5 } });
  await open(page, '#/time-warp');
  await button(page, 'Export').click();
  await page
    .getByLabel('Open a file')
    .setInputFiles(asFile(Buffer.from(`\ufeff${saved.replaceAll('\n', '\r\n')}`, 'utf16le')));
  await expect(page).toHaveURL(/markov-queue.*lambda=0\.5.*fig=tail/);
  await button(page, 'Export').click();
  await page.getByLabel('Open a file').setInputFiles(asFile(Buffer.from(saved.slice(0, 60))));
  await expect(page.getByRole('alert')).toContainText('not valid JSON');
});

test('a page prints in the light theme, with its values and without its controls', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, '#/markov-queue');
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await settled(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(slider(page, 'lambda')).toBeHidden();
  await expect(field(page, 'lambda')).toBeVisible();
  expect((await page.locator('.main-svg').first().boundingBox()).width).toBeLessThan(700);
});

test('with storage full, the app works and says what it could not save', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await open(page, '#/markov-queue');
  await button(page, 'Add to lesson').click();
  await button(page, 'Add as step 1').click();
  await expect(page.getByRole('alert')).toContainText('Your lesson could not be saved');
  await page.getByRole('link', { name: 'Lessons' }).click();
  await expect(page.locator('.steps > li')).toHaveCount(1);
});

test('with storage blocked, the app starts and the theme still changes', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    });
  });
  await open(page, '#/markov-queue');
  await button(page, 'Dark theme').click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByRole('alert')).toContainText('theme could not be saved');
});
