import type { ReactElement } from 'react';
import type { ChartPanel, Series } from '#framework';
import { clamp } from '#math/grid';
import { runsOf } from '../geometry/curves';
import type { Frame, Pixel } from '../geometry/frame';
import { barSpacing } from '../geometry/ranges';
import { BAR_GAP, colourOf, fillOpacity, markerPath, markerSize, type Stroke, strokesOf } from '../look';

/** Browsers give up on dashes along a line that runs much further off the screen. */
const FURTHEST = 2e4;

function pathThrough(run: Pixel[]): string {
  return run.map(({ x, y }) => `${x.toFixed(1)} ${clamp(y, -FURTHEST, FURTHEST).toFixed(1)}`).join('L');
}

/** How far to the side a series stands, and how wide its bars are, in pixels. Bars that share an x stand abreast. */
function slotOf(panel: ChartPanel, series: Series, { at, axes }: Frame): { offset: number; width: number } {
  const bars = panel.series.filter(({ style }) => style === 'bars');
  const places = bars.flatMap(({ x }): unknown[] => x);
  const abreast = new Set(places).size < places.length || bars.some(({ group }) => group !== undefined);
  const slots = abreast ? [...new Set(bars.map((bar) => bar.group ?? bar))] : [];
  const slot = slots.indexOf(series.group ?? series);
  const start = axes.x.range?.[0] ?? 0;
  const width = ((1 - BAR_GAP) * (at(start + barSpacing(panel), 1).x - at(start, 1).x)) / (slots.length || 1);
  return { width, offset: slot < 0 ? 0 : (slot - (slots.length - 1) / 2) * width };
}

interface Props {
  panel: ChartPanel;
  frame: Frame;
}

function Sketched({ panel, frame, series, stroke }: Props & { series: Series; stroke: Stroke }): ReactElement {
  const { style = 'line' } = series;
  const { scale } = frame;
  const runs = runsOf(series, frame);
  const floor = frame.axes.y.log ? frame.top + frame.height : frame.at(0, 0).y;
  const { offset, width } =
    style === 'bars' || series.group !== undefined ? slotOf(panel, series, frame) : { offset: 0, width: 0 };

  function filled(): string[] {
    if (style === 'blocks') return runs.map((run) => `M${pathThrough(run)}z`);
    if (style === 'area') return runs.map((run) => `M${run[0].x} ${floor}L${pathThrough(run)}V${floor}z`);
    if (style === 'bars') return runs.flat().map(({ x, y }) => `M${x - width / 2} ${floor}V${y}h${width}V${floor}z`);
    if (style !== 'points' && style !== 'dots') return [];
    return runs.flat().map((pixel) => markerPath(stroke.symbol, pixel, markerSize(style) * scale));
  }

  return (
    <g color={colourOf(stroke.tone ?? 'muted')} transform={`translate(${offset})`}>
      <path d={filled().join('')} fill="currentColor" fillOpacity={fillOpacity(series)} />
      {style !== 'bars' && style !== 'points' && (
        <path
          d={runs.map((run) => `M${pathThrough(run)}`).join('')}
          fill="none"
          stroke={style === 'blocks' ? colourOf('surface') : 'currentColor'}
          strokeWidth={(style === 'blocks' ? 0.75 : stroke.width) * scale}
          strokeDasharray={stroke.dash.map((length) => length * scale).join(' ')}
        />
      )}
    </g>
  );
}

/** A draft's series as Plotly would draw them, in a small part of the time. */
export function CurveSketch({ panel, frame }: Props): ReactElement {
  const { left, top, width, height } = frame;
  // Plotly draws all bars under all lines.
  const layers = [...strokesOf(panel.series).entries()].toSorted(
    ([a], [b]) => Number(panel.series[b].style === 'bars') - Number(panel.series[a].style === 'bars'),
  );
  return (
    <svg
      className="sketch"
      x={left}
      y={top}
      {...{ width, height }}
      viewBox={`${left} ${top} ${width} ${height}`}
      aria-hidden="true"
    >
      {layers.map(([i, stroke]) => (
        <Sketched key={i} {...{ panel, frame, stroke }} series={panel.series[i]} />
      ))}
    </svg>
  );
}
