import type { ChartPanel, Series } from '#framework';
import { sameJson } from '#scenario/paths';
import { categoriesOf, type Plot } from './geometry/ranges';

// Plotly takes about a frame to redraw, and much longer for a surface. So it holds only curves and fields, and is
// asked again only when they differ. The operating point, and the drafts of a drag, are drawn over it.

export interface Following {
  /** What Plotly holds. */
  held: Plot;
  /** The newest panel is a draft that differs from it, and is sketched in its place. */
  sketching: boolean;
  /** The coarse picture that `held` refined. A draft like it needs no drawing. */
  draftOfHeld?: Plot;
  lastDraft?: Plot;
}

/** A shorter line may owe its shape to the operating point. */
const MIN_POINTS_OF_A_CURVE = 8;

function currentX({ marks }: ChartPanel): unknown {
  return marks?.find(({ current }) => current)?.x;
}

/** A curve without the points that were added so that it passes through an operating point. */
function bareCurve({ source: _source, ...series }: Series, added: unknown[]): object {
  if ((series.style ?? 'line') !== 'line' || series.x.length < MIN_POINTS_OF_A_CURVE) return series;
  const kept = (_: unknown, i: number): boolean => !added.includes(series.x[i]);
  return { ...series, x: series.x.filter(kept), y: series.y.filter(kept) };
}

/** Whether Plotly would draw two panels alike. */
function drawnAlike(a: Plot, b: Plot): boolean {
  if (a === b) return true;
  if (a.kind === 'field' || b.kind === 'field') {
    const ignored = { current: null, source: null };
    return sameJson({ ...a, ...ignored }, { ...b, ...ignored });
  }
  const added = [currentX(a), currentX(b)];
  const [first, second] = [a, b].map(({ x, y, series }) => [x, y, series.map((one) => bareCurve(one, added))]);
  return sameJson(first, second);
}

/** Whether a sketch of the panel fits the axes that Plotly has drawn. A surface's are sketched with it. */
function canSketch(held: Plot, panel: Plot, inSpace: boolean): boolean {
  if (inSpace) return true;
  if (!sameJson([held.x, held.y, categoriesOf(held)], [panel.x, panel.y, categoriesOf(panel)])) return false;
  if (panel.kind === 'chart') return !panel.series.some(({ error }) => error);
  const isGrid = panel.xs.length > 1 && panel.ys.length > 1;
  return isGrid && held.kind === 'field' && panel.z.range !== undefined && sameJson(held.z, panel.z);
}

/** How to show the next panel. `draft` says that a finer one is on its way. */
export function follow(before: Following | undefined, panel: Plot, draft: boolean, inSpace = false): Following {
  const lastDraft = draft ? panel : undefined;
  if (!before) return { held: panel, sketching: false, lastDraft };
  const { held, draftOfHeld } = before;
  if (drawnAlike(held, panel)) return { held, draftOfHeld, sketching: false, lastDraft };
  if (!draft) return { held: panel, sketching: false, draftOfHeld: before.lastDraft };
  if (draftOfHeld && drawnAlike(draftOfHeld, panel)) return { held, draftOfHeld, sketching: false, lastDraft };
  if (canSketch(held, panel, inSpace)) return { held, draftOfHeld, sketching: true, lastDraft };
  return { held: panel, sketching: false, lastDraft };
}
