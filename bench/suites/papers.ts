import { itemsOf, paperLink } from '#papers/contents';
import { papers } from '#papers/registry';
import { loadPaper } from '#papers/scenarios';
import { type Open, settled, withApp } from '../browser/app';
import { TIMER, timedDrag } from '../browser/in-page';
import { median, type Row, type Suite } from '../harness';

const STEPS = 13;
const MAX_MEDIAN_RATIO = 1.1;

/** The median time from a slider's step to the paint, or undefined if the figure has no chart. */
async function paintTime(open: Open, link: string, within: string, path: string): Promise<number | undefined> {
  const page = await open(link, (blank) => blank.addInitScript(TIMER));
  await page.waitForTimeout(500);
  await settled(page);
  const charted = (await page.locator(`${within} .js-plotly-plot`).count()) > 0;
  const dragged = { steps: STEPS, within, control: `[data-param="${path}"]` };
  const timed = charted ? await page.evaluate(timedDrag, dragged) : undefined;
  await page.close();
  return timed && median(timed.latencies.map(({ painted }) => painted));
}

/** Each chart of the papers under its first slider: on the paper's page, against the same steps on its own page. */
export const run: Suite = () =>
  withApp(async (open) => {
    const rows: Row[] = [];
    const ratios: number[] = [];
    for (const { card, paper, openings } of await Promise.all(papers.map(loadPaper))) {
      for (const { block, anchor } of itemsOf(paper)) {
        if (!('figure' in block) || block.sliders.length === 0) continue;
        const [path] = block.sliders;
        const inPaper = await paintTime(open, paperLink(card.id, anchor), `#${anchor}`, path);
        const alone =
          inPaper && (await paintTime(open, `#/${openings[anchor].model.card.id}?fig=${anchor}`, 'main', path));
        if (!inPaper || !alone) continue;
        ratios.push(inPaper / alone);
        const result = `${(inPaper / alone).toFixed(2)} (${inPaper.toFixed(0)} ms against ${alone.toFixed(0)} ms)`;
        rows.push({ what: `${card.id} ${anchor}`, result });
      }
    }
    const middle = median(ratios);
    return [
      ...rows,
      {
        what: `Paint on a paper's page, over that on the figure's own: the median of ${ratios.length} figures`,
        result: middle.toFixed(2),
        target: String(MAX_MEDIAN_RATIO),
        met: middle <= MAX_MEDIAN_RATIO,
      },
    ];
  });
