import { downloaded, expect, field, measure, open, openFigure, settled, test } from './support';

const setUnit = (page, unit) => page.getByLabel('Unit of time').selectOption(unit);

test('a paper’s figure and table open whole after a change of unit, also from the link', async ({ page }) => {
  await open(page, '#/clocked-transfer?unit=s');
  await field(page, 'buffer').fill('ten');
  await setUnit(page, 'min');
  await expect(field(page, 'buffer')).toHaveValue('ten');
  await expect(page.locator('.provenance')).toHaveText('As in the paper');
  await page.reload();
  await openFigure(page, 'fig3');
  await expect(field(page, 'mu')).toHaveValue('60');
  await expect(page.locator('.measure-row [data-status]')).toHaveAttribute('data-status', 'ok');
  await field(page, 'lambda').fill('20 events/min');
  await expect(page.locator('.provenance')).toHaveText('ModifiedReset');

  await open(page, '#/two-phase?fig=table1&unit=s');
  const exact = page.locator('.panel-table tbody tr').first().locator('th, td').nth(1);
  const inSeconds = await exact.textContent();
  await setUnit(page, 'h');
  await settled(page);
  await expect(exact).toHaveText(inSeconds);
  await expect(page.locator('[data-measure=meanResponseTime]')).toHaveText('3.333 s');
  expect(await measure(page, 'meanResponseTime')).toBeCloseTo(10 / 3 / 3600, 12);
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = String(await downloaded(page, page.getByRole('button', { name: 'Measures as CSV' })));
  expect(csv).toMatch(/"meanResponseTime",0\.00092\d+,"h"/);
});

test('a change of unit converts a watched run, and does not disturb it', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, '#/markov-queue?fig=watch&unit=s');
  const time = async () => Number(await page.locator('[data-time]').getAttribute('data-time'));
  await page.getByRole('button', { name: 'Step' }).click();
  await expect.poll(time).toBeGreaterThan(0);
  const seconds = await time();
  await setUnit(page, 'h');
  await settled(page);
  expect(await time()).toBeCloseTo(seconds / 3600, 12);
  await page.getByRole('button', { name: 'Step' }).click();
  await expect.poll(time).toBeGreaterThan(seconds / 3599);
  expect(await time()).toBeLessThan(60 / 3600);
});

test('a table’s cell takes a quantity, and a bad text leaves the value that was there', async ({ page }) => {
  await open(page, '#/priorities?unit=s');
  const cell = page.locator('.grid [data-param="classes.0.meanService"]');
  await cell.click();
  await page.keyboard.type('500 ms');
  await expect(page).toHaveURL(/classes\.0\.meanService=0\.5&/);
  await cell.blur();
  await expect(cell).toHaveValue('0.5');
  await cell.click();
  await page.keyboard.type('7 mm');
  await expect(page.locator('.grid .fault')).toContainText('50 ms');
  await cell.blur();
  await expect(cell).toHaveValue('7 mm');
  await page.reload();
  await expect(cell).toHaveValue('0.5');
});
