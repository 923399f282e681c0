import type { ReactElement } from 'react';
import { type Point, toneStyle, useUnit } from '#diagram-kit';
import { shortened } from '#text/shorten';
import { hasQueue } from '../parameters/network';
import type { StationFacts } from './facts';
import { Glyph } from './Glyph';
import { NOTE_HEIGHT, type StationSize } from './geometry';
import { notesOf, readingOf, summaryOf, traitsOf } from './station-words';

/** The distance of each part from the top. */
const ON_A_CARD = { name: 18, glyph: 53, bar: 74, reading: 94 };
const ON_A_TILE = { name: 14, glyph: 26.5, bar: 38, reading: 54 };
/** About the width of a letter of small type. */
const LETTER = 6.1;

function LoadBar({ facts, y, width }: { facts: StationFacts; y: number; width: number }): ReactElement | null {
  if (facts.load === undefined || !hasQueue(facts.station)) return null;
  let filled = 0;
  const parts = (facts.loadByClass ?? [Math.min(facts.load, 1)]).map((fraction, tone) => {
    filled += fraction;
    return { tone, x: (filled - fraction - 0.5) * width, width: fraction * width };
  });
  return (
    <g>
      <rect className="network-track" x={-width / 2} y={y} width={width} height={4} />
      {parts.map(({ tone, ...extent }) => (
        <rect
          key={tone}
          className={facts.loadByClass ? 'scene-job' : 'network-unsplit'}
          style={toneStyle(tone)}
          {...extent}
          y={y}
          height={4}
        />
      ))}
    </g>
  );
}

/** Squeezes a line that would run over the station's edge. */
function within(width: number, text: string): { textLength?: number; lengthAdjust?: 'spacingAndGlyphs' } {
  return text.length * LETTER > width ? { textLength: width - 5, lengthAdjust: 'spacingAndGlyphs' } : {};
}

export function StationNode({ facts, at, size }: { facts: StationFacts; at: Point; size: StationSize }): ReactElement {
  const write = useUnit();
  const { name, alarm } = facts;
  const { width, height, full } = size;
  const y = full ? ON_A_CARD : ON_A_TILE;
  const traits = traitsOf(facts);
  const reading = readingOf(facts, full);
  return (
    <g
      transform={`translate(${at[0]} ${at[1] - height / 2})`}
      className={`network-station${alarm ? ' network-alarm' : ''}${full ? '' : ' network-tile'}`}
    >
      <title>{summaryOf(facts, write)}</title>
      <rect className="network-card" x={-width / 2} width={width} height={height} rx={full ? 8 : 5} />
      <text className="network-name" y={y.name}>
        {shortened(name, full ? 17 : 11)}
      </text>
      {full && (
        <text className="network-caption" y={32}>
          {alarm && <tspan className="network-tag">{alarm}</tspan>}
          {alarm ? ` · ${shortened(traits[traits.length - 1], 9)}` : shortened(traits.join(' · '), 22)}
        </text>
      )}
      <g transform={`translate(0 ${y.glyph}) scale(${full ? 1 : 0.56})`}>
        <Glyph facts={facts} />
      </g>
      <LoadBar facts={facts} y={y.bar} width={width - (full ? 24 : 14)} />
      <text className="network-reading" y={y.reading} {...within(width, reading)}>
        {reading}
      </text>
      {notesOf(facts, write).map((note, line) => (
        <text key={note} className="network-note" y={y.reading + (line + 1) * NOTE_HEIGHT} {...within(width, note)}>
          {note}
        </text>
      ))}
    </g>
  );
}
