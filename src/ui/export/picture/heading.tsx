import type { ReactElement } from 'react';
import type { Panel } from '#framework';
import { Legend } from '../../charts/Legend';
import type { Palette } from '../../charts/look';
import { ChainLegend } from '../../state-diagram/ChainLegend';
import { detached, type Piece, placed, svgElement } from './elements';
import { offScreen } from './off-screen';

const TYPE = 16;
const ROW = 24;
const SWATCH = { width: 36, height: 17, gap: 7 };
const ENTRY_GAP = 14;
/** A drawing program ignores the embedded font, and its substitute may be this much wider. */
const SLACK = 1.12;

interface Entry {
  text: string;
  swatch?: SVGElement;
}

function legendOf(panel: Panel): ReactElement | null {
  if (panel.kind === 'chain') return <ChainLegend panel={panel} />;
  return panel.kind === 'chart' || panel.kind === 'field' ? <Legend panel={panel} /> : null;
}

/** The entries are copied from the page's legend component, so that the two always agree. */
function legendEntries(panel: Panel, { ink }: Palette): Entry[] {
  return offScreen(legendOf(panel), (place) => {
    const shown = [...place.querySelectorAll('li')].filter((item) => getComputedStyle(item).visibility === 'visible');
    return shown.map((item) => {
      const drawn = item.querySelector('svg');
      // CSS draws the operating point's swatch, so there is no SVG to copy.
      const swatch = drawn
        ? detached(drawn, SWATCH.width / drawn.viewBox.baseVal.width).element
        : svgElement('circle', { cx: SWATCH.width - 7, cy: SWATCH.height / 2, r: 6, fill: ink });
      return { text: item.textContent ?? '', swatch };
    });
  });
}

/** A panel's title and legend, wrapped to `width`. A single entry that is wider widens the heading. */
export function headingOf(panel: Panel, palette: Palette, width: number): Piece {
  const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  const heading: Piece = { element: svgElement('g', { class: 'legend' }), width, height: 0 };

  function addRows(entries: Entry[], weight: number): void {
    ruler.font = `${weight} ${TYPE}px ${palette.font}`;
    const style = `font-family:${palette.font};font-size:${TYPE}px;font-weight:${weight};fill:${palette.ink}`;
    let x = Number.POSITIVE_INFINITY;
    for (const { text, swatch } of entries) {
      const indent = swatch ? SWATCH.width + SWATCH.gap : 0;
      const length = indent + SLACK * ruler.measureText(text).width;
      if (x + length > width) [x, heading.height] = [0, heading.height + ROW];
      const words = svgElement('text', { x: indent, y: SWATCH.height / 2 + TYPE / 3, style }, text);
      heading.element.append(placed(x, heading.height - ROW, ...(swatch ? [swatch] : []), words));
      heading.width = Math.max(heading.width, length);
      x += length + ENTRY_GAP;
    }
  }

  addRows(panel.title ? [{ text: panel.title }] : [], 600);
  addRows(legendEntries(panel, palette), 400);
  return heading;
}
