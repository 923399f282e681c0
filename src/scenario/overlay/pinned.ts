import { type Axis, type ChartPanel, joinNotes, type Panel, type Picture, type Series } from '#framework';
import { sameJson } from '../paths';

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

function sameAxes(a: ChartPanel, b: ChartPanel): boolean {
  return a.x.id === b.x.id && a.y.id === b.y.id;
}

function withPinnedChart(panel: ChartPanel, name: string, pinned: ChartPanel): ChartPanel {
  const tone = 1 + Math.max(0, ...panel.series.map((series) => series.tone ?? 0));
  const curves = pinned.series.filter((series) => !series.reference && !series.simulatedOnly);
  const differing = curves.filter((series) => !panel.series.some(({ x, y }) => sameJson([x, y], [series.x, series.y])));
  const caveat = pinned.y.approximate && !panel.y.approximate ? ' (approximate)' : '';
  const kept = differing.map(
    ({ against: _against, ...series }): Series => ({
      ...series,
      name: (curves.length > 1 ? `${name}: ${series.name}` : name) + caveat,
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
    marks: [...(panel.marks ?? []), ...(point ? [{ x: point.x, y: point.y, label: name }] : [])],
  };
}

/** The picture with the pinned scenarios' curves and operating points on its charts, under the pins' names. */
export function withPins(picture: Picture, pins: { name: string; picture?: Picture }[]): Picture {
  const missing = new Set(picture.panels.some(({ kind }) => kind === 'chart') ? pins : []);
  const panels = picture.panels.map((panel, i) =>
    pins.reduce((result, pin) => {
      const pinned = pin.picture?.panels[i];
      if (result.kind !== 'chart' || pinned?.kind !== 'chart' || !sameAxes(pinned, result)) return result;
      missing.delete(pin);
      return withPinnedChart(result, pin.name, pinned);
    }, panel),
  );
  const notes = [...missing].map(({ name, picture: own }) =>
    own ? `“${name}” is not drawn, as its figure has another axis.` : `“${name}” has no answer in this figure.`,
  );
  return { panels, ...joinNotes(picture.note, ...notes) };
}
