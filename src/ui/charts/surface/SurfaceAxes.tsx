import { memo, type ReactElement } from 'react';
import type { Axis } from '#framework';
import { pathOf } from '../geometry/curves';
import type { Projection } from './camera';
import { scaffoldOf } from './scaffold';

interface Props {
  axes: Axis[];
  projection: Projection;
  scale: number;
}

/** In SVG under the surface, since Plotly's own are blurred, run into each other, and are slow to follow a turn. */
export const SurfaceAxes = memo(function SurfaceAxes({ axes, projection, scale }: Props): ReactElement {
  const { grid, edges, ticks, titles } = scaffoldOf(axes, projection, scale);
  return (
    <svg className="overlay" fontSize={13 * scale} aria-hidden="true">
      <path className="grid" d={pathOf(grid)} />
      <path className="edge" d={pathOf(edges)} />
      {[...ticks.flat().entries()].map(([i, { x, y, text }]) => (
        <text key={i} className="tick" x={x} y={y}>
          {text}
        </text>
      ))}
      {[...titles.entries()].map(([i, { x, y, text, degrees }]) => (
        <text key={i} className="title" transform={`translate(${x} ${y}) rotate(${degrees})`}>
          {text}
        </text>
      ))}
    </svg>
  );
});
