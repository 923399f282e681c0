import { clamp } from '#math/grid';
import type { Camera } from '../to-plotly/surface';

/** Plotly's camera after a key has turned it about its centre by two angles in radians, and brought it closer by a factor. */
export function orbited({ eye, center, up }: Camera, across: number, upward: number, closer = 1): Camera {
  const [x, y, z] = [eye.x - center.x, eye.y - center.y, eye.z - center.z];
  const azimuth = Math.atan2(y, x) - across;
  const elevation = clamp(Math.atan2(z, Math.hypot(x, y)) + upward, 0.05, 1.45);
  const distance = clamp(Math.hypot(x, y, z) / closer, 1.3, 5);
  const radius = distance * Math.cos(elevation);
  return {
    center,
    up,
    eye: {
      x: center.x + radius * Math.cos(azimuth),
      y: center.y + radius * Math.sin(azimuth),
      z: center.z + distance * Math.sin(elevation),
    },
  };
}
