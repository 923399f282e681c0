import type { Config, PlotlyHTMLElement, PlotMouseEvent, PlotRelayoutEvent } from 'plotly.js';
import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { useBusy } from '../state/busy';
import { useLoaded } from '../state/use-loaded';
import { loadPlotly, type TraceKind } from './load-plotly';
import type { PlotlyFigure } from './to-plotly/parts';

const CONFIG: Partial<Config> = {
  displayModeBar: false,
  doubleClick: false,
  showTips: false,
  scrollZoom: false,
  // Plotly's default of 2 quadruples the pixels of a surface, which a machine with no graphics card feels.
  plotGlPixelRatio: Math.min(devicePixelRatio, 2),
  showAxisDragHandles: false,
};

/** Browsers allow few WebGL contexts, and take the oldest away from a page that waits for the collector to free them. */
function releaseWebGl(canvases: HTMLCanvasElement[]): void {
  for (const canvas of canvases) canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
}

interface Props {
  kind: TraceKind;
  figure?: PlotlyFigure;
  /** What it shows, in words. */
  label: string;
  /** A sketch stands in for its traces. */
  covered: boolean;
  onClick?(event: PlotMouseEvent): void;
  /** With no event when the pointer has left all points. */
  onHover?(event?: PlotMouseEvent): void;
  onRelayout?(change: PlotRelayoutEvent): void;
  onPainted?(): void;
}

/** Plotly's part of a chart. It draws before the browser paints, so that what lies over it never runs ahead. */
export function PlotlyLayer(props: Props): ReactElement {
  const { kind, figure, label, covered } = props;
  const Plotly = useLoaded(loadPlotly(kind))?.Plotly;
  const element = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const started = useRef(false);
  const [failure, setFailure] = useState<unknown>();
  useBusy(!figure);

  useLayoutEffect(() => {
    if (!Plotly || !figure || !element.current) return;
    const first = !started.current;
    started.current = true;
    const listen = (plot: PlotlyHTMLElement): void => {
      plot.on('plotly_click', (event) => latest.current.onClick?.(event));
      plot.on('plotly_hover', (event) => latest.current.onHover?.(event));
      plot.on('plotly_unhover', () => latest.current.onHover?.());
      plot.on('plotly_relayout', (change) => latest.current.onRelayout?.(change));
    };
    // Given a configuration, Plotly measures the page again.
    const drawing = Plotly.react(element.current, figure.data, figure.layout, first ? CONFIG : undefined);
    if (first) listen(element.current as HTMLElement as PlotlyHTMLElement);
    drawing.then(() => latest.current.onPainted?.(), setFailure);
  }, [Plotly, figure]);

  useLayoutEffect(() => {
    const plot = element.current as HTMLElement;
    return () => {
      const canvases = [...plot.querySelectorAll('canvas')];
      Plotly?.purge(plot);
      started.current = false;
      releaseWebGl(canvases);
    };
  }, [Plotly]);

  if (failure) throw failure;
  return (
    <div className="plotly-layer" role="img" aria-label={label} data-covered={covered || undefined}>
      <div ref={element} />
    </div>
  );
}
