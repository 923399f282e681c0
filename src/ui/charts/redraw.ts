import { useMemo, useRef } from 'react';
import { type ChartPanel, isSmoothLine, type Series } from '#framework';
import { sameJson } from '#scenario/paths';
import { type Plot, withRanges } from './geometry/ranges';

// Many sliders move only the operating point. Plotly then keeps the fine curves, and need not redraw.

interface Curves {
  /** The panel whose curves Plotly is to draw. */
  plotted: Plot;
  /** The draft that `plotted` refined. A draft like it needs no redraw. */
  draftOfPlotted?: Plot;
  lastDraft?: Plot;
}

function currentX({ marks }: ChartPanel): unknown {
  return marks?.find(({ current }) => current)?.x;
}

/** A curve without the points that were added so that it passes through an operating point. */
function bareCurve({ against: _against, set: _set, ...series }: Series, added: unknown[]): object {
  if (!isSmoothLine(series)) return series;
  const kept = (_: unknown, i: number): boolean => !added.includes(series.x[i]);
  return { ...series, x: series.x.filter(kept), y: series.y.filter(kept) };
}

/** Whether Plotly would draw two panels alike. */
function drawnAlike(a: Plot, b: Plot): boolean {
  if (a === b) return true;
  if (a.kind === 'field' || b.kind === 'field') {
    const ignored = { current: null, against: null, set: null };
    return sameJson({ ...a, ...ignored }, { ...b, ...ignored });
  }
  const added = [currentX(a), currentX(b)];
  const [first, second] = [a, b].map(({ x, y, series }) => [x, y, series.map((one) => bareCurve(one, added))]);
  return sameJson(first, second);
}

/** The curves to plot once `panel` has arrived. `draft` says that a finer panel is on its way. */
export function nextCurves(before: Curves | undefined, panel: Plot, draft: boolean): Curves {
  const lastDraft = draft ? panel : undefined;
  if (!before) return { plotted: panel, lastDraft };
  const { plotted, draftOfPlotted } = before;
  const unchanged = drawnAlike(plotted, panel) || (draft && draftOfPlotted && drawnAlike(draftOfPlotted, panel));
  if (unchanged) return { plotted, draftOfPlotted, lastDraft };
  return { plotted: panel, draftOfPlotted: draft ? undefined : before.lastDraft, lastDraft };
}

/** The newest panel, and the one whose curves are plotted for it. Both have ranges on their axes. */
export function usePlotted<P extends Plot>(given: P, draft: boolean): { newest: P; plotted: P } {
  const last = useRef<Curves>(undefined);
  const newest = useMemo(() => withRanges(given), [given]);
  return useMemo(() => {
    last.current = nextCurves(last.current, newest, draft);
    return { newest, plotted: last.current.plotted as P };
  }, [newest, draft]);
}
