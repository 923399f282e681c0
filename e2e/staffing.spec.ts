import { expect, expectAccessible, measure, open, openFigure, pasteInto, settled, test, traces } from './support';

const button = (page, name) => page.getByRole('button', { name });

test('a pasted day is corrected, staffed, and given a roster that holds the target', async ({ page }) => {
  await open(page, '#/staffing?unit=s&fig=level');
  await button(page, 'Edit or paste the day').click();
  const box = page.getByLabel('Paste the arrivals');
  const faulty = 'Time\tCalls\n9:00 AM\t40\n9:30 AM\t160\n10:00 AM\t-20';
  await pasteInto(box, faulty);
  await expect(page.getByRole('alert')).toContainText('Row 4: the number of arrivals is -20');
  await expect(box).toHaveValue(faulty);
  await box.fill(faulty.replace('-20', '20'));
  await button(page, 'Use it').click();
  await expect(page.getByText('Read 3 intervals of 30 min from 09:00')).toBeVisible();
  expect(await measure(page, 'serverHours')).toBe((8 + 26 + 5) / 2);
  expect((await traces(page))[0].x).toEqual([9.25, 9.75, 10.25]);
  expect(await measure(page, 'intervalsMissed')).toBe(1);

  await page.getByLabel('On duty').selectOption('holding');
  await button(page, 'Copy these servers').click();
  expect(await measure(page, 'intervalsMissed')).toBe(0);
  const cell = page.getByLabel('Your roster, 09:30');
  await cell.fill('2.5');
  await expect(page.getByText('Row 2 is 2.5, and must be a whole number')).toBeVisible();
  await expectAccessible(page);
  await cell.fill('0');
  expect(await measure(page, 'worstServiceLevel')).toBeLessThan(0.01);
  await pasteInto(cell, '30\n12\n');
  await openFigure(page, 'table');
  await settled(page);
  await expect(page.locator('.stage').getByRole('row', { name: /^10:00/ })).toContainText('12');
  await expect(page).toHaveURL(/servers=\d+,30,12/);
});

test('the deadline is shown in seconds, and takes them', async ({ page }) => {
  await open(page, '#/staffing');
  const deadline = page.getByRole('textbox', { name: /^Deadline/ });
  await expect(deadline).toHaveValue('20 s');
  await deadline.fill('30 s');
  await expect(page).toHaveURL(/unit=min&.*deadline=0.5&/);
  await deadline.fill('2');
  await deadline.blur();
  await expect(page).toHaveURL(/deadline=2&/);
  await expect(deadline).toHaveValue('2');
});

test('a log with a peak is sent over from the fitting page', async ({ page }) => {
  const rows = [60, 600, 120].flatMap((count, hour) =>
    Array.from({ length: count }, (_, i) => {
      const time = new Date(Date.UTC(2024, 2, 18, 9 + hour) + (3_600_000 * i) / count);
      return `${time.toISOString()},${60 + 20 * (i % 3)}`;
    }),
  );
  await open(page, '#/fit');
  const buffer = Buffer.from(['time,duration_s', ...rows].join('\n'));
  await page.getByLabel('Choose a file of service times').setInputFiles({ name: 'log', mimeType: 'text/csv', buffer });
  await expect(page.getByText('The arrival rate varies')).toBeVisible();
  await page.getByRole('link', { name: 'Staff it through the day' }).click();
  await expect(page).toHaveURL(/meanService=1.3333&.*start=09(:|%3A)00.*arrivals=15,15,15,15,150,150,150,150,30/);
  expect(await measure(page, 'peakServers')).toBeGreaterThan(40 / 3);
});
