import { type Series, TONES } from '#framework';
import type { Theme } from '../state/theme';

/** The stylesheet's colours as values, since Plotly cannot read CSS variables. */
export interface Palette {
  ink: string;
  muted: string;
  rule: string;
  outline: string;
  surface: string;
  warning: string;
  tones: string[];
  font: string;
}

const palettes = new Map<Theme, Palette>();

export function paletteOf(theme: Theme): Palette {
  const known = palettes.get(theme);
  if (known) return known;
  const probe = document.body.appendChild(document.createElement('span'));
  probe.dataset.theme = theme;
  const colour = (name: string): string => {
    probe.style.color = `var(--${name})`;
    return getComputedStyle(probe).color;
  };
  const palette = {
    ink: colour('ink'),
    muted: colour('muted'),
    rule: colour('rule'),
    outline: colour('outline'),
    surface: colour('surface'),
    warning: colour('warning'),
    tones: Array.from({ length: TONES }, (_, tone) => colour(`tone-${tone}`)),
    font: getComputedStyle(probe).fontFamily,
  };
  probe.remove();
  palettes.set(theme, palette);
  return palette;
}

/** In units of the line's width. */
const DASHES = [[], [3.5, 2], [1, 1.6], [5, 1.6, 1, 1.6], [7, 2.5], [3, 1.6, 1, 1.6, 1, 1.6]];
const REFERENCE_DASHES = [[5, 4], [1.5, 3], [9, 3, 1.5, 3], []];
const SYMBOLS = ['circle', 'square', 'diamond', 'triangle-up', 'triangle-down', 'cross'] as const;

/** How one series is drawn. The legend and the chart both follow this. */
export interface Stroke {
  /** Undefined for a grey reference line. */
  tone?: number;
  width: number;
  dash: number[];
  symbol: (typeof SYMBOLS)[number];
  /** Other lines lie on top of it, so it is a pale band. */
  covered?: boolean;
}

/** The height of a line at x, between its points too. Null where it is not drawn. */
function heightOf({ x: xs, y, style }: Series, x: number): number | null {
  const i = xs.findIndex((at) => Number(at) >= x);
  if (xs[i] === x) return y[i];
  const [from, to] = [y[i - 1] ?? null, y[i] ?? null];
  if (from === null || to === null) return null;
  return style === 'steps'
    ? from
    : from + ((to - from) * (x - Number(xs[i - 1]))) / (Number(xs[i]) - Number(xs[i - 1]));
}

/** Lines this close, in proportion, cannot be told apart. */
const TIE = 1e-3;
/** More bands around one line would blot out its neighbours. */
const MAX_BANDS = 4;

/** Whether two lines coincide wherever both are drawn. A pin starts as a copy, which is no tie to point out. */
function coincide(...pair: [Series, Series]): boolean {
  if (pair.some(({ style = 'line', pinned }) => pinned || !['line', 'dots', 'steps'].includes(style))) return false;
  const shared = new Set<number | string>();
  for (const [{ x, y }, other] of [pair, pair.toReversed()]) {
    for (const [i, own] of y.entries()) {
      const height = heightOf(other, Number(x[i]));
      if (own === null || height === null) continue;
      if (Math.abs(own - height) > TIE * Math.abs(own)) return false;
      shared.add(x[i]);
    }
  }
  return shared.size > 1;
}

/** Series differ in dash as well as in colour, as projectors and printers lose colour. */
export function strokesOf(series: Series[]): Stroke[] {
  let [lines, references] = [0, 0];
  const strokes = series.map(({ reference, tone = lines, style }, i): Stroke => {
    if (reference && (style === 'area' || style === 'blocks')) return { width: 0, dash: [], symbol: 'circle' };
    if (style === 'blocks') return { tone: tone % TONES, width: 0, dash: [], symbol: 'square' };
    if (reference) {
      const dash = REFERENCE_DASHES[references++ % REFERENCE_DASHES.length];
      return { width: 1.25, dash: style === 'points' ? [] : dash, symbol: 'circle' };
    }
    const width = series[i].pinned || style === 'steps' ? 1.75 : 2.25;
    const dash = style === 'points' || style === 'bars' ? [] : DASHES[lines++ % DASHES.length];
    // A pin's series share its colour, so their markers must tell them apart.
    const kin = series[i].pinned ? series.slice(0, i).filter((other) => other.pinned && other.tone === tone).length : 0;
    const symbol = SYMBOLS[(tone + kin) % SYMBOLS.length];
    return { tone: tone % TONES, width, dash: dash.map((length) => length * width), symbol };
  });
  // A line shows on both sides of each one that is drawn over it.
  return strokes.map((stroke, i) => {
    const above = series.slice(i + 1).filter((other) => coincide(series[i], other)).length;
    return above > 0
      ? { ...stroke, width: stroke.width + 4 * Math.min(above, MAX_BANDS), dash: [], covered: true }
      : stroke;
  });
}

export function colourOf(colour: number | string): string {
  return `var(--${typeof colour === 'number' ? `tone-${colour}` : colour})`;
}

export function fillOpacity({ style, reference }: Pick<Series, 'style' | 'reference'>): number {
  if (style === 'bars') return reference ? 0.35 : 0.72;
  if (style === 'blocks') return reference ? 0.22 : 0.85;
  return style === 'area' ? 0.14 : 1;
}

/** The corners of Plotly's markers, as x and y in turn, for a size of 2. */
const OUTLINES = {
  square: [-1, -1, 1, -1, 1, 1, -1, 1],
  diamond: [0, -1.3, 1.3, 0, 0, 1.3, -1.3, 0],
  'triangle-up': [0, -1, 1.15, 0.5, -1.15, 0.5],
  'triangle-down': [0, 1, 1.15, -0.5, -1.15, -0.5],
  cross: [-1, -3, 1, -3, 1, -1, 3, -1, 3, 1, 1, 1, 1, 3, -1, 3, -1, 1, -3, 1, -3, -1, -1, -1].map((part) => 0.4 * part),
};

export function markerPath(symbol: Stroke['symbol'], { x, y }: { x: number; y: number }, size: number): string {
  const r = size / 2;
  if (symbol === 'circle') return `M${x - r} ${y}a${r} ${r} 0 1 0 ${size} 0a${r} ${r} 0 1 0 ${-size} 0z`;
  return `M${OUTLINES[symbol].map((part, i) => (i % 2 === 0 ? x : y) + r * part).join(' ')}z`;
}

/** The tones that stand out against a surface's blues and greens. */
export function surfaceLineTone(index: number): number {
  return [1, 3, 4][index % 3];
}

export function withAlpha(colour: string, alpha: number): string {
  return colour.replace(/^rgb\((.*)\)$/, `rgba($1, ${alpha})`);
}

/** Halfway to the background. It is opaque, so that nested bands keep their own hues. */
export function paled(colour: string, { surface }: Palette): string {
  const ground = surface.match(/[\d.]+/g) ?? [];
  let channel = 0;
  return colour.replace(/[\d.]+/g, (level) => String(Math.round((Number(level) + Number(ground[channel++])) / 2)));
}
