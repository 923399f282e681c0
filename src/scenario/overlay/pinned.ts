import {
  type Axis,
  type ChartPanel,
  type FieldPanel,
  isSmoothLine,
  joinNotes,
  type Mark,
  type Panel,
  type Picture,
  type Series,
} from '#framework';

type Plot = ChartPanel | FieldPanel;

/** Gives each series an explicit tone, so that overlays change no colour. */
export function withTones(picture: Picture): Picture {
  const panels = picture.panels.map((panel): Panel => {
    if (panel.kind !== 'chart') return panel;
    let next = 0;
    const toned = (series: Series): Series => {
      if (series.reference) return series;
      const tone = series.tone ?? next;
      next = Math.max(next, tone + 1);
      return { ...series, tone };
    };
    return { ...panel, series: panel.series.map(toned) };
  });
  return { ...picture, panels };
}

/** A pinned series is never filled, as it would hide the present one. */
function pinnedStyle({ style, x }: Series): Series['style'] {
  if (style === 'bars') return typeof x[0] === 'string' ? 'points' : 'dots';
  return style === 'area' ? 'line' : style;
}

/** An axis that keeps a pinned curve in view as the present one shrinks. */
function spanning(axis: Axis, { range: other }: Axis): Axis {
  const { range } = axis;
  return range && other ? { ...axis, range: [Math.min(range[0], other[0]), Math.max(range[1], other[1])] } : axis;
}

function sameAxes(a: Plot, b: Plot): boolean {
  return a.x.id === b.x.id && a.y.id === b.y.id;
}

/** Numbers that differ only by rounding have the same key. */
function keyOf(value: number | string | null): unknown {
  return typeof value === 'number' ? value.toPrecision(9) : value;
}

/** Whether `series` would lie on `drawn`. Two grids of one curve may differ in a few points, such as the operating point. */
function liesOn(series: Series, drawn: Series): boolean {
  const points = new Set(drawn.x.map((x, i) => `${keyOf(x)} ${keyOf(drawn.y[i])}`));
  const apart = series.x.filter((x, i) => !points.has(`${keyOf(x)} ${keyOf(series.y[i])}`));
  const xs = new Set(drawn.x.map(keyOf));
  return apart.length <= (isSmoothLine(series) ? 2 : 0) && !apart.some((x) => xs.has(keyOf(x)));
}

/** Adds a pin's point. Pins in one place share a marker. */
function withPoint<P extends Mark>(points: P[], point: P): P[] {
  const at = points.findIndex(({ x, y, label }) => label && keyOf(x) === keyOf(point.x) && keyOf(y) === keyOf(point.y));
  return at < 0 ? [...points, point] : points.with(at, { ...points[at], label: `${points[at].label}, ${point.label}` });
}

/** How a figure names the present scenario's curve among others, which would be false of a pin's. */
const AS_PRESENT = / \(present\)|, as set now/;

function withPinnedChart(panel: ChartPanel, name: string, pinned: ChartPanel): ChartPanel {
  const tone = 1 + Math.max(0, ...panel.series.map((series) => series.tone ?? 0));
  const curves = pinned.series.filter((series) => !series.reference && !series.simulatedOnly);
  const differing = curves.filter((series) => !panel.series.some((drawn) => !drawn.reference && liesOn(series, drawn)));
  const caveat = pinned.y.approximate && !panel.y.approximate ? ' (approximate)' : '';
  const kept = differing.map(
    ({ against: _against, ...series }): Series => ({
      ...series,
      name: (curves.length > 1 ? `${name}: ${series.name.replace(AS_PRESENT, '')}` : name) + caveat,
      style: pinnedStyle(series),
      tone,
      pinned: true,
    }),
  );
  const point = pinned.marks?.find((mark) => mark.current);
  return {
    ...panel,
    y: spanning(panel.y, pinned.y),
    series: [...panel.series, ...kept],
    marks: point ? withPoint(panel.marks ?? [], { x: point.x, y: point.y, label: name }) : panel.marks,
  };
}

/** The panel with a pin drawn on it, or undefined if the pin's panel does not fit it. */
function withPin(panel: Panel, name: string, pinned: Panel | undefined): Panel | undefined {
  if (panel.kind === 'chart' && pinned?.kind === 'chart' && sameAxes(panel, pinned))
    return withPinnedChart(panel, name, pinned);
  if (panel.kind === 'field' && pinned?.kind === 'field' && sameAxes(panel, pinned) && pinned.current)
    return { ...panel, pins: withPoint(panel.pins ?? [], { ...pinned.current, label: name }) };
}

/** The picture with the pinned scenarios' curves and operating points on its charts, under the pins' names. */
export function withPins(picture: Picture, pins: { name: string; picture?: Picture }[]): Picture {
  const missing = new Set(picture.panels.some(({ kind }) => kind === 'chart' || kind === 'field') ? pins : []);
  const panels = picture.panels.map((panel, i) =>
    pins.reduce((result, pin) => {
      const pinned = withPin(result, pin.name, pin.picture?.panels[i]);
      if (pinned) missing.delete(pin);
      return pinned ?? result;
    }, panel),
  );
  const notes = [...missing].map(({ name, picture: own }) => {
    if (!own) return `“${name}” has no answer in this figure.`;
    return own.panels.some(({ kind }) => kind === 'chart')
      ? `“${name}” is not drawn, as its figure has a different axis.`
      : `“${name}” has no point on this figure.`;
  });
  return { panels, ...joinNotes(picture.note, ...notes) };
}
