import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Axis, FieldPanel } from '#framework';
import { clamp, linspace } from '#math/grid';
import { type Frame, shareOf } from '../geometry/frame';
import { contourLevels, fieldChannels, heightAxis, heightOf } from '../to-plotly/heights';

/** The sketch has one dot for a square of this many pixels a side. */
const GRAIN = 2;
const SHADES = 64;
/** A contour is drawn by darkening its band's edge to this share. */
const EDGE = 0.7;

/** For each of `count` dots along an axis, its place among the grid's values: 2.5 is midway from the third to the fourth. */
function placesAlong(axis: Axis, values: number[], count: number): number[] {
  const shares = values.map((value) => shareOf(axis, value));
  return linspace(0, 1, count).map((share) => {
    const i = clamp(
      shares.findLastIndex((other) => other <= share),
      0,
      shares.length - 2,
    );
    return i + clamp((share - shares[i]) / (shares[i + 1] - shares[i]), 0, 1 - 1e-9);
  });
}

function paint(image: ImageData, panel: FieldPanel, { axes }: Frame): void {
  const { width, height, data } = image;
  const heights = panel.zs.map((row) => row.map((z) => heightOf(panel.z, z) ?? Number.NaN));
  const [columns, rows] = [placesAlong(axes.x, panel.xs, width), placesAlong(axes.y, panel.ys, height).reverse()];
  const [low, high] = heightAxis(panel).range ?? [0, 1];
  const banded = panel.style !== 'heatmap';
  const { start, end, size } = banded
    ? contourLevels([low, high])
    : { start: low, end: high, size: (high - low) / SHADES };
  const top = Math.round((end - start) / size) + 1;
  const colours = linspace(0, 1, top + 1).map(fieldChannels);
  const above = new Float64Array(width);
  for (const [y, place] of rows.entries()) {
    const row = Math.floor(place);
    const line = banded
      ? heights[row].map((z, i) => z + (place - row) * (heights[row + 1][i] - z))
      : heights[Math.round(place)];
    for (let x = 0; x < width; x++) {
      const column = Math.floor(columns[x]);
      const z = banded
        ? line[column] + (columns[x] - column) * (line[column + 1] - line[column])
        : line[Math.round(columns[x])];
      const band = clamp(Math.floor((z - start) / size) + 1, 0, top);
      const onEdge = banded && ((y > 0 && band !== above[x]) || (x > 0 && band !== above[x - 1]));
      above[x] = band;
      if (Number.isNaN(band)) continue;
      const at = 4 * (y * width + x);
      for (let channel = 0; channel < 3; channel++) data[at + channel] = colours[band][channel] * (onEdge ? EDGE : 1);
      data[at + 3] = 255;
    }
  }
}

/** A draft's heat map or contours, in a small part of the time that Plotly takes. */
export function FieldSketch({ panel, frame }: { panel: FieldPanel; frame: Frame }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { left, top, width, height } = frame;
  const [across, down] = [width, height].map((pixels) => Math.ceil(pixels / (GRAIN * frame.scale)) + 1);
  useLayoutEffect(() => {
    const image = new ImageData(across, down);
    paint(image, panel, frame);
    canvas.current?.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  }, [panel, frame, across, down]);
  return <canvas className="sketch" ref={canvas} width={across} height={down} style={{ left, top, width, height }} />;
}
