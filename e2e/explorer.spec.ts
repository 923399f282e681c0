import { drag, expect, field, measure, open, settled, slider, test, traces } from './support';

test('one click from the home page reaches a live chart, with sliders and chart in view', async ({ page }) => {
  await open(page);
  await expect(page.locator('.card h3').first()).toContainText('How long is the wait');
  await page.getByRole('link', { name: 'How many threads' }).click();
  await settled(page);
  const { y, height } = await page.locator('.js-plotly-plot').first().boundingBox();
  expect(y).toBeGreaterThan(0);
  expect(y + height).toBeLessThan(page.viewportSize().height);
  await expect(slider(page, 'threads')).toBeInViewport();
});

test('a drag moves the chart and the numbers, never blanks the chart, and never goes back', async ({ page }) => {
  await open(page, '#/markov-queue?fig=distribution&lambda=0.2');
  const before = await traces(page);
  await page.evaluate(() => {
    const plot = document.querySelector('.js-plotly-plot');
    window.seen = { blank: 0, means: [], empty: [] };
    plot.on('plotly_afterplot', () => window.seen.empty.push(plot.data[0].y[0]));
    const look = () => {
      if (!plot.isConnected || !plot.querySelector('.trace')) window.seen.blank++;
      window.seen.means.push(Number(document.querySelector('[data-measure=meanJobs]').dataset.value));
      requestAnimationFrame(look);
    };
    look();
  });
  await drag(page, 'lambda', 0.18, 0.3, 0.45, 0.6);
  await settled(page);
  const lambda = Number(await field(page, 'lambda').inputValue());
  expect(lambda).toBeGreaterThan(0.5);
  expect(await measure(page, 'meanJobs')).toBeCloseTo(lambda / (1 - lambda), 10);
  expect((await traces(page))[0].y[0]).toBeCloseTo(1 - lambda, 10);
  expect(before[0].y[0]).toBeCloseTo(0.8, 10);
  const { blank, means, empty } = await page.evaluate(() => window.seen);
  expect(blank).toBe(0);
  expect(new Set(empty).size).toBeGreaterThan(3);
  expect(means).toEqual(means.toSorted((a, b) => a - b));
  expect(empty).toEqual(empty.toSorted((a, b) => b - a));
});

test('a zoom outlasts a drag, even one that moves the axes', async ({ page }) => {
  await open(page, '#/markov-queue');
  const plot = page.locator('.js-plotly-plot');
  const ranges = () => plot.evaluate(({ layout }) => [...layout.xaxis.range, ...layout.yaxis.range]);
  const whole = await ranges();
  const { x, y } = await plot.boundingBox();
  await page.mouse.move(x + 300, y + 80);
  await page.mouse.down();
  await page.mouse.move(x + 600, y + 250, { steps: 5 });
  await page.mouse.up();
  await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
  const zoomed = await ranges();
  await drag(page, 'mu', 0.5, 0.8);
  await settled(page);
  expect(await ranges()).toEqual(zoomed);
  await page.getByRole('button', { name: 'Reset zoom' }).click();
  await expect.poll(async () => (await ranges()).slice(0, 2)).toEqual(whole.slice(0, 2));
});

test('a link reopens the same scenario in a new context', async ({ page, browser }) => {
  await open(page, '#/clocked-transfer');
  await field(page, 'period').fill('13/2');
  await expect(page).toHaveURL(/period=6\.5/);
  const delay = await measure(page, 'meanTotalDelay');
  const other = await (await browser.newContext()).newPage();
  await other.goto(page.url());
  await settled(other);
  expect(await measure(other, 'meanTotalDelay')).toBe(delay);
  expect(await traces(other)).toEqual(await traces(page));
});

test('each gesture is one step of history, and reload, back and forward work', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=0.5');
  const entries = await page.evaluate(() => history.length);
  await drag(page, 'lambda', 0.4, 0.1, 0.6, 0.2);
  const dragged = await field(page, 'lambda').inputValue();
  await page.getByRole('tab', { name: 'State diagram' }).click();
  expect(await page.evaluate(() => history.length)).toBe(entries + 2);
  await page.goBack();
  await page.goBack();
  await expect(field(page, 'lambda')).toHaveValue('0.5');
  await page.goForward();
  await expect(field(page, 'lambda')).toHaveValue(dragged);
  await page.reload();
  await expect(field(page, 'lambda')).toHaveValue(dragged);
});

test('a link with bad parts loads the rest, and says what it could not use', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=0.5&mu=fast&colour=red');
  await expect(page.getByRole('alert')).toContainText(/colour.*Service rate \(mu\) must be a number/s);
  expect(await measure(page, 'meanJobs')).toBeCloseTo(1, 12);
  await open(page, '#/no-such-model');
  await expect(page.getByRole('alert')).toContainText('no such model');
});

test('crossing a stability limit is a result, and there is a way back', async ({ page }) => {
  await open(page, '#/clocked-transfer?fig=fig5');
  await expect(page.locator('[data-param=period] .unstable').first()).toBeVisible();
  await field(page, 'period').fill('21.99');
  await expect(page.locator('[data-status=unstable]')).toContainText('21.9');
  await settled(page);
  expect((await traces(page))[0].y.length).toBeGreaterThan(10);
  await expect(page.locator('main')).not.toContainText(/NaN|Infinity/);
  await page.getByRole('button', { name: /Make it stable: set .*period/i }).click();
  await expect(page.locator('[data-status=ok]')).toBeAttached();
  await field(page, 'period').fill('5');
  expect(await measure(page, 'meanTotalDelay')).toBeCloseTo(6.11153451, 6);
});

test('bad input names the field and the cure, and stays as typed', async ({ page }) => {
  await open(page, '#/time-warp');
  await field(page, 'q1').fill('2');
  await field(page, 'q2').fill('0,5');
  await expect(page.locator('[data-param=q1] .fault')).toContainText('must be a number from 0 to 1');
  await expect(field(page, 'q1')).toHaveValue('2');
  await expect(page).toHaveURL(/q1=0\.25&q2=0\.5/);
});

test("a figure opens with the paper's parameters, and the user's own can be had back", async ({ page }) => {
  await open(page, '#/clocked-transfer?fig=fig5');
  await expect(page.locator('.provenance')).toHaveText('As in the paper');
  await field(page, 'buffer').fill('20');
  await expect(page.locator('.provenance')).toContainText('Modified');
  await page.getByRole('tab', { name: /Fig. 6/ }).click();
  await expect(field(page, 'buffer')).toHaveValue('10');
  await page.getByRole('button', { name: 'Use my values' }).click();
  await expect(field(page, 'buffer')).toHaveValue('20');
  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await expect(field(page, 'buffer')).toHaveValue('10');
});

const HEAVY =
  '#/limited-sharing?fig=explore&lambda=0.9&meanService=1&threads=28&service=erlang&service.stages=3' +
  '&sweep.measure=meanResponseTime&sweep.log=false&sweep.x.path=lambda&sweep.x.from=0.1&sweep.x.to=0.9&sweep.x.log=false';

test('a heavy solve shows progress, can be stopped, and gives way to a change', async ({ page }) => {
  await page.goto(`./${HEAVY}`);
  await expect(page.getByRole('progressbar', { name: 'Solving' })).toHaveAttribute('value', /^0\.\d+/);
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await settled(page);
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.getByRole('progressbar', { name: 'Solving' })).toBeVisible();
  await field(page, 'threads').fill('1');
  await field(page, 'lambda').fill('0.5');
  expect(await measure(page, 'meanResponseTime')).toBeCloseTo(5 / 3, 9);
});

for (const [how, end] of [
  ['throws', 'setTimeout(() => { throw new Error("staged crash"); })'],
  ['ends silently', 'setTimeout(() => self.close())'],
]) {
  test(`a worker that ${how} is replaced`, async ({ page }) => {
    await open(page, '#/markov-queue');
    await Promise.all(
      page.workers().map((worker) => Promise.all([worker.waitForEvent('close'), worker.evaluate(end).catch(() => {})])),
    );
    await field(page, 'lambda').fill('0.9');
    expect(await measure(page, 'meanJobs')).toBeCloseTo(9, 10);
  });
}

test('a surface is drawn in 3D, and as contours where WebGL is missing', async ({ page }) => {
  await open(page, '#/time-warp?fig=fig3');
  expect((await traces(page))[0].type).toBe('mesh3d');
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await settled(page);
  expect((await traces(page))[0].type).toBe('contour');
});

test('a fault in one figure leaves the page working', async ({ page }) => {
  await page.route(/assets\/mesh3d-/, (route) => route.abort());
  await open(page, '#/time-warp?fig=fig3');
  await expect(page.getByRole('alert')).toContainText('This figure could not be shown');
  await page.getByRole('tab', { name: /Fig. 5/ }).click();
  await settled(page);
  expect((await traces(page))[0].y.length).toBeGreaterThan(10);
});
