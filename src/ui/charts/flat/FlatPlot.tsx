import type { PlotMouseEvent } from 'plotly.js';
import { type ReactElement, useMemo, useState } from 'react';
import { clamp } from '#math/grid';
import { nearestOn, segmentsOf } from '../geometry/curves';
import { type Frame, frameOf, isInside, type Pixel } from '../geometry/frame';
import { type Plot, withRanges, type Zoom } from '../geometry/ranges';
import { KeyedPlot, type Viewing } from '../KeyedPlot';
import { traceKindOf } from '../load-plotly';
import { OperatingPoint } from '../OperatingPoint';
import { PlotlyLayer } from '../PlotlyLayer';
import { describePlot, type PlotProps, type Track } from '../plot-props';
import { toPlotly } from '../to-plotly';
import { useFollowing } from '../use-following';
import { ChartOverlay } from './ChartOverlay';
import { FieldSketch } from './FieldSketch';
import { panned, zoomedBy, zoomOfRelayout } from './zoom';

const WHOLE: Zoom = {};
/** A finger on a chart should scroll the page. */
const touch = matchMedia('(pointer: coarse)');

/** Where a pointer takes the operating point: to the nearest of its curve, or on a field to anywhere in view. */
function aimed(panel: Plot, frame: Frame, track: Track | undefined, pointer: Pixel): Pixel | undefined {
  const { left, top, width, height } = frame;
  const series = panel.kind === 'chart' ? panel.series[track?.series ?? 0] : undefined;
  const to = series
    ? nearestOn(segmentsOf(series, frame), pointer)
    : { x: clamp(pointer.x, left, left + width), y: clamp(pointer.y, top, top + height) };
  return to && frame.valuesAt(to);
}

/** A chart, a heat map or contours. A zoom outlasts a drag, and ends when `axes` changes. */
export function FlatPlot({
  panel,
  setting,
  axes,
  draft = false,
  track,
  onPick,
  onPainted,
}: PlotProps & { axes: string }): ReactElement {
  const { held, newest, sketching } = useFollowing(panel, draft);
  const [zoomed, setZoomed] = useState({ axes, zoom: WHOLE });
  if (zoomed.axes !== axes) setZoomed({ axes, zoom: WHOLE });
  const { zoom } = zoomed;
  const setZoom = (next: Zoom): void => setZoomed({ axes, zoom: next });
  const kind = traceKindOf(panel);

  const { frame, figure } = useMemo(() => {
    const inView = withRanges(held, zoom);
    const { data, layout } = toPlotly(inView, kind, setting);
    return {
      frame: frameOf(inView, setting),
      figure: { data, layout: touch.matches ? { ...layout, dragmode: false as const } : layout },
    };
  }, [held, zoom, kind, setting]);
  // The words keep clear of the curves that are on the screen, which may be finer than the newest draft's.
  const shown = useMemo(
    () =>
      newest.kind === 'chart' && held.kind === 'chart' && !sketching ? { ...newest, series: held.series } : newest,
    [newest, held, sketching],
  );
  const [painted, setPainted] = useState(false);

  const current = newest.kind === 'field' ? newest.current : newest.marks?.find((mark) => mark.current);
  const pixel = current && frame.at(current.x, current.y);
  const viewing: Viewing = {
    verb: 'pan',
    onPlainArrows: false,
    shift: (x, y) => setZoom(panned(held, zoom, { x, y })),
    zoom: (factor, about) => {
      const centre = about ?? current;
      setZoom(zoomedBy(held, zoom, factor, centre && { x: frame.along(centre.x), y: centre.y }));
    },
    reset: zoom.x || zoom.y ? { label: 'Reset zoom', apply: () => setZoom(WHOLE) } : undefined,
  };
  const pick = ({ points: [{ curveNumber, x, y }] }: PlotMouseEvent): void => {
    if (typeof x === 'number' && typeof y === 'number') onPick?.(curveNumber, x, y);
  };

  return (
    <KeyedPlot
      {...{ setting, viewing, onPick }}
      panel={shown}
      shown={(x, y) => isInside(frame, frame.at(x, y))}
      place={({ x, y }) => frame.at(x, y)}
    >
      <PlotlyLayer
        {...{ kind, figure }}
        label={describePlot(panel)}
        covered={sketching}
        onClick={pick}
        onRelayout={(change) => setZoom({ ...zoom, ...zoomOfRelayout(held, change) })}
        onPainted={() => {
          setPainted(true);
          onPainted?.();
        }}
      />
      {painted && shown.kind === 'field' && sketching && <FieldSketch panel={shown} frame={frame} />}
      {painted && shown.kind === 'chart' && <ChartOverlay panel={shown} frame={frame} sketching={sketching} />}
      {painted && current && pixel && isInside(frame, pixel) && (
        <OperatingPoint
          axes={frame.axes}
          value={current}
          scale={setting.scale}
          aim={(pointer) => aimed(shown, frame, track, pointer)}
          {...{ pixel, track }}
        />
      )}
    </KeyedPlot>
  );
}
