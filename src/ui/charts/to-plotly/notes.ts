import type { Layout } from 'plotly.js';
import type { ChartPanel } from '#framework';
import { frameOf, type Pixel } from '../geometry/frame';
import { bandsOf, NOTE_SIZE, notesOf, rulesOf } from '../geometry/notes';
import { withAlpha } from '../look';
import { plain, type Setting } from './parts';

/** The overlay as Plotly's shapes and annotations, for an exported image. */
export function notesLayout(panel: ChartPanel, setting: Setting): Partial<Layout> {
  const { palette, scale } = setting;
  const frame = frameOf(panel, setting);
  const onPaper = ({ x, y }: Pixel): Pixel => ({
    x: (x - frame.left) / frame.width,
    y: 1 - (y - frame.top) / frame.height,
  });
  const paper = { xref: 'paper', yref: 'paper' } as const;
  const spanning = (...ends: Pixel[]): object => {
    const [from, to] = ends.map(onPaper);
    return { ...paper, x0: from.x, y0: from.y, x1: to.x, y1: to.y };
  };
  return {
    shapes: [
      ...bandsOf(panel, frame).map(({ left, top, width, height }) => ({
        ...spanning({ x: left, y: top }, { x: left + width, y: top + height }),
        ...({ type: 'rect', layer: 'below' } as const),
        fillcolor: withAlpha(palette.warning, 0.09),
        line: { width: 0 },
      })),
      ...rulesOf(panel, frame).map(({ ends }) => ({
        ...spanning(...ends),
        type: 'line' as const,
        line: { color: palette.muted, width: scale },
      })),
    ],
    annotations: notesOf(panel, frame).map(({ text, colour, upright, ...centre }) => ({
      ...{ ...paper, ...onPaper(centre), xanchor: 'center', yanchor: 'middle', showarrow: false },
      text: plain(text),
      textangle: upright ? -90 : 0,
      font: { size: NOTE_SIZE * scale, color: typeof colour === 'number' ? palette.tones[colour] : palette[colour] },
    })),
  };
}
