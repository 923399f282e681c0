import {
  drag,
  expect,
  expectAccessible,
  field,
  measure,
  open,
  openFigure,
  settled,
  slider,
  test,
  traces,
} from './support';

test('one click from the home page reaches a live chart, with the system and its sliders in view', async ({ page }) => {
  await open(page);
  await page.locator('main a[href="#/markov-queue"]').first().click();
  await settled(page);
  for (const part of ['.js-plotly-plot', '[data-system] svg', '.measure-row', '[role=tab] >> nth=-1']) {
    await expect(page.locator(part).first()).toBeInViewport({ ratio: 0.99 });
  }
  await expect(slider(page, 'servers')).toBeInViewport();

  const lit = page.locator('[data-system] [data-lit]');
  await slider(page, 'servers').hover();
  await expect(lit.first()).toHaveAttribute('data-part', /servers/);
  await field(page, 'lambda').focus();
  await expect(lit.first()).toHaveAttribute('data-part', /lambda/);
  await field(page, 'lambda').blur();
  await expect(lit).toHaveCount(0);
});

test('the paper’s figures open from one menu, also by keyboard, and lead to the paper’s page', async ({ page }) => {
  await open(page, '#/two-phase');
  const menu = page.locator('.paper-menu > summary');
  const item = page.locator('.paper-menu [data-figure=fig2]');
  await expect(menu).toHaveText('Paper');
  await menu.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(item).toBeFocused();
  await expectAccessible(page, '.tab-row');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/fig=fig2/);
  await expect(menu).toHaveText(/^Paper: Fig\. 2/);
  await expect(menu).toBeFocused();
  await expect(page.getByRole('tab', { selected: true })).toHaveCount(0);
  await expect(page.locator('.notice-this .place-in-paper')).toHaveAttribute('href', '#/paper/liu-wang?at=fig2');

  for (const leave of [() => page.keyboard.press('Escape'), () => page.locator('h1').click()]) {
    await menu.click();
    await expect(item).toBeVisible();
    await leave();
    await expect(item).toBeHidden();
  }
  await menu.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('tab').nth(1)).toHaveAttribute('aria-selected', 'true');

  await page.locator('.paper-notes summary').click();
  await expect(page.locator('.correction .place-in-paper').first()).toHaveAttribute('href', /liu-wang\?at=erratum-./);
  await menu.click();
  await page.locator('.paper-menu').getByRole('link').click();
  await expect(page).toHaveURL(/#\/paper\/liu-wang/);
});

test('a drag never blanks the chart or goes back, and is one step of history', async ({ page }) => {
  await open(page, '#/markov-queue?fig=distribution&lambda=0.2');
  expect((await traces(page))[0].y[0]).toBeCloseTo(0.8, 10);
  const entries = await page.evaluate(() => {
    window.seen = [];
    const mean = document.querySelector('[data-measure=meanJobs]');
    const look = () => {
      const plot = document.querySelector('.js-plotly-plot');
      const height = (selector) => plot?.querySelector(selector)?.getBoundingClientRect().height ?? 0;
      window.seen.push({
        mean: Number(mean.dataset.value),
        // The bar is read against its axis, since two probabilities on two axes can have one height in pixels.
        idle: (plot?.layout.yaxis.range[1] * height('.bars .point path')) / height('.nsewdrag'),
      });
      requestAnimationFrame(look);
    };
    look();
    return history.length;
  });
  const { x, y, width, height } = await slider(page, 'lambda').boundingBox();
  await page.mouse.move(x + 0.18 * width, y + height / 2);
  await page.mouse.down();
  let lambda = 0;
  for (const fraction of [0.3, 0.4, 0.5, 0.6]) {
    await page.mouse.move(x + fraction * width, y + height / 2, { steps: 6 });
    lambda = Number(await field(page, 'lambda').inputValue());
    // The chart must catch up while the button is down, however slow the machine.
    await expect.poll(() => page.evaluate(() => window.seen.at(-1).idle)).toBeCloseTo(1 - lambda, 2);
  }
  await page.mouse.up();
  expect(lambda).toBeGreaterThan(0.5);
  expect(await measure(page, 'meanJobs')).toBeCloseTo(lambda / (1 - lambda), 10);
  expect((await traces(page))[0].y[0]).toBeCloseTo(1 - lambda, 10);
  const seen = await page.evaluate(() => window.seen);
  const [means, idle] = [seen.map(({ mean }) => mean), seen.map(({ idle }) => idle)];
  expect(means).toEqual(means.toSorted((a, b) => a - b));
  for (const [i, probability] of idle.entries()) {
    // Plotly rounds a bar's ends to pixels, and a pixel is about 0.003 of probability.
    expect(probability).toBeGreaterThan(1 - lambda - 0.005);
    expect(probability).toBeLessThan(Math.min(0.8, ...idle.slice(0, i)) + 0.005);
  }
  expect(new Set(idle).size).toBeGreaterThan(3);

  await openFigure(page, 'tail');
  expect(await page.evaluate(() => history.length)).toBe(entries + 2);
  await page.goBack();
  await page.goBack();
  await expect(field(page, 'lambda')).toHaveValue('0.2');
  await page.goForward();
  await expect(field(page, 'lambda')).toHaveValue(String(lambda));
  await page.reload();
  await expect(field(page, 'lambda')).toHaveValue(String(lambda));
});

test('the sliders and numbers do not wait for the chart', async ({ page }) => {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/assets\/plotly-.*\.js/, (route) => released.then(() => route.continue()));
  await page.goto('./#/markov-queue?fig=distribution&lambda=0.5', { waitUntil: 'commit' });
  const mean = async () => Number(await page.locator('[data-measure=meanJobs]').getAttribute('data-value'));
  await expect.poll(mean).toBeCloseTo(1, 10);
  await drag(page, 'lambda', 0.4, 0.6);
  const lambda = Number(await field(page, 'lambda').inputValue());
  expect(lambda).toBeGreaterThan(0.5);
  await expect.poll(mean).toBeCloseTo(lambda / (1 - lambda), 10);
  await expect(page.locator('.js-plotly-plot')).toHaveCount(0);
  release();
  await settled(page);
  expect((await traces(page))[0].y[0]).toBeCloseTo(1 - lambda, 10);
});

test('a field takes quantities, and a bad field or link says what it could not use', async ({ page }) => {
  await open(page, '#/markov-queue');
  await field(page, 'lambda').fill('12/h');
  await expect(page.locator('.notices')).toContainText('The unit of time is now the hour');
  await field(page, 'mu').fill('4 min');
  await expect(page.locator('[data-param=mu] .understood')).toHaveText('A mean time of 4 min is 15/h.');
  await field(page, 'mu').blur();
  await expect(field(page, 'mu')).toHaveValue('15');
  await page.getByLabel('Unit of time').selectOption('min');
  await expect(page).toHaveURL(/unit=min&lambda=0\.2&mu=0\.25/);
  await expect(page.locator('[data-measure=meanResponseTime]')).toHaveText('20 min');
  await expect(page.locator('.ytitle')).toContainText('(min)');

  await field(page, 'servers').fill('0');
  await field(page, 'lambda').fill('0,1');
  await expect(page.locator('[data-param=servers] .fault')).toContainText('Servers must be a whole number');
  await expect(field(page, 'servers')).toHaveValue('0');
  await expect(page).toHaveURL(/lambda=0\.1&mu=0\.25&servers=1/);

  await open(page, '#/markov-queue?lambda=0.5&mu=fast&colour=red');
  await expect(page.getByRole('alert')).toContainText(/colour.*Service rate \(mu\) must be a number/s);
  expect(await measure(page, 'meanJobs')).toBeCloseTo(1, 12);
  await open(page, '#/no-such-model');
  await expect(page.getByRole('alert')).toContainText('no such model');
});

test('a figure opens as in the paper, crosses a stability limit, and reopens from its link', async ({
  page,
  browser,
}) => {
  await open(page, '#/clocked-transfer?fig=fig5');
  await expect(page.locator('.provenance')).toHaveText('As in the paper');
  await field(page, 'buffer').fill('20');
  await expect(page.locator('.provenance')).toContainText('Modified');
  await openFigure(page, 'fig6');
  await expect(field(page, 'buffer')).toHaveValue('10');
  await page.getByRole('button', { name: 'Use my values' }).click();
  await expect(field(page, 'buffer')).toHaveValue('20');
  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await expect(field(page, 'buffer')).toHaveValue('10');

  await open(page, '#/clocked-transfer?fig=fig5');
  await expect(page.locator('[data-param=period] .unstable').first()).toBeVisible();
  await field(page, 'period').fill('21.99');
  await expect(page.locator('[data-status=unstable]')).toContainText('21.9');
  await settled(page);
  expect((await traces(page))[0].y.length).toBeGreaterThan(10);
  await expect(page.locator('main')).not.toContainText(/NaN|Infinity/);
  await page.getByRole('button', { name: /Make it stable: for .*period/i }).click();
  await expect(page.locator('[data-status=ok]')).toBeAttached();
  await field(page, 'period').fill('5');
  expect(await measure(page, 'meanTotalDelay')).toBeCloseTo(6.11153451, 6);

  await field(page, 'period').fill('13/2');
  await expect(page).toHaveURL(/period=6\.5/);
  const delay = await measure(page, 'meanTotalDelay');
  const other = await browser.newPage();
  await other.goto(page.url());
  await settled(other);
  expect(await measure(other, 'meanTotalDelay')).toBe(delay);
  // A curve keeps the corner that it was given at an earlier operating point.
  const curves = async (of) =>
    (await traces(of)).map(({ name, x, y }) => [name, y.filter((_, i) => ![5, 6.5, 21.99].includes(x[i]))]);
  expect(await curves(other)).toEqual(await curves(page));
  await other.close();
});

const HEAVY =
  '#/limited-sharing?fig=explore&lambda=0.9&meanService=1&threads=28&service=erlang&service.stages=3' +
  '&sweep.measure=meanResponseTime&sweep.log=false&sweep.x.path=lambda&sweep.x.from=0.1&sweep.x.to=0.9&sweep.x.log=false';

test('a heavy solve shows progress, can be stopped, and gives way; a lost worker is replaced', async ({ page }) => {
  await page.goto(`./${HEAVY}`);
  await expect(page.getByRole('progressbar', { name: 'Solving' })).toHaveAttribute('value', /^0\.\d+/);
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await settled(page);
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.getByRole('progressbar', { name: 'Solving' })).toBeVisible();
  await field(page, 'threads').fill('1');
  await field(page, 'lambda').fill('0.5');
  expect(await measure(page, 'meanResponseTime')).toBeCloseTo(5 / 3, 9);

  await open(page, '#/markov-queue');
  for (const [lambda, end] of [
    [0.9, 'setTimeout(() => { throw new Error("staged crash"); })'],
    [0.6, 'setTimeout(() => self.close())'],
  ]) {
    await Promise.all(
      page.workers().map((worker) => Promise.all([worker.waitForEvent('close'), worker.evaluate(end).catch(() => {})])),
    );
    await field(page, 'lambda').fill(String(lambda));
    expect(await measure(page, 'meanJobs')).toBeCloseTo(lambda / (1 - lambda), 10);
  }
});

test('a fault in one figure leaves the page working, and contours stand in where WebGL is missing', async ({
  page,
}) => {
  await page.route(/assets\/mesh3d-/, (route) => route.abort());
  await open(page, '#/time-warp?fig=fig3');
  await expect(page.locator('.stage').getByRole('alert')).toContainText('This figure could not be shown');
  await openFigure(page, 'fig5');
  await settled(page);
  expect((await traces(page))[0].y.length).toBeGreaterThan(10);

  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await openFigure(page, 'fig3');
  await page.reload();
  await settled(page);
  const [contour] = await traces(page);
  expect([contour.type, contour.z.length]).toEqual(['contour', 51]);
  await expect(page.locator('.contourlevel path').first()).toBeAttached();
  await expect(page.locator('.stage')).toContainText('Drawn as contours');
  await expect(page.locator('.operating-point')).toBeVisible();
});

test('while a step waits for a prediction, nothing around it gives the answer away', async ({ page }) => {
  await open(page, '#/markov-queue?lambda=1.2&lesson=textbook&step=2');
  const hints = ['.track .unstable', '.stabilize', '.verdict', 'select[aria-label="Start from"]'];
  await expect(page.locator(hints.join())).toHaveCount(0);
  await field(page, 'lambda').fill('0.9');
  await settled(page);
  await expect(page.locator('[data-system]')).toContainText('0.9');
  await expect(page.locator('[data-system]')).not.toContainText('8.1');
  await page.getByRole('button', { name: 'Reveal' }).click();
  await expect(page.locator('[data-system]')).toContainText('8.1');
  await field(page, 'lambda').fill('1.2');
  for (const hint of hints) await expect(page.locator(hint).first()).toBeVisible();
});
