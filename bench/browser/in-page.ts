// These run in the page, so each must stand alone.
import type * as Plotly from 'plotly.js';

type Plot = HTMLElement & {
  on(event: string, listener: () => void): void;
  removeListener(event: string, listener: () => void): void;
};

/** The times of `Plotly.react` on three new lines of 200 points, one a frame, in a chart as large as the app's. */
export async function bareRedraws(count: number): Promise<number[]> {
  const { react } = (window as unknown as { Plotly: typeof Plotly }).Plotly;
  const plot =
    document.querySelector<HTMLElement>('#bare') ??
    document.body.appendChild(Object.assign(document.createElement('div'), { id: 'bare' }));
  const x = Array.from({ length: 200 }, (_, i) => i / 200);
  const times: number[] = [];
  for (let i = 0; i < count; i++) {
    const data = [1, 2, 3].map((k) => ({
      x,
      y: x.map((at) => Math.sin(9 * k * at + i + Math.random())),
      mode: 'lines' as const,
    }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    await react(plot, data, { width: 970, height: 430 });
    times.push(performance.now() - start);
  }
  return times;
}

export interface Moves {
  /** From a step of a drag until the first panel shows it. */
  first: number[];
  /** From the last step of a drag until the fine picture is drawn. */
  final: number[];
}

/** Short drags of the first slider that the figure uses. A step follows in the frame after the last one is drawn. */
export async function timedMoves(drags: number): Promise<Moves> {
  const STEPS = 4;
  const slider = document.querySelector('.control:not(.unused, .figure-options *) > .slider input') as HTMLInputElement;
  const panels = document.querySelector('.panels') as HTMLElement;
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set as (value: string) => void;
  const nextFrame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const plots = [...panels.querySelectorAll<Plot>('.js-plotly-plot')];
  const seen = { fresh: 0, final: 0, drawn: [] as number[] };
  const note = (): void => void seen.drawn.push(performance.now());
  for (const plot of plots) plot.on('plotly_react', note);
  // A chart is drawn in the task that marks it fresh, whether by Plotly or over it, and observers are told after that.
  const observer = new MutationObserver(() => {
    if (!panels.classList.contains('stale')) seen.fresh ||= performance.now();
    if (panels.dataset.final === 'true') seen.final ||= performance.now();
  });
  observer.observe(panels, { attributes: true });

  const [start, stops] = [slider.valueAsNumber, Number(slider.max) + 1];
  const moves: Moves = { first: [], final: [] };
  for (let step = 1; step <= drags * STEPS; step++) {
    const before = performance.now();
    const until = async (event: 'fresh' | 'final'): Promise<void> => {
      do await nextFrame();
      while (!seen[event] && performance.now() - before < 60_000);
      if (!seen[event]) throw new Error(`${location.hash} did not answer its slider.`);
    };
    Object.assign(seen, { fresh: 0, final: 0, drawn: [] });
    setValue.call(slider, String(start >= drags * STEPS ? start - step : (start + step) % stops));
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await until('fresh');
    await nextFrame();
    moves.first.push(seen.fresh - before);
    if (step % STEPS > 0) continue;
    await until('final');
    while (panels.querySelector('.sketch')) await nextFrame();
    await nextFrame();
    await nextFrame();
    moves.final.push(Math.max(seen.final, ...seen.drawn) - before);
  }
  observer.disconnect();
  for (const plot of plots) plot.removeListener('plotly_react', note);
  return moves;
}

/** Drags the first used slider up and back, a step each frame. Gives the time of each task over 50 ms meanwhile. */
export async function drag(steps: number): Promise<number[]> {
  const slider = document.querySelector<HTMLInputElement>('.control:not(.unused, .figure-options *) > .slider input');
  if (!slider) return [];
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set as (value: string) => void;
  const tasks: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  const start = slider.valueAsNumber;
  const reach = Math.min(30, Math.floor(Number(slider.max) / 2));
  for (let step = 1; step <= steps; step++) {
    const offset = reach - Math.abs((step % (2 * reach)) - reach);
    setValue.call(slider, String(Math.min(start + offset, Number(slider.max))));
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
  await new Promise((resolve) => setTimeout(resolve, 100));
  observer.disconnect();
  return tasks.map(({ duration }) => duration);
}
