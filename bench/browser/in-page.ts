// These functions run in the page, so none may refer to anything outside itself.
import type * as Plotly from 'plotly.js';

/** What Plotly holds for each chart on the stage. */
type Charts = { data: Plotly.Data[]; layout: Partial<Plotly.Layout> }[];

/** Milliseconds from the start of a change until the document has it, and until the end of the frame that shows it. */
export interface Latency {
  drawn: number;
  painted: number;
}

declare global {
  var timeChange: typeof timed;
}

/** Successive steps start at evenly spread times within a frame, so that the screen's rhythm favours neither side. */
async function timed(step: number, change: () => Promise<unknown>): Promise<Latency> {
  const frameEnd = (): Promise<unknown> =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      requestAnimationFrame(() => port2.postMessage(null));
    });
  await new Promise((resolve) => setTimeout(resolve, 1 + 16 * ((0.618 * step) % 1)));
  const start = performance.now();
  await change();
  const drawn = performance.now() - start;
  await frameEnd();
  return { drawn, painted: performance.now() - start };
}

/** A script that gives a page `timeChange`. */
export const TIMER = `globalThis.timeChange = ${timed}`;

interface Dragged {
  steps: number;
  /** Selects the part of the page that has the slider and the panels. */
  within?: string;
  /** Selects the slider's control. By default, the first that the figure uses. */
  control?: string;
}

/** Drags a slider. Each step is timed until all panels show it, and its charts are kept. */
export async function timedDrag({
  steps,
  within = 'main',
  control = '.control:not(.unused, .figure-options *)',
}: Dragged): Promise<{ latencies: Latency[]; charts: string; redraws: number }> {
  const slider = document.querySelector(`${within} ${control} > .slider input`) as HTMLInputElement;
  const panels = document.querySelector(`${within} .panels`) as HTMLElement;
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set as (value: string) => void;
  const [start, stops] = [slider.valueAsNumber, Number(slider.max) + 1];
  const move = (step: number): Promise<void> =>
    new Promise((resolve, reject) => {
      const timeout = setTimeout(reject, 60_000, new Error(`${location.hash} did not answer its slider.`));
      const observer = new MutationObserver(() => {
        if (panels.matches('.stale') || panels.querySelector('[aria-busy=true]')) return;
        observer.disconnect();
        clearTimeout(timeout);
        resolve();
      });
      for (const part of [panels, ...panels.children]) {
        observer.observe(
          part,
          part === panels ? { attributes: true } : { subtree: true, attributeFilter: ['aria-busy'] },
        );
      }
      setValue.call(slider, String(start >= steps ? start - step : (start + step) % stops));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    });
  const onStage = (): Charts =>
    [...panels.querySelectorAll<Plotly.PlotlyHTMLElement>('.js-plotly-plot')].map(({ data, layout }) => ({
      data,
      layout,
    }));

  const [latencies, charts]: [Latency[], Charts[]] = [[], [onStage()]];
  for (let step = 1; step <= steps; step++) {
    latencies.push(await timeChange(step, () => move(step)));
    charts.push(onStage());
  }
  const redraws = charts.slice(1).filter((next, i) => next.some(({ data }, k) => data !== charts[i][k]?.data)).length;
  return { latencies, charts: JSON.stringify(charts), redraws };
}

/** Draws the charts of a timed drag with `Plotly.react` alone: once to warm the code, and once timed. */
export async function bareDrag(recorded: string): Promise<Latency[]> {
  const { react, purge } = (window as unknown as { Plotly: typeof Plotly }).Plotly;
  const plots: HTMLElement[] = [];
  const draw = (charts: Charts): Promise<unknown> =>
    Promise.all(
      charts.map(({ data, layout }, i) => {
        plots[i] ??= document.body.appendChild(document.createElement('div'));
        return react(plots[i], data, layout);
      }),
    );
  const replay = async (): Promise<Latency[]> => {
    const latencies: Latency[] = [];
    for (const [step, charts] of (JSON.parse(recorded) as Charts[]).entries()) {
      latencies.push(await timeChange(step, () => draw(charts)));
    }
    return latencies.slice(1);
  };
  await replay();
  const latencies = await replay();
  for (const plot of plots) purge(plot);
  document.body.replaceChildren();
  return latencies;
}

/** Drags the first used slider up and back, a step each frame. Returns the durations of the tasks over 50 ms. */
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
