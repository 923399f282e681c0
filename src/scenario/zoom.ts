import * as z from 'zod/mini';
import type { Axis } from '#framework';
import type { Convert } from './units';

const spanSchema = z
  .object({ axis: z.string(), dimension: z.optional(z.enum(['time', 'rate'])), from: z.number(), to: z.number() })
  .check(z.refine(({ from, to }) => from < to));
const coordinate = z.number().check(z.gte(-1000), z.lte(1000));
const pointSchema = z.object({ x: coordinate, y: coordinate, z: coordinate });

const panelSchema = z.partial(z.object({ x: spanSchema, y: spanSchema, eye: pointSchema, center: pointSchema }));

export const zoomsSchema = z.record(z.string().check(z.regex(/^\d$/)), panelSchema);

/** The part of a panel that is in view: a range of each axis, or a surface's camera. */
export type PanelZoom = z.infer<typeof panelSchema>;

/** By the panel's index in its figure. */
export type Zooms = z.infer<typeof zoomsSchema>;

type Axes = Record<'x' | 'y', Axis>;
export type Spans = Partial<Record<'x' | 'y', [number, number]>>;

const AXES = ['x', 'y'] as const;

/** The ranges to show. One that was chosen while the axis measured something else does not apply. */
export function spansOf(axes: Axes, zoom: PanelZoom = {}): Spans {
  const spans = AXES.flatMap((id) => {
    const span = zoom[id];
    return span?.axis === axes[id].id && !(axes[id].log && span.from <= 0) ? [[id, [span.from, span.to]]] : [];
  });
  return Object.fromEntries(spans);
}

/** Rounds a range to about a ten-thousandth of its width, which keeps a link short. */
function shortened([from, to]: [number, number]): { from: number; to: number } {
  const digits = Math.min(5 + Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / (to - from))), 17);
  return { from: Number(from.toPrecision(digits)), to: Number(to.toPrecision(digits)) };
}

export function zoomTo(axes: Axes, spans: Spans): PanelZoom {
  const zoomed = AXES.flatMap((id) => {
    const [span, { id: axis, dimension }] = [spans[id], axes[id]];
    return span && span[0] < span[1] ? [[id, { axis, ...(dimension && { dimension }), ...shortened(span) }]] : [];
  });
  return Object.fromEntries(zoomed);
}

/** The zooms with one panel's replaced. A panel that shows its whole chart has none. */
export function withZoom(zooms: Zooms | undefined, panel: number, zoom: PanelZoom): Zooms | undefined {
  const kept = Object.entries<PanelZoom>({ ...zooms, [panel]: zoom }).filter(
    ([, each]) => Object.keys(each).length > 0,
  );
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function rescaledZooms(zooms: Zooms, convert: Convert): Zooms {
  const rescaled = structuredClone(zooms);
  for (const span of Object.values(rescaled).flatMap(({ x, y }) => [x ?? [], y ?? []].flat())) {
    [span.from, span.to] = [span.from, span.to].map((end) => convert(end, span.dimension));
  }
  return rescaled;
}
