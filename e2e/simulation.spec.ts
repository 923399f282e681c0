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

test('a simulation can be stopped, says when it is too short, and stands in for an exact answer', async ({ page }) => {
  await page.goto('./#/markov-queue?lambda=0.9999&sim=1');
  await expect(page.locator('[data-measure=meanJobs][data-simulated]')).toBeVisible();
  await page.locator('.simulation').getByRole('button', { name: 'Stop' }).click();
  await settled(page);
  await expect(page.getByText('too short to trust')).toBeVisible();

  await page.goto('./#/time-warp?fig=processes&processes=8');
  await expect(page.locator('.measure', { has: page.locator('[data-measure=speedup]') })).toContainText(/±.*simulated/);
  await expect(page.locator('[data-measure=speedup]')).not.toHaveAttribute('data-value');
});

test('a watched run waits under reduced motion, plays, pauses, steps, and follows the sliders', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, '#/markov-queue?fig=watch&servers=2&capacity=5');
  const button = (name) => page.getByRole('button', { name, exact: true });
  const time = async () => Number(await page.locator('.clock').getAttribute('data-time'));
  const standsStill = async () => {
    const before = await time();
    await page.evaluate(async () => {
      for (let frame = 0; frame < 15; frame++) await new Promise(requestAnimationFrame);
    });
    return (await time()) === before;
  };
  expect([await standsStill(), await time()]).toEqual([true, 0]);
  await button('Play').click();
  await expect.poll(time).toBeGreaterThan(0.5);
  await button('Pause').click();
  await expect.poll(standsStill).toBe(true);
  const paused = await time();
  await button('Step').click();
  await expect.poll(time).toBeGreaterThan(paused);

  await page.getByLabel('Speed').selectOption('100');
  await button('Play').click();
  // A run that is restarted while its parameters are invalid goes on.
  await field(page, 'capacity').fill('1');
  await button('Restart').click();
  await field(page, 'capacity').fill('inf');
  await field(page, 'lambda').fill('6');
  await expect.poll(async () => (await traces(page))[0].y.at(-1)).toBeGreaterThan(200);

  await page.getByRole('heading', { name: 'Definitions' }).scrollIntoViewIfNeeded();
  await expect.poll(standsStill).toBe(true);
});
