import type { Data, LayoutAxis } from 'plotly.js';
import type { FieldPanel } from '#framework';
import type { TraceKind } from '../load-plotly';
import { contourLevels, estimateText, FIELD_COLOURS, FIELD_HOVER, heightAxis, heightOf } from './heights';
import { axisLayout, markTrace, type PlotlyFigure, pinLabel, plain, type Setting, titleWidths } from './parts';

/** A field seen from above, as a heat map or contours. */
export function fieldFigure(panel: FieldPanel, kind: TraceKind, setting: Setting): PlotlyFigure {
  const { xs, ys, zs, z, current, estimates = [], pins = [] } = panel;
  const { label, range } = heightAxis(panel);
  const field = {
    x: xs,
    y: ys,
    z: zs.map((row) => row.map((value) => heightOf(z, value))),
    colorscale: FIELD_COLOURS,
    hovertemplate: FIELD_HOVER,
    type: kind,
    zmin: range?.[0],
    zmax: range?.[1],
    colorbar: {
      title: { text: plain(label), side: 'right' },
      thickness: 12 * setting.scale,
      outlinewidth: 0,
      exponentformat: 'power',
    },
    ...(kind === 'contour' && {
      contours: {
        ...(range && contourLevels(range)),
        showlabels: true,
        labelfont: { size: 12 * setting.scale, color: '#000', shadow: '0 0 2px #fff, 0 0 2px #fff, 0 0 3px #fff' },
      },
      line: { width: 0.5 },
    }),
  };
  const marks = [
    ...estimates.map((point) => ({ ...point, label: estimateText(point) })),
    ...pins,
    ...(current && setting.standalone ? [{ ...current, current: true }] : []),
  ];
  const names = pins.map(({ x, y, label }) => ({
    // Plotly places an annotation on a log axis by its logarithm.
    x: panel.x.log ? Math.log10(x) : x,
    y: panel.y.log ? Math.log10(y) : y,
    ...pinLabel(label, setting),
  }));
  const gridless = (id: 'x' | 'y'): Partial<LayoutAxis> => ({
    ...axisLayout(panel[id], setting, titleWidths(panel, setting)[id]),
    showgrid: false,
  });
  return {
    data: [field as Data, ...(marks.length > 0 ? [markTrace(marks, setting)] : [])],
    layout: { xaxis: gridless('x'), yaxis: gridless('y'), annotations: names },
  };
}
