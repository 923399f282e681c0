import { drag, expect, field, measure, open, settled, test, traces } from './support';

const numberIn = async (page, id) => Number(await field(page, id).inputValue());
const handle = (page) => page.getByRole('slider', { name: 'Operating point' });

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('a sweep, a pin and a goal are set up on the page, and travel in the link', async ({ page }) => {
  await open(page, '#/markov-queue?fig=distribution&lambda=0.5');
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await page.getByLabel('Name of pin 1').fill('<i>half</i>');
  await field(page, 'lambda').fill('0.8');
  await page.getByRole('button', { name: 'Solve for a goal' }).click();
  await page.getByLabel('Bound', { exact: true }).fill('4');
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
  await expect(page.locator('.curve-label').first()).toHaveText('λ = 0.4');
  await page.getByLabel('Drawn as').selectOption('heatmap');
  await expect(page).toHaveURL(/lambda=0\.8.*sweep\.second\.as=heatmap.*goal\.bound=4.*pin\.0\.lambda=0\.5/);

  await page.reload();
  await settled(page);
  const [map] = await traces(page);
  expect([map.type, map.z[0][0]]).toEqual(['heatmap', expect.closeTo(Math.log10(0.25), 12)]);
  await page.locator('[data-figure=distribution]').click();
  await settled(page);
  await expect(page.locator('.legend')).toContainText('<i>half</i>');
  expect((await traces(page)).find(({ name }) => name?.includes('half')).y[0]).toBeCloseTo(0.5, 12);
  await expect(page.getByRole('row', { name: /^Arrival rate/ })).toHaveText(/0\.8000.*0\.5000.*0\.3000/);
  await page.getByRole('button', { name: 'Use this value' }).click();
  expect(await measure(page, 'meanResponseTime')).toBeCloseTo(4, 4);
  await page.getByLabel('Bound', { exact: true }).fill('0.5');
  await expect(page.locator('.goal')).toContainText('No solution');
});

test('a curve is picked, dragged along and zoomed, by pointer and by keyboard', async ({ page }) => {
  await open(page, '#/markov-queue?mu=2');
  const plot = page.locator('.js-plotly-plot');
  const pointPast = (least) =>
    plot.evaluate((element, from) => {
      const [{ x: xs, y: ys }] = element.data;
      const i = xs.findIndex((value) => value > from);
      const { xaxis, yaxis } = element._fullLayout;
      const box = element.getBoundingClientRect();
      return { at: [box.x + xaxis._offset + xaxis.d2p(xs[i]), box.y + yaxis._offset + yaxis.d2p(ys[i])], load: xs[i] };
    }, least);
  const [picked, pulled] = [await pointPast(0.7), await pointPast(0.85)];
  await plot.evaluate((element) => {
    window.redraws = 0;
    element.on('plotly_react', () => window.redraws++);
  });
  await page.mouse.move(...picked.at);
  await expect(page.locator('.hovertext')).toBeVisible();
  await page.mouse.click(...picked.at);
  await expect.poll(() => numberIn(page, 'lambda')).toBeCloseTo(2 * picked.load, 3);
  await expect.poll(() => centreOf(handle(page))).toEqual(picked.at.map((pixel) => expect.closeTo(pixel, 0)));

  await page.mouse.down();
  await page.mouse.move(...pulled.at, { steps: 5 });
  await page.mouse.up();
  const dragged = await numberIn(page, 'lambda');
  expect(dragged).toBeCloseTo(2 * pulled.load, 1);
  await settled(page);
  await handle(page).press('ArrowLeft');
  await expect.poll(() => numberIn(page, 'lambda')).toBeCloseTo(dragged - 0.02, 1.9);
  const chart = page.getByRole('application');
  for (const key of ['Home', 'Home', 'PageUp', 'Enter']) await chart.press(key);
  await expect(chart.locator('.reading')).toContainText('Response time');
  await expect.poll(() => numberIn(page, 'lambda')).toBeCloseTo(2 * (await traces(page))[0].x[10], 3);
  await settled(page);
  expect(await page.evaluate(() => window.redraws)).toBe(0);

  const ranges = () => plot.evaluate(({ layout }) => [...layout.xaxis.range, ...layout.yaxis.range]);
  const whole = await ranges();
  await chart.press('+');
  expect((await ranges())[1]).toBeLessThan(whole[1]);
  await chart.press('0');
  expect(await ranges()).toEqual(whole);
  const { x, y } = await plot.boundingBox();
  await page.mouse.move(x + 300, y + 80);
  await page.mouse.down();
  await page.mouse.move(x + 600, y + 250, { steps: 3 });
  await page.mouse.up();
  await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
  const zoomed = await ranges();
  await drag(page, 'mu', 0.5, 0.8);
  await settled(page);
  expect(await ranges()).toEqual(zoomed);
  await page.getByRole('button', { name: 'Reset zoom' }).click();
  await expect.poll(async () => (await ranges()).slice(0, 2)).toEqual(whole.slice(0, 2));

  await open(page, '#/closed-network?fig=stations&stations.1.name=constructor');
  await expect(plot.first().locator('.xtick').first()).toHaveText('constructor');
  await expect(plot.first().locator('.bars .point path:not([d="M0,0Z"])')).toHaveCount(3);
});

test('a surface is drawn in 3D; a click moves the sliders there, and turning it does not', async ({ page }) => {
  await open(page, '#/time-warp?fig=fig4');
  expect((await traces(page))[0].type).toBe('mesh3d');
  const plot = page.locator('.js-plotly-plot');
  const eye = () => plot.evaluate(({ layout }) => layout.scene.camera.eye);
  const [x, y] = await centreOf(plot);
  const first = await eye();
  await page.mouse.move(x - 50, y);
  await page.mouse.down();
  await page.mouse.move(x - 20, y, { steps: 3 });
  await page.mouse.up();
  await settled(page);
  const pulled = await eye();
  expect(pulled).not.toEqual(first);
  await page.getByRole('application').press('ArrowLeft');
  await settled(page);
  expect(await eye()).not.toEqual(pulled);
  await expect(field(page, 'q1')).toHaveValue('0.25');

  await page.mouse.move(x - 50, y + 30, { steps: 2 });
  await expect(page.locator('.hovertext')).toBeVisible();
  await page.mouse.down();
  await page.mouse.up();
  await expect(field(page, 'q1')).not.toHaveValue('0.25');
  await expect(field(page, 'q2')).not.toHaveValue('0.25');
  // Plotly found the point, and the page's own projection puts it back under the pointer.
  await settled(page);
  const [pointX, pointY] = await centreOf(handle(page));
  expect(Math.hypot(pointX - x + 50, pointY - y - 30)).toBeLessThan(10);
});
