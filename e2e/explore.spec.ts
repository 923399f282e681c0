import { expect, field, measure, open, settled, test, traces } from './support';

test('any measure plots against any parameter, as a family or a heat map, and the link keeps it', async ({ page }) => {
  await open(page, '#/markov-queue');
  await page.getByRole('tab', { name: 'Explore' }).click();
  await page.getByLabel('Plot', { exact: true }).selectOption('meanJobs');
  await page.getByLabel('Against', { exact: true }).selectOption('mu');
  await page.getByLabel('Against: from').fill('2');
  await page.getByLabel('Measure: log scale').check();
  await page.getByLabel('And over', { exact: true }).selectOption('lambda');
  await page.getByLabel('Drawn as').selectOption('2');
  await settled(page);
  const [light] = await traces(page);
  expect([light.name, light.x[0], light.y[0]]).toEqual(['λ = 0.4', 2, expect.closeTo(0.25, 12)]);
  await page.getByLabel('Drawn as').selectOption('heatmap');
  await expect(page).toHaveURL(/sweep\.second\.as=heatmap/);
  await page.reload();
  await settled(page);
  const [map] = await traces(page);
  expect([map.type, map.z[0][0]]).toEqual(['heatmap', expect.closeTo(Math.log10(0.25), 12)]);
});

test('a pinned curve stays under its name, and a table gives the differences', async ({ page }) => {
  await open(page, '#/markov-queue?fig=distribution&lambda=0.5');
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await page.getByLabel('Name of pin 1').fill('<i>half</i>');
  await field(page, 'lambda').fill('0.75');
  await expect(page).toHaveURL(/lambda=0\.75.*pin\.0\.lambda=0\.5/);
  await page.reload();
  await settled(page);
  await expect(page.locator('.legend')).toContainText('<i>half</i>');
  expect((await traces(page)).find(({ name }) => name?.includes('half')).y[0]).toBeCloseTo(0.5, 12);
  await expect(page.getByRole('row', { name: /^Arrival rate/ })).toHaveText(/0\.7500.*0\.5000.*0\.2500/);
});

test('a goal is solved, travels in the link, and says when it has no solution', async ({ page }) => {
  await open(page, '#/markov-queue');
  await page.getByRole('button', { name: 'Solve for a goal' }).click();
  await page.getByLabel('Bound', { exact: true }).fill('4');
  await expect(page).toHaveURL(/goal\.bound=4/);
  await page.reload();
  await page.getByRole('button', { name: 'Use this value' }).click();
  expect(await measure(page, 'meanResponseTime')).toBeCloseTo(4, 4);
  await page.getByLabel('Bound', { exact: true }).fill('0.5');
  await expect(page.locator('.goal')).toContainText('No solution');
});

test('a click on a curve moves the sliders there', async ({ page }) => {
  await open(page, '#/markov-queue?mu=2');
  const [x, y, load] = await page.locator('.js-plotly-plot').evaluate((plot) => {
    const [{ x: xs, y: ys }] = plot.data;
    const i = xs.findIndex((value) => value > 0.7);
    const { xaxis, yaxis } = plot._fullLayout;
    const box = plot.getBoundingClientRect();
    return [box.x + xaxis._offset + xaxis.d2p(xs[i]), box.y + yaxis._offset + yaxis.d2p(ys[i]), xs[i]];
  });
  await page.mouse.move(x, y);
  await expect(page.locator('.hovertext')).toBeVisible();
  await page.mouse.click(x, y);
  await expect.poll(async () => Number(await field(page, 'lambda').inputValue())).toBeCloseTo(2 * load, 3);
});

test('a click on a surface moves the sliders there, and turning it does not', async ({ page }) => {
  await open(page, '#/time-warp?fig=fig4');
  const { x, y, width, height } = await page.locator('.js-plotly-plot').boundingBox();
  const pointAt = async () => {
    await page.mouse.move(x + 0.45 * width, y + 0.45 * height, { steps: 4 });
    await expect(page.locator('.hovertext')).toBeVisible();
    await page.mouse.down();
  };
  await pointAt();
  await page.mouse.move(x + 0.47 * width, y + 0.45 * height, { steps: 4 });
  await page.mouse.up();
  await expect(field(page, 'q1')).toHaveValue('0.25');
  await pointAt();
  await page.mouse.up();
  await expect(field(page, 'q1')).not.toHaveValue('0.25');
  await expect(field(page, 'q2')).not.toHaveValue('0.25');
});
