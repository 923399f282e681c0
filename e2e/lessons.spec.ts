import { downloaded, expect, measure, open, test } from './support';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const asFile = (buffer) => ({ name: 'saved.json', mimeType: 'application/json', buffer });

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
