import type { ReactElement } from 'react';
import { Label, toneStyle } from '../../../../diagram-kit';
import { shortened } from './geometry';

export const LINE_HEIGHT = 20;
/** About the width of a letter of quiet type. */
const LETTER = 6.4;
const DOT = 15;
const GAP = 16;

interface Entry {
  text: string;
  /** A class's colour. A remark has none. */
  tone?: number;
  x: number;
  line: number;
}

/** The classes' colours and some remarks, in centred lines that fit `width`. */
export function legendEntries(classes: string[], remarks: string[], width: number): Entry[] {
  const items = [
    ...classes.map((name, tone) => ({ text: shortened(name, 24), tone })),
    ...remarks.map((text) => ({ text })),
  ];
  const lengths = [0];
  const entries = items.map((item): Entry => {
    const length = item.text.length * LETTER + ('tone' in item ? DOT : 0) + GAP;
    if (lengths[lengths.length - 1] > 0 && lengths[lengths.length - 1] + length > width) lengths.push(0);
    const line = lengths.length - 1;
    lengths[line] += length;
    return { ...item, x: lengths[line] - length, line };
  });
  return entries.map((entry) => ({ ...entry, x: entry.x + (width - lengths[entry.line] + GAP) / 2 }));
}

export function Legend({ entries, top }: { entries: Entry[]; top: number }): ReactElement {
  return (
    <g>
      {entries.map(({ text, tone, x, line }) => (
        <g key={`${line} ${x}`} transform={`translate(${x} ${top + (line + 0.5) * LINE_HEIGHT})`}>
          {tone !== undefined && <circle className="scene-job" style={toneStyle(tone)} cx={5} r={5} />}
          <Label x={tone === undefined ? 0 : DOT} y={0} anchor="start" voice="quiet">
            {text}
          </Label>
        </g>
      ))}
    </g>
  );
}
