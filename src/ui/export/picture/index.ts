import { createElement } from 'react';
import type { ChainPanel, ChartPanel, FieldPanel, Panel } from '#framework';
import type { PanelZoom } from '#scenario/zoom';
import { printable } from '#text/printable';
import { loadPlotly, traceKindOf } from '../../charts/load-plotly';
import { type Palette, paletteOf } from '../../charts/look';
import { toPlotly } from '../../charts/to-plotly';
import { detached, type Piece, placed, svgElement } from './elements';
import { fontRulesFor } from './fonts';
import { headingOf } from './heading';
import { offScreen } from './off-screen';

const MARGIN = 12;
/** With its margins, a chart is 960 wide. */
const CHART = { width: 960 - 2 * MARGIN, height: 560 };
const DIAGRAM_SCALE = 1.25;

async function chartOf(panel: ChartPanel | FieldPanel, palette: Palette, zoom?: PanelZoom): Promise<Piece> {
  const kind = traceKindOf(panel);
  const { Plotly } = await loadPlotly(kind);
  const figure = toPlotly(panel, kind, { palette, scale: 1.25, standalone: true, zoom, ...CHART });
  const address = await Plotly.toImage(figure, { format: 'svg', ...CHART });
  const text = decodeURIComponent(address.slice(address.indexOf(',') + 1));
  const drawn = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  return { element: svgElement('g', {}, ...drawn.children), ...CHART };
}

async function chainOf(panel: ChainPanel): Promise<Piece> {
  const { default: ChainFigure } = await import('../../state-diagram/ChainFigure');
  return offScreen(createElement(ChainFigure, { panel }), (container) =>
    detached(container.querySelector('svg.scene') as SVGSVGElement, DIAGRAM_SCALE),
  );
}

/** A model's diagram is copied from the page, where it already shows the solved measures. */
function systemDiagram(): Piece {
  const drawn = document.querySelector('.panel-diagram svg.scene') ?? document.querySelector('[data-system] svg.scene');
  if (!drawn) throw new Error('Show the diagram on the page first.');
  return offScreen(null, (container) =>
    detached(container.appendChild(drawn.cloneNode(true) as SVGSVGElement), DIAGRAM_SCALE),
  );
}

async function bodyOf(panel: Panel, palette: Palette, zoom?: PanelZoom): Promise<Piece> {
  if (panel.kind === 'chart' || panel.kind === 'field') return chartOf(panel, palette, zoom);
  return panel.kind === 'chain' ? chainOf(panel) : systemDiagram();
}

/** A panel as an SVG file, with a light background, its legend and its fonts. */
export async function svgOf(given: Panel, zoom?: PanelZoom): Promise<string> {
  const panel = printable(given);
  const palette = paletteOf('light');
  // The texts are measured in the font that the file will carry.
  await document.fonts.load(`1em ${palette.font}`, JSON.stringify(panel)).catch(() => {});
  const body = await bodyOf(panel, palette, zoom);
  const heading = headingOf(panel, palette, body.width);
  const [width, height] = [heading.width, heading.height + body.height].map((side) => Math.ceil(side + 2 * MARGIN));
  const picture = svgElement(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}` },
    svgElement('rect', { width, height, fill: palette.surface }),
    placed(MARGIN, MARGIN + heading.height, body.element),
    placed(MARGIN, MARGIN, heading.element),
  );
  picture.append(svgElement('style', {}, await fontRulesFor(picture)));
  return printable(new XMLSerializer().serializeToString(picture));
}
