import { expect, expectAccessible, measure, open, openFigure, settled, test, traces } from './support';

test('a distribution makes the mean exact, and gives the tail', async ({ page }) => {
  await open(page, '#/general-queue?lambda=0.5&arrivalScv=0.5&serviceScv=1');
  expect(await measure(page, 'meanWaitingTime')).toBeCloseTo(0.75, 9);
  await page.getByText('More parameters').click();
  await page.getByLabel('Interarrival times', { exact: true }).selectOption('erlang');
  const sigma = (3 - Math.sqrt(5)) / 2;
  await expect.poll(() => measure(page, 'meanWaitingTime')).toBeCloseTo(sigma / (1 - sigma), 9);
  await openFigure(page, 'tail');
  await expect.poll(() => measure(page, 'waitingTimeTail')).toBeCloseTo(sigma * Math.exp(sigma - 1), 9);
  expect((await traces(page))[0].y[0]).toBeCloseTo(sigma, 9);
});

test('vacations are added, survive a reload, and are simulated beside a capacity', async ({ page }) => {
  await open(page, '#/general-queue?lambda=0.5&serviceScv=1');
  await page.getByText('More parameters').click();
  await page.getByRole('button', { name: 'Vacations', exact: true }).click();
  await expect(page).toHaveURL(/vacation\.mean=2/);
  await page.reload();
  await settled(page);
  expect(await measure(page, 'meanWaitingTime')).toBeCloseTo(1 + 2, 9);
  await expectAccessible(page);
  await page.getByLabel('Capacity', { exact: true }).first().fill('4');
  await expect(page.getByText('M/M/1/4 with vacations').first()).toBeVisible();
  await expect(page.locator('[data-measure="blockingProbability"]')).toContainText('±');
});
