import type { PlotMouseEvent, PlotRelayoutEvent } from 'plotly.js';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Figure, PlotParams } from 'react-plotly.js/factory';
import { useBusy } from '../state/busy';
import { useLoaded } from '../state/use-loaded';
import { loadPlotly, type TraceKind } from './load-plotly';
import type { PlotlyFigure } from './to-plotly/parts';

interface Options {
  kind: TraceKind;
  /** What the chart shows, in words. */
  label: string;
  onClick?(event: PlotMouseEvent): void;
  /** Called with no event when the pointer has left all points. */
  onHover?(event?: PlotMouseEvent): void;
  /** The user changes the view. `done` is false while the gesture goes on. */
  onRelayout(change: PlotRelayoutEvent, done: boolean): void;
  onPainted?(): void;
}

/** Browsers allow few WebGL contexts, and the garbage collector frees them too late. */
function releaseWebGl(_: Figure, plot: HTMLElement): void {
  const contexts = [...plot.querySelectorAll('canvas')].map((canvas) => canvas.getContext('webgl'));
  // Plotly needs the context to purge the chart, which it does next.
  queueMicrotask(() => {
    for (const context of contexts) context?.getExtension('WEBGL_lose_context')?.loseContext();
  });
}

/**
 * Draws `wanted.figure` with Plotly. A newer figure waits until the last one is on the screen, and those in between are
 * dropped. `drawn` is the newest `wanted` whose figure Plotly shows, so an overlay made from it matches Plotly's axes.
 */
export function usePlotly<T extends { figure: PlotlyFigure }>(
  wanted: T,
  options: Options,
): { chart: ReactElement; drawn?: T } {
  const Plot = useLoaded(loadPlotly(options.kind))?.Plot;
  const [submitted, setSubmitted] = useState(wanted);
  const [drawn, setDrawn] = useState<T>();
  const [painted, setPainted] = useState<PlotlyFigure>();
  const [failure, setFailure] = useState<Error>();
  const { figure } = submitted;
  if (wanted !== submitted && (!Plot || painted === figure || wanted.figure === figure)) setSubmitted(wanted);
  if (drawn !== submitted && drawn?.figure === figure) setDrawn(submitted);
  const pending = drawn?.figure !== wanted.figure;
  useBusy(pending);

  // react-plotly.js takes new handlers only with a new figure, so these stay the same and read the latest options.
  const latest = useRef({ ...options, submitted, drawn });
  latest.current = { ...options, submitted, drawn };
  const handlers = useMemo((): PlotParams => {
    const onUpdate = ({ data }: Figure): void => {
      const { submitted, drawn, onPainted } = latest.current;
      // A zoom or a turn also counts as an update.
      if (data !== submitted.figure.data || drawn === submitted) return;
      // The overlay must change in the same frame as the chart.
      flushSync(() => setDrawn(submitted));
      requestAnimationFrame(() =>
        setTimeout(() => {
          setPainted(submitted.figure);
          onPainted?.();
        }),
      );
    };
    return {
      onInitialized: onUpdate,
      onUpdate,
      onError: setFailure,
      onPurge: releaseWebGl,
      onClick: (event) => latest.current.onClick?.(event),
      onHover: (event) => latest.current.onHover?.(event),
      onUnhover: () => latest.current.onHover?.(),
      onRelayouting: (change) => latest.current.onRelayout(change, false),
      onRelayout: (change) => latest.current.onRelayout(change, true),
    };
  }, []);

  if (failure) throw failure;
  const chart = (
    <div className="plotly-layer" role="img" aria-label={options.label} aria-busy={pending}>
      {Plot && <Plot {...figure} {...handlers} />}
    </div>
  );
  return { chart, drawn };
}
