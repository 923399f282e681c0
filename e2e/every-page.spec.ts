import { cards } from '#models/registry';
import { expect, expectAccessible, expectNoSidewaysScroll, open, openFigure, settled, slider, test } from './support';

const PHONE = { width: 390, height: 844 };
const LAPTOP = { width: 1366, height: 768 };

async function expectSoundEverywhere(page) {
  for (const [colorScheme, size] of [
    ['dark', PHONE],
    ['light', LAPTOP],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await settled(page);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  }
}

test.use({ contextOptions: { reducedMotion: 'reduce' } });

for (const card of cards) {
  test(`${card.id}: the page is accessible, and every tab draws and fits a phone`, async ({ page }) => {
    await open(page, `#/${card.id}`);
    await expectSoundEverywhere(page);
    await page.setViewportSize(PHONE);
    const choices = page.locator('.tab-row [data-figure]');
    const ids = await choices.evaluateAll((all) => all.map(({ dataset }) => dataset.figure));
    // A paper's figure replaces the parameters, so those come last.
    const { paperFigures = [] } = card;
    for (const id of [...ids.filter((other) => !paperFigures.includes(other)), ...paperFigures]) {
      await openFigure(page, id);
      await expect(
        page.locator('.stage').locator('.js-plotly-plot, table, svg.scene, [data-step] .katex').first(),
      ).toBeVisible();
      await expect(page.locator('.panels.stale')).toHaveCount(0);
      await expect(page.locator('.callout, .veil')).toHaveCount(0);
      await expect(page.locator('.workspace')).not.toContainText(/NaN|Infinity|undefined/);
      await expectNoSidewaysScroll(page);
      await expectAccessible(page, '.stage');
    }
  });
}

const GOAL =
  'goal.aim=most&goal.vary.path=mu&goal.vary.from=1&goal.vary.to=2&goal.vary.log=false&goal.measure=meanJobs&goal.keep=over&goal.bound=1';
for (const [name, link] of Object.entries({
  home: '',
  lessons: '#/lessons',
  'a lesson': '#/lesson?lesson=textbook&step=2',
  'a sweep, a pin and a goal, unstable': `#/markov-queue?lambda=1.1&fig=explore&pin.0=A&${GOAL}&bad=1`,
  'raw matrices': '#/limited-sharing?service=ph&arrivals=map',
  presenter: '#/two-phase?view=present',
  embed: '#/two-phase?view=embed',
})) {
  test(`${name}: accessible in both themes, and fits a phone`, async ({ page }) => {
    await open(page, link);
    await expectSoundEverywhere(page);
  });
}

test('the dialogs are accessible, and work from the keyboard', async ({ page }) => {
  await open(page, '#/markov-queue');
  for (const name of ['Share', 'Export', 'Add to lesson']) {
    await page.getByRole('button', { name }).press('Enter');
    await settled(page);
    await expectAccessible(page, 'dialog');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name })).toBeFocused();
  }
  await page.getByRole('tab').first().press('ArrowRight');
  await expect(page.getByRole('tab').nth(1)).toHaveAttribute('aria-selected', 'true');
  await slider(page, 'servers').press('ArrowRight');
  await expect(page).toHaveURL(/servers=2/);
});

test('on a phone the chart stays in view while a slider moves', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, '#/limited-sharing');
  const last = page.getByRole('slider').last();
  await last.press('ArrowLeft');
  await expect(last).toBeInViewport();
  await expect(page.locator('.js-plotly-plot').first()).toBeInViewport({ ratio: 0.95 });
});
