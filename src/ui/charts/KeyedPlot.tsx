import { type ComponentProps, type KeyboardEvent, type ReactElement, type ReactNode, useId, useState } from 'react';
import { ARROWS, type Cursor, movedCursor, type Reading, readingAt, type Shown } from './cursor';
import { type Frame, isInside } from './geometry/frame';
import type { Plot } from './geometry/ranges';
import { describePlot, type PlotProps } from './plot-props';

const ZOOM_STEP = 1.5;
const ZOOMS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, _: 1 / ZOOM_STEP };
/** How many points each of these keys moves the cursor. */
const STRIDES: Record<string, number[]> = { PageUp: [10, 0], PageDown: [-10, 0], Home: [-1e6, 0], End: [1e6, 0] };

export interface Viewing {
  /** The word for `shift` in the key hint: "pan" or "turn". */
  verb: string;
  /** Whether the plain arrow keys shift the view. If so, Shift + arrows move the cursor; if not, the reverse. */
  onPlainArrows: boolean;
  shift(across: number, up: number): void;
  zoom(factor: number, about?: Reading): void;
  /** Absent until the user has changed the view. */
  reset?: { label: string; apply(): void };
}

interface Props extends Pick<PlotProps, 'onPick'>, Omit<ComponentProps<'div'>, 'children'> {
  panel: Plot;
  viewing: Viewing;
  /** Where a flat plot's points are. A surface has no frame, and marks the cursor itself through `onRead`. */
  frame?: Frame;
  onRead?(reading?: Reading): void;
  children: ReactNode;
}

/** Gives the keyboard what a pointer can do on a plot: reading a point, picking it, and changing the view. */
export function KeyedPlot({ panel, viewing, frame, onRead, onPick, children, ...box }: Props): ReactElement {
  const [cursor, setCursor] = useState<Cursor>();
  const hint = useId();
  const shown: Shown = (x, y) => !frame || isInside(frame, frame.at(x, y));
  const reading = cursor && readingAt(panel, cursor);
  const visible = reading && shown(reading.x, reading.y);
  const pixel = visible ? frame?.at(reading.x, reading.y) : undefined;

  function moveCursor(to?: Cursor): void {
    setCursor(to);
    onRead?.(to && readingAt(panel, to));
  }

  function act({ key, shiftKey }: KeyboardEvent): boolean {
    const by = ARROWS[key] ?? STRIDES[key];
    if (ARROWS[key] && shiftKey !== viewing.onPlainArrows) viewing.shift(...ARROWS[key]);
    else if (by) moveCursor(movedCursor(panel, cursor, by, shown));
    else if (ZOOMS[key]) viewing.zoom(ZOOMS[key], reading);
    else if (key === '0' || key === 'Escape') viewing.reset?.apply();
    else if (key === 'Enter' && cursor && typeof reading?.x === 'number') onPick?.(cursor.line, reading.x, reading.y);
    else return false;
    return true;
  }

  const [reads, shifts] = viewing.onPlainArrows ? ['Shift + arrows', 'Arrows'] : ['Arrows', 'Shift + arrows'];
  const keys = [`${reads} read`, onPick && 'Enter goes there', '+ − zoom', `${shifts} ${viewing.verb}`, '0 resets'];
  return (
    <div
      {...box}
      className="keyed-plot"
      role="application"
      aria-roledescription="chart"
      aria-label={describePlot(panel)}
      aria-describedby={hint}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it is worked by the keys above
      tabIndex={0}
      onKeyDown={(event) => {
        const own = event.target === event.currentTarget && !(event.ctrlKey || event.metaKey || event.altKey);
        if (own && act(event)) event.preventDefault();
      }}
      // A click does not focus the plot, so that a presenter's arrow keys still change the figure.
      onMouseDownCapture={(event) => {
        event.preventDefault();
        if (document.activeElement !== event.target) (document.activeElement as HTMLElement | null)?.blur();
      }}
      onBlur={() => moveCursor()}
      onDoubleClick={viewing.reset?.apply}
    >
      {children}
      {pixel && <span className="cursor" style={{ left: pixel.x, top: pixel.y }} />}
      <span
        className="reading"
        aria-live="polite"
        data-side={frame && pixel && pixel.x > frame.left + frame.width / 2 ? 'left' : 'right'}
        style={pixel && { left: pixel.x, top: pixel.y }}
      >
        {visible && reading.text}
      </span>
      <p id={hint} className="keys">
        {keys.filter(Boolean).join(' · ')}
      </p>
      {viewing.reset && (
        <button type="button" className="reset-zoom" onClick={viewing.reset.apply}>
          {viewing.reset.label}
        </button>
      )}
    </div>
  );
}
