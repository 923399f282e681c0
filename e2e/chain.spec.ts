import { expect, expectAccessible, measure, open, test } from './support';

async function edit(page, link) {
  await open(page, link);
  await page.getByRole('button', { name: 'Edit the model' }).click();
}

test('a chain is drawn with the pointer, changed as a matrix, and asked from the menus', async ({ page }) => {
  await edit(page, '#/markov-chain?fig=states');
  await page.getByRole('button', { name: 'Drawing' }).click();
  const state = (i) => page.locator(`.chain-canvas [data-state="${i}"]`);
  await page.locator('[data-cell="1 1"]').click();
  await state(1).dragTo(state(2));
  await expect(page.getByLabel('1 to 2')).toBeFocused();
  await page.keyboard.type('0,5');
  await state(1).focus();
  await page.keyboard.press('ArrowDown');
  await page.getByLabel('Add an arrow to').selectOption('0');
  await page.getByLabel('What to ask').selectOption('time');
  await page.getByRole('combobox', { name: 'States' }).selectOption('s=2');
  await page.getByRole('button', { name: 'Ask' }).click();
  // m0 = 1 + m1, and 2.5 m1 = 1 + 2 m0.
  expect(await measure(page, 'answers.0')).toBeCloseTo(7, 9);
  await expectAccessible(page, '.chain-editor');

  await page.getByRole('button', { name: 'Matrix' }).click();
  await expect(page.getByLabel('2 to 0')).toHaveValue('1');
  await page.getByLabel('Paste a matrix').fill('[-1 1 0; 0 -4 4; 1 0 -1]');
  await page.getByRole('button', { name: 'Use it' }).click();
  expect(await measure(page, 'answers.0')).toBeCloseTo(1.25, 9);

  await page.locator('.state-diagram [data-state="2"]').hover();
  const picked = page.locator('.state-diagram [data-arrow][data-emphasis="picked"]');
  expect(await picked.evaluateAll((arrows) => arrows.map(({ dataset }) => dataset.arrow))).toEqual(['1 2', '2 0']);
});

test('a broken text is marked, and kept in the link with the last good chart on the page', async ({ page }) => {
  await edit(page, '#/markov-chain');
  const rules = page.getByRole('textbox', { name: 'Rules' });
  const source = (rate) =>
    `ctmc\nconst double a = 0.75;\nmodule q n : int;\n[] true -> ${rate} : (n'=n+1);\n[] n>0 -> 1 : (n'=n-1);\nendmodule`;
  await rules.fill(source('a'));
  await expect.poll(() => measure(page, 'means.0')).toBeCloseTo(3, 9);
  await page.locator('[data-param="constants.a"] input[type=text]').fill('0.5');
  expect(await measure(page, 'means.0')).toBeCloseTo(1, 9);

  await rules.fill(source('oops'));
  await expect(page.locator('.cm-lintRange-error')).toHaveText('oops');
  await expect(page.locator('.js-plotly-plot')).toBeVisible();
  await expectAccessible(page, '.chain-editor');
  await page.reload();
  await page.getByRole('button', { name: 'Edit the model' }).click();
  await expect(rules).toContainText('oops');
});
