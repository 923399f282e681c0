import { type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactElement, useRef } from 'react';
import { type Axis, brief } from '#framework';
import { clamp } from '#math/grid';
import { ARROWS } from './cursor';
import { fractionOf, type Pixel, valueAtFraction } from './geometry/frame';
import type { Plot } from './geometry/ranges';
import type { Track } from './plot-props';

/** An arrow key moves the point by this fraction of its axis, and with Shift by ten times that. */
const KEY_STEP = 0.01;
const BURST_MS = 300;

function stepped(axis: Axis, from: number, steps: number): number {
  const to = valueAtFraction(axis, fractionOf(axis, from) + KEY_STEP * steps);
  const [low, high] = axis.range ?? [to, to];
  const least = axis.integer && Math.abs(to - from) < 1 ? from + Math.sign(steps) : to;
  return steps === 0 ? from : clamp(least, low, high);
}

interface Props {
  axes: Pick<Plot, 'x' | 'y'>;
  value: { x: number | string; y: number };
  /** Left out on a surface, where Plotly draws the point and this element only takes the keys. */
  pixel?: Pixel;
  scale: number;
  track?: Track;
  /** The coordinates that a dragging pointer stands for. */
  aim?(pointer: Pixel): { x: number; y: number } | undefined;
}

/** Marks the current parameters on a plot. With a track, it can be dragged, or moved by the arrow keys. */
export function OperatingPoint({ axes, value, pixel, scale, track, aim }: Props): ReactElement {
  // A drag uses the axes that it began on. Axes that grow to follow the point would feed back into the drag.
  const drag = useRef<{ aim: Props['aim']; track: Track; offset: Pixel }>(undefined);
  // Keys may repeat faster than the chart redraws, so within a burst each step starts where the last one ended.
  const keyed = useRef<{ x: number; y: number; at: number }>(undefined);
  const style = { translate: pixel && `${pixel.x}px ${pixel.y}px`, '--scale': scale } as CSSProperties;
  if (!track || typeof value.x !== 'number') return <span className="operating-point" style={style} />;
  const onCurve = track.series !== undefined;

  function grab(event: PointerEvent<HTMLElement>): void {
    if (!track || !pixel || event.button !== 0) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.focus({ preventScroll: true });
    drag.current = { aim, track, offset: { x: pixel.x - event.clientX, y: pixel.y - event.clientY } };
  }

  function pull({ clientX, clientY, currentTarget, pointerId }: PointerEvent): void {
    if (!drag.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const { offset } = drag.current;
    const to = drag.current.aim?.({ x: clientX + offset.x, y: clientY + offset.y });
    if (to) drag.current.track.moveTo(to.x, to.y);
  }

  function nudge(event: KeyboardEvent): void {
    if (!ARROWS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [across, up] = ARROWS[event.key].map((way) => (event.shiftKey ? 10 * way : way));
    const last = keyed.current;
    const from = last && event.timeStamp - last.at < BURST_MS ? last : { x: Number(value.x), y: value.y };
    keyed.current = {
      at: event.timeStamp,
      x: stepped(axes.x, from.x, onCurve ? across + up : across),
      y: stepped(axes.y, from.y, onCurve ? 0 : up),
    };
    track?.moveTo(keyed.current.x, keyed.current.y);
  }

  return (
    <span
      className={pixel ? 'operating-point' : 'operating-point-keys'}
      style={style}
      role="slider"
      tabIndex={0}
      title={`Drag to change: ${track.name}`}
      aria-label="Operating point"
      aria-valuemin={axes.x.range?.[0]}
      aria-valuemax={axes.x.range?.[1]}
      aria-valuenow={value.x}
      aria-valuetext={`${axes.x.label} ${brief(value.x)}, ${axes.y.label} ${brief(value.y)}`}
      onPointerDown={grab}
      onPointerMove={pull}
      onKeyDown={nudge}
    />
  );
}
