import type { ChartPanel, FieldPanel } from '#framework';
import { spansOf } from '#scenario/zoom';
import { marginsOf } from '../geometry/frame';
import { withRanges } from '../geometry/ranges';
import type { TraceKind } from '../load-plotly';
import { chartFigure } from './chart';
import { fieldFigure } from './field';
import type { PlotlyFigure, Setting } from './parts';
import { surfaceFigure } from './surface';

function figureOf(panel: ChartPanel | FieldPanel, kind: TraceKind, setting: Setting): PlotlyFigure {
  if (panel.kind === 'chart') return chartFigure(panel, setting);
  return kind === 'surface' ? surfaceFigure(panel, setting) : fieldFigure(panel, kind, setting);
}

/** The one place where a panel becomes Plotly's traces and layout. */
export function toPlotly(panel: ChartPanel | FieldPanel, kind: TraceKind, setting: Setting): PlotlyFigure {
  const { palette, scale, width, height, standalone = false } = setting;
  const { data, layout } = figureOf(withRanges(panel, spansOf(panel, setting.zoom)), kind, setting);
  const ground = standalone ? palette.surface : 'rgba(0, 0, 0, 0)';
  return {
    data,
    layout: {
      width,
      height,
      margin: { ...marginsOf(panel, setting), autoexpand: false },
      font: { family: palette.font, size: 13 * scale, color: palette.muted },
      paper_bgcolor: ground,
      plot_bgcolor: ground,
      showlegend: false,
      hovermode: 'closest',
      hoverlabel: {
        bgcolor: palette.surface,
        bordercolor: palette.outline,
        font: { family: palette.font, color: palette.ink, size: 13 * scale },
      },
      ...layout,
    },
  };
}
