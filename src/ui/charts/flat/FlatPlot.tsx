import { type ReactElement, useMemo, useState } from 'react';
import { clamp } from '#math/grid';
import { type Spans, spansOf, zoomTo } from '#scenario/zoom';
import { useStable } from '../../state/use-task';
import { nearestOn, segmentsOf } from '../geometry/curves';
import { type Frame, frameOf, isInside, type Pixel } from '../geometry/frame';
import { type Plot, withRanges } from '../geometry/ranges';
import { KeyedPlot, type Viewing } from '../KeyedPlot';
import { traceKindOf } from '../load-plotly';
import { OperatingPoint } from '../OperatingPoint';
import { describePlot, type PlotProps, type Track } from '../plot-props';
import { usePlotted } from '../redraw';
import { toPlotly } from '../to-plotly';
import type { PlotlyFigure } from '../to-plotly/parts';
import { usePlotly } from '../use-plotly';
import { ChartOverlay } from './ChartOverlay';
import { isPan, panned, zoomedBy, zoomOfRelayout } from './zoom';

/** A finger on a chart should scroll the page. */
const touch = matchMedia('(pointer: coarse)');

/** Where a drag puts the operating point: at the nearest point of its curve, or anywhere in view on a field. */
function aimed(panel: Plot, frame: Frame, track: Track | undefined, pointer: Pixel): Pixel | undefined {
  const { left, top, width, height } = frame;
  const series = panel.kind === 'chart' ? panel.series[track?.series ?? 0] : undefined;
  const to = series
    ? nearestOn(segmentsOf(series, frame), pointer)
    : { x: clamp(pointer.x, left, left + width), y: clamp(pointer.y, top, top + height) };
  return to && frame.valuesAt(to);
}

/** A chart, a heat map or contours. */
export function FlatPlot({
  panel,
  setting,
  revision,
  draft = false,
  track,
  zoom: chosen,
  onZoom,
  onPick,
  onPainted,
}: PlotProps): ReactElement {
  const { newest, plotted } = usePlotted(panel, draft);
  const zoom = useStable(spansOf(panel, chosen));
  const setZoom = (next: Spans): void => onZoom(zoomTo(panel, next));
  const kind = traceKindOf(panel);

  const figure = useMemo((): PlotlyFigure => {
    const { data, layout } = toPlotly(withRanges(plotted, zoom), kind, setting);
    return {
      data,
      layout: {
        ...layout,
        uirevision: `${revision} ${JSON.stringify(zoom)}`,
        ...(touch.matches && { dragmode: false }),
      },
    };
  }, [plotted, zoom, kind, setting, revision]);
  const wanted = useMemo(() => {
    // Labels must avoid the plotted curves, which may be finer than the newest draft's.
    const shown = newest.kind === 'chart' && plotted.kind === 'chart' ? { ...newest, series: plotted.series } : newest;
    return { figure, shown, zoom, setting };
  }, [figure, newest, plotted, zoom, setting]);
  // The ranges to which a gesture has moved the axes of a drawn figure.
  const [moved, setMoved] = useState<{ figure?: PlotlyFigure; zoom: Spans }>();

  const { chart, drawn } = usePlotly(wanted, {
    kind,
    label: describePlot(panel),
    onPainted,
    onClick({ points: [{ curveNumber, x, y }] }) {
      if (typeof x === 'number' && typeof y === 'number') onPick?.(curveNumber, x, y);
    },
    onRelayout(change, done) {
      const ranges = zoomOfRelayout(plotted, change);
      // A pan moves the axes as it goes, but a zoom box only when it is released.
      if (done || isPan(frame.axes, ranges)) setMoved({ figure: drawn?.figure, zoom: { ...zoom, ...ranges } });
      if (done) setZoom({ ...zoom, ...ranges });
    },
  });
  const { shown, ...view } = drawn ?? wanted;
  const inView = moved?.figure === view.figure ? moved.zoom : view.zoom;
  const frame = useMemo(() => frameOf(withRanges(shown, inView), view.setting), [shown, inView, view.setting]);

  const current = shown.kind === 'field' ? shown.current : shown.marks?.find((mark) => mark.current);
  const pixel = current && frame.at(current.x, current.y);
  const viewing: Viewing = {
    verb: 'pan',
    onPlainArrows: false,
    shift: (x, y) => setZoom(panned(plotted, zoom, { x, y })),
    zoom: (factor, about) => {
      const centre = about ?? current;
      setZoom(zoomedBy(plotted, zoom, factor, centre && { x: frame.along(centre.x), y: centre.y }));
    },
    reset: zoom.x || zoom.y ? { label: 'Reset zoom', apply: () => setZoom({}) } : undefined,
  };

  return (
    <KeyedPlot {...{ viewing, onPick, frame }} panel={shown}>
      {chart}
      {drawn && shown.kind === 'chart' && <ChartOverlay panel={shown} frame={frame} />}
      {drawn && current && pixel && isInside(frame, pixel) && (
        <OperatingPoint
          axes={frame.axes}
          value={current}
          scale={frame.scale}
          aim={(pointer) => aimed(shown, frame, track, pointer)}
          {...{ pixel, track }}
        />
      )}
    </KeyedPlot>
  );
}
