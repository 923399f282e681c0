import { expect, expectAccessible, expectNoSidewaysScroll, pasteInto, test } from './support';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const cell = (page, path) => page.locator(`[data-cell][data-param="${path}"]`);
const shown = (page, id) => page.locator(`.key-measures [data-measure="${id}"]`);

test('one click approximates a network that has no exact answer, with the simulation beside it', async ({ page }) => {
  await page.goto('./#/open-network?classes.0.arrivalScv=3');
  await button(page, 'Approximate by decomposition').click();
  await expect(shown(page, 'meanResponseTime')).toContainText('≈');
  await expect(shown(page, 'meanResponseTime')).toHaveAttribute('data-simulated', /estimate/);
  await expect(page.getByLabel('Method')).toHaveValue('decomposition');
  await page.goBack();
  await expect(button(page, 'Approximate by decomposition')).toBeVisible();
});

test('pasted jobs are traced in an unstable queue, and outlast a reload', async ({ page }) => {
  await page.goto('./#/scheduling?fig=timeline&policy=sjf&lambda=3');
  await button(page, 'Edit these jobs').click();
  await pasteInto(cell(page, 'jobs.0.arrival'), '0\t6\n0\t8\n0\t7\n0\t3\n30\t1\n24\t1');
  await expect(cell(page, 'jobs.5.name')).toHaveValue('F');
  // The finishes are 9, 24, 16 and 3, and the last two jobs do not wait.
  await expect(shown(page, 'traceResponseTime')).toHaveAttribute('data-value', '9');
  await expect(shown(page, 'meanResponseTime')).toHaveCount(0);
  await expect(page).toHaveURL(/jobs\.5\.arrival=24/);
  await page.reload();
  await expect(page.getByRole('row', { name: /^SJF Mean/ })).toContainText('4.667');
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await button(page, 'Remove all').click();
  await expect(button(page, 'Edit these jobs')).toBeVisible();
  await page.goBack();
  await expect(cell(page, 'jobs.1.size')).toHaveValue('8');
});
