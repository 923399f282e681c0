import type { ChartPanel, Panel, Picture, Series } from '../../models/core';
import { sameJson } from '../paths';

/** The picture with each series' tone settled, so that what is laid over it changes no colour. */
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

function withPinnedChart(panel: ChartPanel, name: string, pinned: ChartPanel): ChartPanel {
  const tone = 1 + Math.max(0, ...panel.series.map((series) => series.tone ?? 0));
  const curves = pinned.series.filter((series) => !series.reference && !series.simulatedOnly);
  const differing = curves.filter((series) => !panel.series.some(({ x, y }) => sameJson([x, y], [series.x, series.y])));
  const kept = differing.map(
    ({ source: _source, ...series }): Series => ({
      ...series,
      name: curves.length > 1 ? `${name}: ${series.name}` : name,
      style: series.style === 'bars' ? 'dots' : series.style === 'area' ? 'line' : series.style,
      tone,
      pinned: true,
    }),
  );
  const point = pinned.marks?.find((mark) => mark.current);
  return {
    ...panel,
    series: [...panel.series, ...kept],
    marks: [...(panel.marks ?? []), ...(point ? [{ x: point.x, y: point.y, label: name }] : [])],
  };
}

/** The picture with the pinned scenarios' curves and operating points on its charts, under the pins' names. */
export function withPins(picture: Picture, pins: { name: string; picture?: Picture }[]): Picture {
  const panels = picture.panels.map((panel, i) =>
    pins.reduce((result, pin) => {
      const pinned = pin.picture?.panels[i];
      const alike = result.kind === 'chart' && pinned?.kind === 'chart' && pinned.x.label === result.x.label;
      return alike ? withPinnedChart(result, pin.name, pinned) : result;
    }, panel),
  );
  return { ...picture, panels };
}
