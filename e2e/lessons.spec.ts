import { builtInLessons } from '#lessons/built-in';
import { downloaded, expect, expectAccessible, field, measure, open, test } from './support';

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
  await button(page, 'Open your lesson').click();
  await expect(button(page, 'Play')).toBeInViewport();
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

test('every change to a lesson can be undone, also after a visit to another page', async ({ page }) => {
  await open(page, '#/lessons');
  const stored = () => page.evaluate(() => JSON.parse(localStorage.getItem('queuescope.lesson')));
  const title = page.getByLabel('Lesson title');
  const edits = [
    () => title.pressSequentially('Week 1 '),
    () =>
      page
        .getByRole('button', { name: /^Edit a copy/ })
        .first()
        .click(),
    () => page.getByLabel('Note').first().pressSequentially('Look. '),
    () => button(page, 'Move step 1 down').click(),
    () => button(page, 'Remove step 1').click(),
    async () => {
      await page.evaluate(() => location.assign('#/markov-queue'));
      await button(page, 'Add to lesson').click();
      await page.getByRole('button', { name: /^Add as step/ }).click();
      await page.getByRole('link', { name: 'Lessons' }).click();
    },
    () => button(page, 'New lesson').click(),
  ];
  const states = [{ version: 1, title: 'My lesson', steps: [] }];
  for (const change of edits) {
    await change();
    states.push(await stored());
    expect(states.at(-1)).not.toEqual(states.at(-2));
  }
  for (const state of states.toReversed().slice(1)) {
    await title.press('Control+Z');
    await expect(title).toHaveValue(state.title);
    await expect(page.locator('.steps > li')).toHaveCount(state.steps.length);
    expect(await stored()).toEqual(state);
  }
  await expect(button(page, 'Undo')).toBeDisabled();
  for (const state of states.slice(1, 4)) {
    await button(page, 'Redo').click();
    expect(await stored()).toEqual(state);
  }
  await expectAccessible(page, '.builder');
  await page.reload();
  await expect(page.getByLabel('Note').first()).toHaveValue(/Look\./);
});

test('a lesson stored alone opens, and stays when a copy of another is edited', async ({ page }) => {
  const step = (note) => ({ title: 'A', note, hidden: false, scenario: { model: 'markov-queue' } });
  const mine = { version: 1, title: 'Mine', steps: [step('First'), step('Was {{1:meanJobs}}')] };
  await open(page);
  await page.evaluate((text) => localStorage.setItem('queuescope.lesson', text), JSON.stringify(mine));
  await open(page, '#/lessons');
  await page
    .getByRole('button', { name: /^Edit a copy/ })
    .first()
    .click();
  await page.getByLabel('Lesson title').fill('A copy');
  await page.reload();
  await expect(page.getByLabel('Editing').locator('option')).toHaveText([/Mine \(2 steps\)/, /A copy/]);
  await page.getByLabel('Editing').selectOption('0');
  await button(page, 'Move step 1 down').click();
  await expect(page.getByLabel('Note').first()).toHaveValue('Was {{2:meanJobs}}');
  await button(page, 'Remove step 2').click();
  await expect(page.locator('.steps .fault')).toContainText('a step that was removed');
  await button(page, 'Delete this lesson').click();
  await expect(page.getByLabel('Lesson title')).toHaveValue('A copy');
  await button(page, 'Undo').click();
  await expect(page.getByLabel('Lesson title')).toHaveValue('Mine');
});

test('the shipped lessons are listed, and a note quotes live numbers', async ({ page }) => {
  await open(page, '#/lessons');
  await expect(page.locator('.card')).toHaveCount(Object.keys(builtInLessons).length);
  await page.locator('.card a').first().click();
  await expect(page.getByRole('region', { name: 'Lesson' })).toContainText('step 1 of');
  await expect(page.locator('.step-note')).not.toContainText(/\{\{|…/);
});

test('an exercise is built, marked, drawn afresh, and printed with its solution', async ({ page }) => {
  await open(page, '#/markov-queue?unit=min&lambda=12/h&mu=4min');
  await button(page, 'Add to lesson').click();
  await page.getByText('Exercise, readouts and live numbers').click();
  await page.getByLabel('Ask for').selectOption('meanResponseTime');
  await page.getByLabel('Draw at random').selectOption('lambda');
  await page.getByLabel('Put a live number in the note').selectOption('lambda');
  await expectAccessible(page, 'dialog');
  await button(page, 'Add as step 1').click();
  await page.getByRole('link', { name: 'Lessons' }).click();
  await button(page, 'Play').click();

  const drawnRate = async () => Number.parseFloat(await field(page, 'lambda').inputValue());
  const answer = async (text) => {
    await page.locator('[data-answer]').fill(text);
    await page.keyboard.press('Enter');
  };
  await answer('soon');
  await expect(page.locator('.exercise .fault')).toContainText('must be a number');
  await expect(page.locator('[data-measure], [data-step], [data-verdict]')).toHaveCount(0);
  const first = await drawnRate();
  await button(page, 'Reset all').click();
  await expect(button(page, 'Put them back')).toBeVisible();
  await expect(page.locator('.step-note')).toHaveText(`${first} a minute`);
  await answer(`${60 / (0.25 - first)} s`);
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'right');
  await expect(page.locator('[data-step]').first()).toBeVisible();
  expect(await drawnRate()).toBe(first);

  await button(page, 'Another one').click();
  await expect(page).toHaveURL(/draw=2/);
  await expect(page.locator('[data-measure], [data-step], [data-verdict]')).toHaveCount(0);
  const second = await drawnRate();
  await answer(String(1.02 / (0.25 - second)));
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'wrong');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-verdict]')).toHaveText(/Try once more/);
  await expect(page.locator('[data-measure], [data-step]')).toHaveCount(0);
  await answer('1');
  await expect(page.locator('[data-verdict=wrong]')).toHaveText(/the answer is/);
  await expect(page.locator('[data-step]').first()).toBeVisible();

  await page.getByRole('link', { name: 'Lessons' }).click();
  await page.locator('.builder').getByRole('link', { name: 'Problem sheet' }).click();
  await page.getByRole('link', { name: 'Another set' }).click();
  await expect(page.locator('.statement')).toHaveText(`${second} a minute`);
  await expect(page.locator('[data-step]')).toHaveCount(0);
  await page.getByRole('link', { name: 'Solutions' }).click();
  const worked = await page.locator('[data-result=meanResponseTime]').getAttribute('data-value');
  expect(Number(worked)).toBeCloseTo(1 / (0.25 - second), 8);

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.evaluate(() => {
    window.print = () => Object.assign(window, { printedTheme: document.documentElement.dataset.theme });
  });
  await button(page, 'Print').click();
  await expect.poll(() => page.evaluate(() => window.printedTheme)).toBe('light');
});

test('a presented working is uncovered step by step, and prints whole', async ({ page }) => {
  await open(page, '#/markov-queue?fig=working&view=present');
  const shown = page.locator('[data-step]:visible');
  await expect(shown).toHaveCount(1);
  await page.keyboard.press('PageDown');
  await expect(shown).toHaveCount(2);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('[data-step]').last()).toBeVisible();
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
