import { downloaded, drag, expect, field, measure, open, openFigure, settled, test, traces } from './support';

const numberIn = async (page, id) => Number(await field(page, id).inputValue());
const handle = (page) => page.getByRole('slider', { name: 'Operating point' });

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Leaves the button down. */
async function pull(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
}

test('a sweep, a pin and a goal are set up on the page, and travel in the link', async ({ page }) => {
  await open(page, '#/markov-queue?fig=distribution&lambda=0.5');
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await page.getByLabel('Name of pin 1').fill('<i>half</i>');
  await field(page, 'lambda').fill('0.8');
  const goalButton = page.getByRole('button', { name: 'Solve for a goal' });
  await expect(goalButton).toHaveCount(0);
  await openFigure(page, 'explore');
  await goalButton.click();
  await page.getByLabel('Bound', { exact: true }).fill('4');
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
  await openFigure(page, 'distribution');
  await settled(page);
  await expect(page.locator('.legend')).toContainText('<i>half</i>');
  expect((await traces(page)).find(({ name }) => name?.includes('half')).y[0]).toBeCloseTo(0.5, 12);
  await expect(page.getByRole('row', { name: /^Arrival rate/ }).getByRole('cell')).toHaveText([
    'Arrival rate',
    '0.8',
    '0.5',
    '0.3',
  ]);
  // A link's goal is answered under any figure.
  await page.reload();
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
      const along = (value, { range: [low, high] }) => (value - low) / (high - low);
      const { xaxis, yaxis } = element.layout;
      const { left, bottom, width, height } = element.querySelector('.nsewdrag').getBoundingClientRect();
      return { at: [left + width * along(xs[i], xaxis), bottom - height * along(ys[i], yaxis)], load: xs[i] };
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
  await expect(chart.locator('.reading')).toContainText('Time in system');
  await expect.poll(() => numberIn(page, 'lambda')).toBeCloseTo(2 * (await traces(page))[0].x[10], 3);
  await settled(page);
  expect(await page.evaluate(() => window.redraws)).toBe(0);

  const ranges = () => plot.evaluate(({ layout }) => [...layout.xaxis.range, ...layout.yaxis.range]);
  const whole = await ranges();
  await chart.press('+');
  await expect.poll(async () => (await ranges())[1]).toBeLessThan(whole[1]);
  await chart.press('0');
  await expect.poll(ranges).toEqual(whole);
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
  await chart.press('+');
  await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
  await openFigure(page, 'tail');
  await settled(page);
  await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeHidden();

  await open(page, '#/closed-network?fig=stations&stations.1.name=constructor');
  await expect(plot.first().locator('.xtick').first()).toHaveText('constructor');
  await expect(plot.first().locator('.bars .point path:not([d="M0,0Z"])')).toHaveCount(3);
});

test('the operating point stays on its curve through a zoom, a pan and a resize, and the zoom is converted and shared', async ({
  page,
}) => {
  await open(page, '#/markov-queue?unit=min&lambda=0.8');
  const onCurve = async () => {
    const [x, y] = await centreOf(handle(page));
    return page
      .locator('.scatterlayer .js-line')
      .first()
      .evaluate(
        (line, at) => line.isPointInStroke(new DOMPoint(...at).matrixTransform(line.getScreenCTM().inverse())),
        [x, y],
      );
  };
  const [x, y] = await centreOf(handle(page));
  await pull(page, [x - 150, y - 90], [x + 90, y + 60]);
  await page.mouse.up();
  await settled(page);
  expect(await centreOf(handle(page))).not.toEqual([x, y]);
  expect(await onCurve()).toBe(true);

  const zoomed = await centreOf(handle(page));
  await page.keyboard.down('Shift');
  await pull(page, [x - 400, y - 150], [x - 460, y - 170]);
  await expect
    .poll(() => centreOf(handle(page)))
    .toEqual([zoomed[0] - 60, zoomed[1] - 20].map((at) => expect.closeTo(at, 0)));
  expect(await onCurve()).toBe(true);
  await page.mouse.up();
  await page.keyboard.up('Shift');

  await page.setViewportSize({ width: 1100, height: 700 });
  await field(page, 'mu').fill('1.02');
  await settled(page);
  expect(await onCurve()).toBe(true);
  await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
  const ranges = () =>
    page.locator('.js-plotly-plot').evaluate(({ layout }) => [layout.xaxis.range, layout.yaxis.range]);
  const [loads, minutes] = await ranges();
  await page.getByLabel('Unit of time').selectOption('s');
  await page.reload();
  await settled(page);
  expect(await ranges()).toEqual([loads, minutes.map((end) => expect.closeTo(60 * end, 8))]);
  expect(await onCurve()).toBe(true);

  await page.getByRole('button', { name: 'Export' }).click();
  const svg = String(await downloaded(page, page.getByRole('button', { name: 'Figure as SVG' })));
  const ticks = [...svg.matchAll(/class="xtick"><text[^>]*>([\d.]+)/g)].map(([, tick]) => Number(tick));
  expect(ticks.length).toBeGreaterThan(2);
  expect(ticks.filter((tick) => tick < loads[0] || tick > loads[1])).toEqual([]);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Reset zoom' }).click();
  await expect.poll(async () => (await ranges())[0][0]).toBe(0);
  await expect(page).not.toHaveURL(/zoom/);
});

/** Plotly draws a surface's operating point as its last annotation. */
function distanceFromPoint(page, pixel) {
  return page.evaluate(([toX, toY]) => {
    const { x, y, width, height } = [...document.querySelectorAll('.annotation-arrow-g')]
      .at(-1)
      .getBoundingClientRect();
    return Math.hypot(x + width / 2 - toX, y + height / 2 - toY);
  }, pixel);
}

test("a surface keeps its rotation through a slider's move and in its link, until it is reset or left", async ({
  page,
}) => {
  await open(page, '#/time-warp?fig=fig4');
  const plot = page.locator('.js-plotly-plot');
  const eye = () => plot.evaluate(({ layout }) => Object.values(layout.scene.camera.eye));
  const moveSlider = async (to) => {
    await drag(page, 'lambda1', 0.5, to);
    await settled(page);
  };
  const [x, y] = await centreOf(plot);
  const [first, [flat]] = [await eye(), await traces(page)];
  expect(flat.type).toBe('mesh3d');
  await pull(page, [x - 50, y + 40], [x + 20, y + 40]);
  await page.mouse.up();
  await moveSlider(0.6);
  const pulled = await eye();
  expect(pulled[0]).not.toBeCloseTo(first[0], 1);
  expect((await traces(page))[0].z).not.toEqual(flat.z);
  await expect(field(page, 'q1')).toHaveValue('0.25');

  await page.getByRole('application').press('ArrowLeft');
  await settled(page);
  const keyed = await eye();
  expect(Math.atan2(keyed[1], keyed[0]) - Math.atan2(pulled[1], pulled[0])).toBeCloseTo(Math.PI / 24, 6);
  await moveSlider(0.4);
  expect(await eye()).toEqual(keyed);
  await page.reload();
  await settled(page);
  expect(await eye()).toEqual(keyed);
  await page.getByRole('button', { name: 'Reset view' }).click();
  await expect.poll(eye).toEqual(first);

  await page.getByRole('application').press('ArrowUp');
  await openFigure(page, 'fig3');
  await settled(page);
  expect(await eye()).toEqual(first);
});

test("a surface's operating point goes to a click, and follows a drag and the keys", async ({ page }) => {
  await open(page, '#/time-warp?fig=fig4');
  const [x, y] = await centreOf(page.locator('.js-plotly-plot'));
  const clicked = [x - 50, y + 30];
  await page.mouse.click(...clicked);
  await expect(field(page, 'q1')).not.toHaveValue('0.25');
  await expect(field(page, 'q2')).not.toHaveValue('0.25');
  await expect.poll(() => distanceFromPoint(page, clicked)).toBeLessThan(10);
  await settled(page);

  const pulled = [x + 60, y - 20];
  await pull(page, clicked, pulled);
  await expect.poll(() => distanceFromPoint(page, pulled)).toBeLessThan(10);
  await page.mouse.up();
  await settled(page);
  await expect(page.getByRole('button', { name: 'Reset view' })).toBeHidden();
  const dragged = await numberIn(page, 'q1');
  await handle(page).press('ArrowRight');
  await expect.poll(() => numberIn(page, 'q1')).toBeCloseTo(dragged + 0.01, 2.5);
});
