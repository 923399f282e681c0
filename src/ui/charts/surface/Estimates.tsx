import type { ReactElement } from 'react';
import type { FieldPanel } from '#framework';
import { pathOf } from '../geometry/curves';
import type { Pixel } from '../geometry/frame';
import { markerPath } from '../look';

interface Props {
  estimates: NonNullable<FieldPanel['estimates']>;
  pixelOf(x: number, y: number, z: number): Pixel;
  scale: number;
}

/** Simulated points, as the legend shows them. The surface would hide half of each of Plotly's own. */
export function Estimates({ estimates, pixelOf, scale }: Props): ReactElement {
  const intervals = pathOf(estimates.map(({ x, y, z, error }) => [pixelOf(x, y, z - error), pixelOf(x, y, z + error)]));
  const points = estimates.map(({ x, y, z }) => markerPath('circle', pixelOf(x, y, z), 7.5 * scale));
  return (
    <svg className="overlay" aria-hidden="true">
      <path className="mark" strokeWidth={1.4 * scale} d={intervals} />
      <path className="mark" strokeWidth={1.4 * scale} d={points.join('')} />
    </svg>
  );
}
