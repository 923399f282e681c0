import { expect, field, open, settled, test, traces } from './support';

async function simulated(page, id) {
  return JSON.parse(await page.locator(`[data-measure=${id}]`).getAttribute('data-simulated'));
}

test('the switch adds points and intervals, which the seed in the link reproduces', async ({ page }) => {
  await open(page, '#/markov-queue?fig=distribution&lambda=0.5');
  await page.getByRole('switch', { name: 'Check by simulation' }).click();
  await settled(page);
  const first = await simulated(page, 'meanJobs');
  expect(Math.abs(first.estimate - 1)).toBeLessThan(2 * first.halfWidth);
  const points = (await traces(page)).find(({ error }) => error);
  expect(Math.abs(points.y[0] - 0.5)).toBeLessThan(2 * points.error[0]);
  await page.reload();
  await settled(page);
  expect(await simulated(page, 'meanJobs')).toEqual(first);
  await page.getByLabel('Seed').fill('2');
  await settled(page);
  expect(await simulated(page, 'meanJobs')).not.toEqual(first);
});

test("a network's bars get a simulated point each", async ({ page }) => {
  await open(page, '#/closed-network?fig=stations&sim=1');
  const [bars, points] = await traces(page);
  expect(points.x).toEqual(bars.x);
  for (const [i, exact] of bars.y.entries()) expect(Math.abs(points.y[i] - exact)).toBeLessThan(2 * points.error[i]);
});

test('a simulation can be stopped, and says when it is too short to trust', async ({ page }) => {
  await page.goto('./#/markov-queue?lambda=0.9999&sim=1');
  await expect(page.locator('[data-measure=meanJobs][data-simulated]')).toBeVisible();
  await page.locator('.simulation').getByRole('button', { name: 'Stop' }).click();
  await settled(page);
  await expect(page.getByText('too short to trust')).toBeVisible();
});

test('where there is no exact answer, a simulated one is labelled so', async ({ page }) => {
  await open(page, '#/time-warp?fig=processes&processes=8');
  await expect(page.locator('.measure', { has: page.locator('[data-measure=speedup]') })).toContainText(/±.*simulated/);
  await expect(page.locator('[data-measure=speedup]')).not.toHaveAttribute('data-value');
});

test("the paper's tables have our own simulated column", async ({ page }) => {
  await open(page, '#/two-phase?fig=table2');
  await expect(page.locator('.stage tbody tr').last()).toContainText(/2\.5\d+ ± 0\.0.*2\.185/);
});

test('a watched run plays, pauses, steps, and follows the sliders past the limit', async ({ page }) => {
  await open(page, '#/markov-queue?fig=watch');
  const time = async () => Number(await page.locator('.clock').getAttribute('data-time'));
  const restingTime = async () => {
    await page.waitForTimeout(1000);
    return time();
  };
  await expect.poll(time).toBeGreaterThan(1);
  await page.getByRole('button', { name: 'Pause' }).click();
  const paused = await restingTime();
  expect(await restingTime()).toBe(paused);
  await page.getByRole('button', { name: 'Step' }).click();
  await expect.poll(time).toBeGreaterThan(paused);

  await page.getByLabel('Speed').selectOption('100');
  await page.getByRole('button', { name: 'Play' }).click();
  await field(page, 'lambda').fill('2');
  await expect.poll(async () => (await traces(page))[0].y.at(-1)).toBeGreaterThan(200);

  await page.getByRole('heading', { name: 'Definitions' }).scrollIntoViewIfNeeded();
  const outOfView = await restingTime();
  expect(await restingTime()).toBe(outOfView);
});

test('a run that is restarted while its parameters are invalid goes on', async ({ page }) => {
  await open(page, '#/markov-queue?fig=watch&servers=2&capacity=5');
  await field(page, 'capacity').fill('1');
  await page.getByRole('button', { name: 'Restart' }).click();
  await field(page, 'capacity').fill('4');
  const time = async () => Number(await page.locator('.clock').getAttribute('data-time'));
  const before = await time();
  await expect.poll(time).toBeGreaterThan(before + 1);
});

test('with reduced motion, a run waits to be started', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, '#/two-phase?fig=watch');
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();
  await expect(page.locator('.clock')).toHaveAttribute('data-time', '0');
});
