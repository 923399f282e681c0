import type { ChartPanel, FieldPanel } from '#framework';
import { lazy } from '#math/memo';

export type PlotlyKit = typeof import('./plotly');

const hasWebGl = lazy((): boolean => {
  const context = document.createElement('canvas').getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
});

/** The traces that a panel needs. Each kind past the plain chart is a download of its own. */
export type TraceKind = 'chart' | FieldPanel['style'];

export function traceKindOf(panel: ChartPanel | FieldPanel): TraceKind {
  if (panel.kind === 'chart') return 'chart';
  return panel.style === 'surface' && !hasWebGl() ? 'contour' : panel.style;
}

const TRACES = {
  chart: () => [],
  heatmap: () => [import('plotly.js/lib/heatmap')],
  contour: () => [import('plotly.js/lib/contour')],
  surface: () => [import('plotly.js/lib/mesh3d'), import('plotly.js/lib/scatter3d')],
};

const loading = new Map<TraceKind, Promise<PlotlyKit>>();

async function load(kind: TraceKind): Promise<PlotlyKit> {
  const [kit, traces] = await Promise.all([import('./plotly'), Promise.all(TRACES[kind]())]);
  kit.Plotly.register(traces.map((trace) => trace.default));
  return kit;
}

/** The same promise each time, as React's `use` needs. */
export function loadPlotly(kind: TraceKind): Promise<PlotlyKit> {
  const promise = loading.get(kind) ?? load(kind);
  loading.set(kind, promise);
  return promise;
}
