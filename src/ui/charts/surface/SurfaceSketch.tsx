import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { FieldPanel } from '#framework';
import { wholeNumbers } from '#math/grid';
import type { Pixel } from '../geometry/frame';
import { surfaceLineTone } from '../look';
import type { PlotProps } from '../plot-props';
import { fieldColour } from '../to-plotly/heights';
import { type Projection, placer } from './camera';

const MAX_POINTS_A_SIDE = 26;

type Props = Pick<PlotProps<FieldPanel>, 'panel' | 'setting'> & { projection: Projection };

function trace(pen: CanvasRenderingContext2D, points: Pixel[]): void {
  pen.beginPath();
  for (const { x, y } of points) pen.lineTo(x, y);
}

/** The painter's algorithm: each cell of the grid is filled, from the furthest to the nearest. */
function paint(pen: CanvasRenderingContext2D, { panel, setting, projection }: Props): void {
  const { xs, ys, zs, lines = [] } = panel;
  const place = placer(panel);
  const [columns, rows] = [xs, ys].map((values) => wholeNumbers(0, values.length - 1, MAX_POINTS_A_SIDE));
  const points = rows.map((row) =>
    columns.map((column) => {
      const shares = place(xs[column], ys[row], zs[row][column]);
      return { ...projection.pixelOf(shares), height: shares[2], missing: zs[row][column] === null };
    }),
  );
  const cells = points.slice(1).flatMap((far, row) =>
    far.slice(1).flatMap((corner, column) => {
      const corners = [points[row][column], points[row][column + 1], corner, far[column]];
      const mean = (key: 'depth' | 'height'): number => corners.reduce((sum, point) => sum + point[key], 0) / 4;
      return corners.some(({ missing }) => missing) ? [] : [{ corners, depth: mean('depth'), height: mean('height') }];
    }),
  );
  pen.lineJoin = 'bevel';
  for (const { corners, height } of cells.sort((a, b) => b.depth - a.depth)) {
    pen.fillStyle = pen.strokeStyle = fieldColour(height);
    trace(pen, corners);
    pen.fill();
    // Or the ground would show through the seams.
    pen.stroke();
  }
  pen.lineWidth = 3 * setting.scale;
  for (const [i, { x, y, z }] of lines.entries()) {
    pen.strokeStyle = setting.palette.tones[surfaceLineTone(i)];
    trace(
      pen,
      x.map((_, j) => projection.pixelOf(place(x[j], y[j], z[j]))),
    );
    pen.stroke();
  }
}

/** A moving surface, drawn without WebGL, which takes many frames where there is no graphics card. */
export function SurfaceSketch({ panel, setting, projection }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = setting;
  useLayoutEffect(() => {
    // This option keeps the canvas off the graphics process.
    const pen = canvas.current?.getContext('2d', { willReadFrequently: true });
    if (!pen) return;
    pen.clearRect(0, 0, setting.width, setting.height);
    pen.save();
    paint(pen, { panel, setting, projection });
    pen.restore();
  }, [panel, setting, projection]);
  return <canvas className="sketch" ref={canvas} width={width} height={height} />;
}
