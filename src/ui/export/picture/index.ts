import type { ChartPanel, FieldPanel, Panel } from '../../../framework';
import { fitForXml } from '../../../scenario/export/xml-text';
import { loadPlotly, traceKindOf } from '../../charts/load-plotly';
import { type Palette, paletteOf } from '../../charts/look';
import { toPlotly } from '../../charts/to-plotly';
import { detached, inLightTheme, type Piece, placed, svgElement } from './elements';
import { fontRulesFor } from './fonts';
import { headingOf } from './heading';

const MARGIN = 12;
/** With its margins, a chart is 960 wide. */
const CHART = { width: 960 - 2 * MARGIN, height: 560 };
const DIAGRAM_SCALE = 1.25;

async function chartOf(panel: ChartPanel | FieldPanel, palette: Palette): Promise<Piece> {
  const kind = traceKindOf(panel);
  const { Plotly } = await loadPlotly(kind);
  const figure = toPlotly(panel, kind, { palette, scale: 1.25, standalone: true, ...CHART });
  const address = await Plotly.toImage(figure, { format: 'svg', ...CHART });
  const text = decodeURIComponent(address.slice(address.indexOf(',') + 1));
  const drawn = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  return { element: svgElement('g', {}, ...drawn.children), ...CHART };
}

function diagramAt(index: number): Piece {
  const drawn = document.querySelectorAll('.stage .panel')[index]?.querySelector('svg.scene');
  if (!drawn) throw new Error('The diagram is not on the page.');
  return inLightTheme((place) => detached(place.appendChild(drawn.cloneNode(true) as SVGSVGElement), DIAGRAM_SCALE));
}

/** A panel as an SVG file: on a light ground, with its legend and its fonts. `index` is its place on the stage. */
export async function svgOf(given: Panel, index: number): Promise<string> {
  const panel = fitForXml(given);
  const palette = paletteOf('light');
  // The texts are measured in the font that the file will carry.
  await document.fonts.load(`1em ${palette.font}`, JSON.stringify(panel)).catch(() => {});
  const body = panel.kind === 'chart' || panel.kind === 'field' ? await chartOf(panel, palette) : diagramAt(index);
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
  return fitForXml(new XMLSerializer().serializeToString(picture));
}
