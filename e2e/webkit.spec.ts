import { expect, test } from './support';
import { startWebKit } from './webkit-driver';

test("Safari's engine draws, refuses and simulates", async ({ site }) => {
  // The first run on a machine installs the browser.
  test.setTimeout(20 * 60_000);
  const browser = await startWebKit();
  const shown = () =>
    browser.evaluate(() => ({
      stage: document.querySelector('.stage')?.textContent,
      numbers: document.querySelector('.measures')?.textContent,
      meanJobs: Number(document.querySelector('[data-measure=meanJobs]')?.getAttribute('data-value')),
      drawn: document.querySelector('.js-plotly-plot .trace') !== null,
      typeset: document.querySelector('.katex') !== null,
    }));
  try {
    await browser.goto(site.address);
    const overflow = () => document.querySelector('.knee') && document.body.scrollWidth - document.body.clientWidth;
    await expect.poll(() => browser.evaluate(overflow)).toBe(0);

    await browser.goto(`${site.address}#/markov-queue?lambda=0.5`);
    await expect.poll(shown).toMatchObject({ meanJobs: expect.closeTo(1, 10), drawn: true, typeset: true });

    await browser.goto(`${site.address}#/markov-queue?lambda=2&fig=distribution`);
    await expect.poll(shown).toMatchObject({ stage: expect.stringContaining('Unstable') });
    expect((await shown()).stage).not.toContain('could not be drawn');

    // There is no exact answer, and only a refusal that is recognised starts the simulation.
    await browser.goto(`${site.address}#/parallel-queues?queues=3&alpha=1`);
    await expect.poll(shown).toMatchObject({ numbers: expect.stringMatching(/\d\s*±\s*\d/) });
  } finally {
    await browser.close();
  }
});
