import {
  downloaded,
  drag,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  measure,
  open,
  settled,
  slider,
  test,
  traces,
} from './support';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const labelled = (page, name) => page.getByLabel(name, { exact: true });
const row = (page, name) => page.getByRole('row', { name: new RegExp(`^${name}`) });
const editor = (page) => labelled(page, 'Formulas');

async function searchFor(page, query) {
  await open(page);
  const box = page.getByRole('combobox');
  await box.fill(query);
  await expect(page.getByRole('option').first()).toBeVisible();
  await box.press('Enter');
  await expect(page.locator('.model')).toBeVisible();
  await settled(page);
}

async function enter(page, values) {
  for (const [name, text] of Object.entries(values)) await labelled(page, name).first().fill(text);
  await settled(page);
}

test('the cheapest number of crews is found, and set as an exercise in three parts', async ({ page }) => {
  await searchFor(page, 'M/M/c');
  await enter(page, { 'Arrival rate': '12 an hour', 'Service rate': '12 min' });
  await button(page, 'Add a cost, or your own formula').click();
  await expect.poll(() => measure(page, 'formulas.cost')).toBeCloseTo(309.438, 3);
  await page.getByRole('tab', { name: 'Explore' }).click();
  await labelled(page, 'Plot').selectOption('cost');
  await labelled(page, 'Against').selectOption('Servers');
  await button(page, 'Solve for a goal').click();
  await expect(page.locator('.goal .answer')).toContainText('Servers = 4 gives cost = 221.5.');
  await expectAccessible(page);

  await button(page, 'Add to lesson').click();
  await page
    .getByRole('textbox', { name: 'Note' })
    .fill('Trucks come at {{lambda}}. A crew costs $20 and a truck $50. Take $c = 3$.');
  await page.getByText('Exercise, readouts and live numbers').click();
  await labelled(page, 'Ask for').selectOption('Mean number in queue');
  for (const [letter, label] of [
    ['(b)', 'cost'],
    ['(c)', 'Servers, for the lowest cost'],
  ]) {
    await button(page, 'Add a part').click();
    await labelled(page, `${letter} Ask for`).selectOption({ label });
  }
  await labelled(page, 'Draw at random').selectOption('Arrival rate');
  await enter(page, { 'Arrival rate, from': '12', 'Arrival rate, to': '12' });
  await button(page, 'Add as step 1').click();
  await button(page, 'Open your lesson').click();
  await button(page, 'Play').click();
  await expect(page.locator('.step-note')).toContainText(
    'Trucks come at 12 an hour. A crew costs $20 and a truck $50.',
  );
  await expect(page.locator('.step-note .katex')).toHaveCount(1);
  await expect(editor(page)).toHaveCount(0);
  for (const [i, answer] of ['2.59', '60 + 50*4.989', '4'].entries()) {
    await expect(page.locator('[data-step]')).toHaveCount(0);
    await page.locator('[data-answer]').nth(i).fill(answer);
    await page.keyboard.press('Enter');
  }
  await expect(page.locator('[data-verdict=right]')).toHaveCount(3);
  await expect(page.locator('[data-result="formulas.cost"]')).toHaveAttribute('data-value', /^309\.438/);

  await page.goto(page.url().replace(/#.*/, '#/lessons'));
  await page.locator('.builder').getByRole('link', { name: 'Problem sheet' }).click();
  await page.getByRole('link', { name: 'Solutions' }).click();
  await expect(page.locator('[data-step]').first()).toBeVisible();
  const latex = String(await downloaded(page, button(page, 'This sheet as LaTeX')));
  expect(latex).toMatch(/costs \\\$20 .*\\\(c = 3\\\)[\s\S]*\(c\) .*\\textbf\{4\}[\s\S]*mathit\{cost\}/);
});

test('a formula completes, follows its slider and the unit, and a slip leaves the chart', async ({ page }) => {
  await open(page, '#/markov-queue?unit=h&lambda=12&mu=5&servers=3&formulas=price%20%3D%202&fig=explore');
  await editor(page).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('\nlost = price*meanWait');
  await page.getByRole('option', { name: /^meanWaitingTime/ }).click();
  await expect.poll(() => measure(page, 'formulas.lost')).toBeCloseTo(2 * 0.21573, 4);
  await labelled(page, 'Plot').selectOption('lost');
  await labelled(page, 'Against').selectOption('price');
  await slider(page, 'formulas.price').scrollIntoViewIfNeeded();
  await drag(page, 'formulas.price', 0.4, 0.8);
  await settled(page);
  const price = Number(await labelled(page, 'price').inputValue());
  expect(price).toBeGreaterThan(3);
  await expect(editor(page)).toContainText(`price = ${price}`);

  await labelled(page, 'Unit of time').selectOption('min');
  await labelled(page, 'Start from').selectOption('M/M/c');
  await enter(page, { 'Arrival rate': '12/h', 'Service rate': '5/h' });
  await expect(page).toHaveURL(/&mu=0\.0833/);
  await page.reload();
  await settled(page);
  expect(await measure(page, 'formulas.lost')).toBeCloseTo(price * 0.21573, 4);

  const before = await traces(page);
  await editor(page).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(' + (');
  await expect(page.locator('.own-formulas .fault')).toContainText('Line 2');
  await expect(page.getByText('The last valid picture')).toBeVisible();
  expect(await traces(page)).toEqual(before);
  await page.keyboard.press('Control+z');
  await expect(page.locator('.own-formulas .fault')).toHaveCount(0);
});

test('one fast machine is compared with two slow ones, on the page and on a titled slide', async ({ page }) => {
  await searchFor(page, 'M/M/1');
  await labelled(page, 'Unit of time').selectOption('min');
  await enter(page, { 'Arrival rate': '18/h', 'Service rate': '2.5 min' });
  await button(page, 'Pin').click();
  await enter(page, { 'Name of pin 1': 'Fast', 'Service rate': '5 min', Servers: '2' });
  await expect(row(page, 'Mean time in queue')).toHaveText(/lowest 6\.4297\.5/);
  await expect(row(page, 'Mean time in system')).toHaveText(/11\.43lowest 10/);

  const shown = async () => (await traces(page)).filter(({ y }) => y?.some((value) => value !== null)).length;
  const all = await shown();
  await button(page, 'Show Time in queue').click();
  await button(page, 'Present').click();
  await button(page, 'Title the slide').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Fast <or> slow?');
  await button(page, 'Close').click();
  await page.reload();
  await settled(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Fast <or> slow?');
  await expect(row(page, 'Fast')).toHaveText(/lowest 107\.5/);
  await expect(row(page, 'Fast')).toBeInViewport({ ratio: 1 });
  expect(await shown()).toBe(all - 1);
});

test('a clerk with a standard deviation is compared with a machine, and then with another model', async ({ page }) => {
  await searchFor(page, 'M/G/1');
  await labelled(page, 'Unit of time').selectOption('min');
  await labelled(page, 'How to state the SCV of service times').selectOption('Standard deviation');
  await enter(page, {
    'Arrival rate': '10/h',
    'Standard deviation of service times': '1.5',
    'Mean service time': '4.5',
  });
  expect(await measure(page, 'meanWaitingTime')).toBeCloseTo(7.5, 9);
  await button(page, 'Pin').click();
  await enter(page, { 'Mean service time': '12/h', 'Standard deviation of service times': '0' });
  await expect(row(page, 'Mean time in queue')).toHaveText(/12\.5lowest 7\.5/);

  await labelled(page, 'Add a design from').selectOption('M/M/c and its family');
  await expect(page.getByText('The SCV of service times is 1 here, and was 0.')).toBeVisible();
  await page.setViewportSize({ width: 390, height: 844 });
  await page.reload();
  await expect(row(page, 'System')).toHaveText(/M\/M\/1M\/G\/1M\/D\/1/);
  await expect(row(page, 'Mean time in queue')).toHaveText(/25lowest 7\.512\.5/);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await button(page, 'Go to Pin A').click();
  await expect(page.locator('.kendall')).toHaveText('M/G/1');
  await expect(row(page, 'Mean time in queue')).toHaveText(/\(min\)lowest 7\.512\.5$/);
});

test('a uniform or tabled service time goes in as it is stated, and a filter finds a measure', async ({ page }) => {
  await searchFor(page, 'uniform service');
  await enter(page, {
    'Service times: Shortest': '2 min',
    'Service times: Longest': '2*3 min',
    'Arrival rate': '12 an hour',
  });
  expect(await measure(page, 'meanWaitingTime')).toBeCloseTo(26 / 3, 9);
  await labelled(page, 'Service times').selectOption('Table of values');
  await enter(page, { 'Value 1': '1', 'Value 2': '3', 'Value 3': '10', 'Probability 2': '0.3' });
  await expect(page.locator('.verdict')).toContainText('add up to 1.05');
  await enter(page, { 'Probability 3': '1 - 0.5 - 0.3' });
  expect(await measure(page, 'meanWaitingTime')).toBeCloseTo(7.25, 9);

  await open(page, '#/markov-queue?lambda=12&mu=5&servers=2&capacity=5');
  await labelled(page, 'Filter the measures').fill('lost');
  await expect(page.locator('.further dt')).toHaveText(['Rate of customers lost']);
});

test('measured counters give the rest, name a contradiction, and open as a closed network', async ({ page }) => {
  await searchFor(page, 'response time law');
  await enter(page, {
    Period: '30 min',
    Completions: '900',
    Users: '20',
    'Think time': '30 s',
    'Station 1: Visits completed': '27000',
  });
  await expect(page.locator('.picture-note')).toContainText('at Station 1, the busy time');
  await enter(page, { 'Station 1: Busy time': '1080 s' });
  await settled(page);
  expect(await Promise.all(['responseTime', 'maxDemand', 'maxThroughput'].map((id) => measure(page, id)))).toEqual(
    [10, 1.2, 1 / 1.2].map((value) => expect.closeTo(value, 9)),
  );
  await expect(labelled(page, 'Response time')).toHaveAttribute('placeholder', '= 10');
  await enter(page, { Throughput: '0.6' });
  await expect(page.locator('.verdict')).toContainText('differ by more than 1%');
  await expect(page.locator('.blanks [aria-invalid=true]')).toHaveCount(3);
  await enter(page, { Throughput: '' });
  await button(page, 'Open as a closed network').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Closed');
  expect(await measure(page, 'saturationPopulation')).toEqual([expect.closeTo(26, 9)]);
});
