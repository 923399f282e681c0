const DRAWING_STYLES =
  'fill fill-opacity stroke stroke-opacity stroke-width stroke-dasharray stroke-linecap stroke-linejoin opacity font-family font-size font-weight font-style paint-order text-anchor dominant-baseline';

/** A part of a picture, drawn from 0, 0. */
export interface Piece {
  element: SVGElement;
  width: number;
  height: number;
}

export function svgElement(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

export function placed(x: number, y: number, ...children: Node[]): SVGElement {
  return svgElement('g', { transform: `translate(${x} ${y})` }, ...children);
}

/** A mixed colour is computed as `color(srgb …)`, which drawing programs do not read. */
function withPlainColours(style: string): string {
  return style.replace(
    /color\(srgb ([\d.]+) ([\d.]+) ([\d.]+)\)/g,
    (_, ...shares) => `rgb(${shares.slice(0, 3).map((share) => Math.round(255 * share))})`,
  );
}

/** Moves the content out of a rendered SVG, with its computed styles written inline. */
export function detached(drawing: SVGSVGElement, scale = 1): Piece {
  const elements = [...drawing.querySelectorAll<SVGElement>('*')];
  const styles = elements.map((element) => {
    const computed = getComputedStyle(element);
    const rules = DRAWING_STYLES.split(' ').map((name) => `${name}:${computed.getPropertyValue(name)}`);
    return [...rules, ...(element.style.transform ? [`transform:${element.style.transform}`] : [])].join(';');
  });
  for (const [i, element] of elements.entries()) {
    // CSS variables and keyboard focus have no meaning in an exported file.
    for (const name of ['fill', 'stroke', 'tabindex']) element.removeAttribute(name);
    element.setAttribute('style', withPlainColours(styles[i]));
  }
  const { x, y, width, height } = drawing.viewBox.baseVal;
  const transform = `scale(${scale}) translate(${-x} ${-y})`;
  return { element: svgElement('g', { transform }, ...drawing.children), width: scale * width, height: scale * height };
}
