import type { Panel, Series } from '#framework';

/** A curve's simulated points are hidden with it. */
function isHidden({ name }: Series, hidden: string[]): boolean {
  return hidden.includes(name) || hidden.includes(name.replace(/, simulated$/, ''));
}

/** The panel without these curves' points and names. Each keeps its place, so the others keep their colours and dashes. */
export function withHidden<P extends Panel>(panel: P, hidden: string[] = []): P {
  if (panel.kind !== 'chart' || !panel.series.some((series) => isHidden(series, hidden))) return panel;
  const series = panel.series.map((each) =>
    isHidden(each, hidden) ? { ...each, name: '', y: each.y.map(() => null) } : each,
  );
  return { ...panel, series };
}

export function toggled(hidden: string[] = [], name: string): string[] | undefined {
  const next = hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name];
  return next.length > 0 ? next : undefined;
}
