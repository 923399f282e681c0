import type { Page } from '@playwright/test';
import { cards } from '#models/registry';
import { settled, withApp } from '../browser/app';
import { bareRedraws, drag, timedMoves } from '../browser/in-page';
import { median, type Row, type Suite } from '../harness';

const SHORT_DRAGS = 4;
const DRAG_STEPS = 60;
/** In bare redraws: from a slider's step to the first picture, and from its last step to the fine one. */
const MAX_FIRST = 1.5;
const MAX_FINAL = 25;
/** The 2D forms of figures that open in 3D. */
const VARIANTS: Record<string, string[]> = { 'time-warp': ['fig3&opt.style=contour', 'fig4&opt.style=contour'] };

interface Timing {
  what: string;
  flat: boolean;
  /** Medians, in milliseconds. */
  first: number;
  final: number;
  longTasks: number[];
}

async function timeFigure(page: Page, model: string, figure: string): Promise<Timing> {
  const show = async (seed: number): Promise<void> => {
    await page.evaluate((link) => location.assign(link), `#/${model}?fig=${figure}&seed=${seed}`);
    await settled(page);
  };
  await show(1);
  const flat = (await page.locator('.stage .gl-container canvas').count()) === 0;
  // This drag warms the code. Another seed then keeps its pictures from coming out of the cache.
  const longTasks = await page.evaluate(drag, DRAG_STEPS);
  await show(2);
  const moves = await page.evaluate(timedMoves, SHORT_DRAGS);
  const [first, final] = [median(moves.first), median(moves.final)];
  return { what: `${model} ${figure}`, flat, first, final, longTasks };
}

function rowOf({ what, flat, first, final }: Timing, redraw: number): Row {
  return {
    what,
    result: `first ${(first / redraw).toFixed(1)}, final ${(final / redraw).toFixed(1)} redraws`,
    target: flat ? `${MAX_FIRST} and ${MAX_FINAL}` : `final ${MAX_FINAL}`,
    met: (first <= MAX_FIRST * redraw || !flat) && final <= MAX_FINAL * redraw,
  };
}

function longTasksRow(kind: string, timings: Timing[]): Row {
  const long = timings
    .filter(({ longTasks }) => longTasks.length > 0)
    .map(({ what, longTasks }) => `${what}: ${longTasks.length}, up to ${Math.max(...longTasks).toFixed(0)} ms`);
  return {
    what: `Tasks over 50 ms in a drag of ${kind}`,
    result: long.join('; ') || 'none',
    target: 'none',
    met: long.length === 0,
  };
}

/** Every built-in figure under a slider, in bare Plotly redraws timed between them. FIGURES=pattern picks some. */
export const run: Suite = () =>
  withApp(async (open) => {
    const bare = await open('');
    await bare.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly-basic.min.js' });
    await bare.evaluate(() => document.querySelector('#root')?.remove());
    await bare.evaluate(bareRedraws, 60);

    const wanted = new RegExp(process.env.FIGURES ?? '');
    const [timings, redraws]: [Timing[], number[]] = [[], []];
    for (const { id, figures } of cards) {
      const chosen = [...Object.keys(figures), ...(VARIANTS[id] ?? [])].filter((figure) =>
        wanted.test(`${id} ${figure}`),
      );
      if (chosen.length === 0) continue;
      const page = await open(`#/${id}`);
      for (const figure of chosen) {
        timings.push(await timeFigure(page, id, figure));
        redraws.push(...(await bare.evaluate(bareRedraws, 15)));
      }
      await page.close();
    }

    const redraw = median(redraws);
    return [
      { what: 'A bare Plotly redraw', result: `${redraw.toFixed(1)} ms` },
      ...timings.map((timing) => rowOf(timing, redraw)),
      longTasksRow(
        'a 2D figure',
        timings.filter(({ flat }) => flat),
      ),
      longTasksRow(
        'a surface',
        timings.filter(({ flat }) => !flat),
      ),
    ];
  });
