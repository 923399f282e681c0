import { cards } from '../../src/models/registry';
import { settled, withApp } from '../browser/app';
import { bareRedraws, drag, timedMoves } from '../browser/in-page';
import { median, type Row, type Suite } from '../harness';

const MOVES = 7;
const DRAG_STEPS = 40;
/** The 2D forms of figures that open in 3D. */
const VARIANTS: Record<string, string[]> = { 'time-warp': ['fig3&opt.style=contour', 'fig4&opt.style=contour'] };

/** Every built-in figure under a slider, against a bare Plotly redraw timed just before it. FIGURES=text picks some. */
export const run: Suite = () =>
  withApp(async (open) => {
    const bare = await open('');
    await bare.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly-basic.min.js' });
    await bare.evaluate(() => document.querySelector('#root')?.remove());
    await bare.evaluate(bareRedraws, 60);
    const rows: Row[] = [];
    const longTasks: string[] = [];
    for (const card of cards) {
      const figures = [...Object.keys(card.figures), ...(VARIANTS[card.id] ?? [])].filter((id) =>
        new RegExp(process.env.FIGURES ?? '').test(`${card.id} ${id}`),
      );
      if (figures.length === 0) continue;
      const page = await open(`#/${card.id}`);
      for (const id of figures) {
        const what = `${card.id} ${id}`;
        const show = async (): Promise<void> => {
          await page.evaluate((link) => location.assign(link), `#/${card.id}?fig=${id}`);
          await settled(page);
        };
        await show();
        // Without a graphics card a surface's time is the software renderer's, so it is not dragged.
        const flat = (await page.locator('.stage .gl-container canvas').count()) === 0;
        // The drag comes first and warms the code. It goes one way and the timed moves the other, so none is cached.
        const own = (await page.evaluate(drag, flat ? DRAG_STEPS : 0)).filter((ms) => ms > 50);
        longTasks.push(...own.map((ms) => `${what} ${ms.toFixed(0)} ms`));
        await show();
        const redraw = median(await bare.evaluate(bareRedraws, 9));
        const moves = await page.evaluate(timedMoves, MOVES);
        if (moves.length === 0) {
          rows.push({ what, result: 'uses no slider' });
          continue;
        }
        const [first, final] = [
          median(moves.map((move) => move.first)) / redraw,
          median(moves.map((move) => move.final)) / redraw,
        ];
        rows.push({
          what,
          result: `first ${first.toFixed(1)}, final ${final.toFixed(1)} redraws of ${redraw.toFixed(1)} ms`,
          target: flat ? '3 and 25' : 'final 25',
          met: (first <= 3 || !flat) && final <= 25,
        });
      }
      await page.close();
    }
    const result = longTasks.length === 0 ? 'none' : longTasks.join(', ');
    return [
      ...rows,
      {
        what: "Tasks over 50 ms in a drag, Plotly's drawing aside",
        result,
        target: 'none',
        met: longTasks.length === 0,
      },
    ];
  });
