import type { Panel } from '../../framework';
import { loadPlotly, traceKindOf } from '../charts/load-plotly';
import { paletteOf } from '../charts/look';
import { toPlotly } from '../charts/to-plotly';

const SIZE = { width: 960, height: 600 };
/** Pixels of a PNG for each of the SVG's, enough for print. */
const DENSITY = 2;
const DRAWING_STYLES =
  'fill fill-opacity stroke stroke-width stroke-dasharray stroke-linecap stroke-linejoin opacity font-family font-size font-weight font-style paint-order';

/** A diagram on the page as a file of its own: in the light theme, with the stylesheet's rules written into it. */
function standaloneSvg(drawn: SVGSVGElement): string {
  const copy = document.body.appendChild(drawn.cloneNode(true) as SVGSVGElement);
  copy.style.cssText = 'color-scheme: light; position: fixed; visibility: hidden';
  const elements = [copy, ...copy.querySelectorAll<SVGElement>('*')];
  const styles = elements.map((element) => {
    const computed = getComputedStyle(element);
    const rules = DRAWING_STYLES.split(' ').map((name) => `${name}:${computed.getPropertyValue(name)}`);
    return [...rules, ...(element.style.transform ? [`transform:${element.style.transform}`] : [])].join(';');
  });
  copy.remove();
  for (const [i, element] of elements.entries()) element.setAttribute('style', styles[i]);
  copy.style.background = paletteOf('light').surface;
  copy.setAttribute('width', String(drawn.viewBox.baseVal.width));
  copy.setAttribute('height', String(drawn.viewBox.baseVal.height));
  return new XMLSerializer().serializeToString(copy);
}

/** A panel as SVG, always on a light ground. `index` is its place on the stage. */
export async function svgOf(panel: Panel, index: number): Promise<string> {
  if (panel.kind !== 'chart' && panel.kind !== 'field') {
    const drawn = document.querySelectorAll('.stage .panel')[index]?.querySelector<SVGSVGElement>('svg.scene');
    if (!drawn) throw new Error('The diagram is not on the page.');
    return standaloneSvg(drawn);
  }
  const kind = traceKindOf(panel);
  const { Plotly } = await loadPlotly(kind);
  const figure = toPlotly(panel, kind, { palette: paletteOf('light'), scale: 1.25, standalone: true, ...SIZE });
  const address = await Plotly.toImage(figure, { format: 'svg', ...SIZE });
  return decodeURIComponent(address.slice(address.indexOf(',') + 1));
}

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(DENSITY * image.width, DENSITY * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
