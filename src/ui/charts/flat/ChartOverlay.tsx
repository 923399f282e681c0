import { memo, type ReactElement } from 'react';
import type { ChartPanel } from '#framework';
import { pathOf } from '../geometry/curves';
import { type Frame, isInside } from '../geometry/frame';
import { bandsOf, NOTE_SIZE, notesOf, rulesOf } from '../geometry/notes';
import { colourOf, markerPath } from '../look';

interface Props {
  panel: ChartPanel;
  frame: Frame;
}

/** Draws over a Plotly chart what can move without a redraw: unstable intervals, rules, marks and labels. */
export const ChartOverlay = memo(function ChartOverlay({ panel, frame }: Props): ReactElement {
  const { scale } = frame;
  const marks = (panel.marks ?? []).flatMap(({ x, y, current }) => (current ? [] : [frame.at(x, y)]));
  return (
    <svg className="overlay" fontSize={NOTE_SIZE * scale} aria-hidden="true">
      {[...bandsOf(panel, frame).entries()].map(([i, { left, top, width, height }]) => (
        <rect key={i} className="band" x={left} y={top} width={width} height={height} />
      ))}
      <path className="rule" strokeWidth={scale} d={pathOf(rulesOf(panel, frame).map(({ ends }) => ends))} />
      <path
        className="mark"
        strokeWidth={1.75 * scale}
        d={marks.map((pixel) => (isInside(frame, pixel) ? markerPath('diamond', pixel, 8 * scale) : '')).join('')}
      />
      {[...notesOf(panel, frame).entries()].map(([i, { text, x, y, colour, upright }]) => (
        <text
          key={i}
          className={typeof colour === 'number' ? 'curve-label' : colour}
          transform={`translate(${x} ${y})${upright ? ' rotate(-90)' : ''}`}
          color={colourOf(colour)}
        >
          {text}
        </text>
      ))}
    </svg>
  );
});
