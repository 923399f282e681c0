import { expect, expectAccessible, measure, open, settled, test } from './support';

test('a table of joining probabilities is added, edited, refused and kept in the link', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=1.8&fig=chain');
  await page.getByText('More parameters').click();
  await page.getByRole('button', { name: 'Probability of joining', exact: true }).click();
  await expect.poll(() => measure(page, 'balkProbability')).toBeCloseTo(0.5106, 4);
  await expect(page.getByText('0.75λ')).toBeVisible();
  await expectAccessible(page);

  const first = page.getByLabel('Probability of joining, n = 0', { exact: true }).first();
  await first.fill('0');
  await expect(page.getByText(/nobody would ever enter the empty system/).first()).toBeVisible();
  await first.fill('0.5');
  await expect(page).toHaveURL(/joining=0\.5,0\.75/);
  await settled(page);
  const balking = await measure(page, 'balkProbability');
  expect(balking).toBeGreaterThan(0.52);
  await page.reload();
  await expect.poll(() => measure(page, 'balkProbability')).toBe(balking);
});

test('spares are offered only with finite sources', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=0.15&servers=2&sources=5&spares=2');
  await expect.poll(() => measure(page, 'allWorkingProbability')).toBeCloseTo(0.9332, 4);
  const control = page.locator('[data-param="spares"]');
  await expect(control).toBeVisible();
  await page.getByLabel('Sources', { exact: true }).first().fill('inf');
  await expect(control).toBeHidden();
});
