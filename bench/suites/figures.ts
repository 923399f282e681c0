import type { Page } from '@playwright/test';
import { cards } from '#models/registry';
import { PLOTLY_CONFIG } from '#ui/charts/plotly-config';
import { type Open, settled, withApp } from '../browser/app';
import { bareDrag, drag, type Latency, TIMER, timedDrag } from '../browser/in-page';
import { median, type Row, type Suite } from '../harness';

const WARM_UP_STEPS = 24;
const TIMED_STEPS = 13;
/** Over the figures, the largest ratios allowed of the app's time to the paint to that of a bare `Plotly.react`. */
const MAX_MEDIAN_RATIO = 1.5;
const MAX_WORST_RATIO = 2.5;
/** The flat forms of figures that open as surfaces. */
const VARIANTS: Record<string, string[]> = { 'time-warp': ['fig3&opt.style=contour', 'fig4&opt.style=contour'] };

interface Timing {
  what: string;
  /** Medians over the steps of a drag. */
  app: Latency;
  bare: Latency;
  /** False where the slider moves only the overlay. */
  redrawn: boolean;
  longTasks: number[];
}

/** A page with the app's fonts and Plotly's own bundle, and nothing else. */
async function openBare(open: Open): Promise<Page> {
  const page = await open('', (blank) => blank.addInitScript(TIMER));
  await page.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly.min.js' });
  await page.evaluate(`Plotly.setPlotConfig(${JSON.stringify(PLOTLY_CONFIG)}); document.body.replaceChildren()`);
  await page.addStyleTag({ content: 'body { display: flex }' });
  return page;
}

function medians(latencies: Latency[]): Latency {
  return {
    drawn: median(latencies.map(({ drawn }) => drawn)),
    painted: median(latencies.map(({ painted }) => painted)),
  };
}

/** Gives no timing for a figure without a chart, such as a table. */
async function timeFigure(page: Page, barePage: Page, model: string, figure: string): Promise<Timing[]> {
  const show = async (seed: number): Promise<void> => {
    await page.evaluate((link) => location.assign(link), `#/${model}?fig=${figure}&seed=${seed}`);
    await settled(page);
  };
  await show(1);
  if ((await page.locator('.panels .js-plotly-plot').count()) === 0) return [];
  // This drag warms the code. Another seed then keeps its pictures from coming out of the cache.
  const longTasks = await page.evaluate(drag, WARM_UP_STEPS);
  await show(2);
  const { latencies, charts, redraws } = await page.evaluate(timedDrag, { steps: TIMED_STEPS });
  await settled(page);
  const bare = medians(await barePage.evaluate(bareDrag, charts));
  return [{ what: `${model} ${figure}`, app: medians(latencies), bare, redrawn: redraws > TIMED_STEPS / 2, longTasks }];
}

function ratioOf({ app, bare }: Timing, until: keyof Latency = 'painted'): number {
  return app[until] / bare[until];
}

function figureRow(timing: Timing): Row {
  const { what, app, bare, redrawn } = timing;
  const times = `${app.painted.toFixed(0)} ms against ${bare.painted.toFixed(0)} ms`;
  return {
    what: redrawn ? what : `${what} (only the overlay moves)`,
    result: `${ratioOf(timing).toFixed(2)} (${times}; before the frame, ${app.drawn.toFixed(0)} against ${bare.drawn.toFixed(0)})`,
    target: String(MAX_WORST_RATIO),
    met: ratioOf(timing) <= MAX_WORST_RATIO,
  };
}

function summaryRows(timings: Timing[]): Row[] {
  const ratios = timings.map((timing) => ratioOf(timing));
  const redrawn = timings.filter((timing) => timing.redrawn);
  const [middle, worst] = [median(ratios), Math.max(...ratios)];
  const long = timings
    .filter(({ longTasks }) => longTasks.length > 0)
    .map(({ what, longTasks }) => `${what}: ${longTasks.length}, up to ${Math.max(...longTasks).toFixed(0)} ms`);
  return [
    {
      what: `From a slider's move to the paint, over a bare Plotly.react to its paint: the median of ${timings.length} figures`,
      result: middle.toFixed(2),
      target: String(MAX_MEDIAN_RATIO),
      met: middle <= MAX_MEDIAN_RATIO,
    },
    {
      what: 'The worst figure',
      result: `${worst.toFixed(2)} (${timings[ratios.indexOf(worst)].what})`,
      target: String(MAX_WORST_RATIO),
      met: worst <= MAX_WORST_RATIO,
    },
    {
      what: `The median of the ${redrawn.length} figures whose curves move`,
      result: median(redrawn.map((timing) => ratioOf(timing)))?.toFixed(2) ?? 'none',
    },
    {
      what: 'The median of all, if neither side includes the frame',
      result: median(timings.map((timing) => ratioOf(timing, 'drawn'))).toFixed(2),
    },
    { what: `Tasks over 50 ms in a drag of ${WARM_UP_STEPS} steps`, result: long.join('; ') || 'none' },
  ];
}

/** Every built-in chart under a slider, against Plotly alone drawing the same figures. FIGURES=pattern picks some. */
export const run: Suite = () =>
  withApp(async (open) => {
    // Each side keeps one tab throughout, so that the engine has optimized Plotly equally in both.
    const [page, barePage] = [await open('', (blank) => blank.addInitScript(TIMER)), await openBare(open)];
    const wanted = new RegExp(process.env.FIGURES ?? '');
    const timings: Timing[] = [];
    for (const { id, figures } of cards) {
      for (const figure of [...Object.keys(figures), ...(VARIANTS[id] ?? [])]) {
        if (wanted.test(`${id} ${figure}`)) timings.push(...(await timeFigure(page, barePage, id, figure)));
      }
    }
    return [...timings.map(figureRow), ...summaryRows(timings)];
  });
