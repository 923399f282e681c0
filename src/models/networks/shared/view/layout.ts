import { Graph as LayeredGraph, layout as runDagre } from '@dagrejs/dagre';
import type { Point } from '#diagram-kit';
import { CARD, GATE, type Layout, loopAt, type Size, type StationSize, TILE, withNotes } from './geometry';
import type { Graph } from './graph';
import { gridLayout } from './grid-layout';

const MAX_LAYERED_NODES = 16;
/** A diagram's height where the page sets no limit. It is doubled if the width is under NARROW. */
const USUAL_HEIGHT = 420;
const NARROW = 520;
/** The smallest scale at which text is legible, and the smallest at which it is comfortable. */
export const MIN_SCALE = 0.78;
const GOOD_SCALE = 0.88;
const MAX_DRAFT_SCALE = 1.3;

const SPACINGS = {
  wide: { nodesep: 30, edgesep: 14, ranksep: 40, margin: 10, label: { width: 40, height: 16 } },
  labelled: { nodesep: 24, edgesep: 12, ranksep: 22, margin: 12, label: { width: 32, height: 20 } },
  tight: { nodesep: 8, edgesep: 12, ranksep: 22, margin: 3, label: undefined },
};
type Spacing = (typeof SPACINGS)[keyof typeof SPACINGS];

function layered({ nodes, links, loops }: Graph, station: StationSize, spacing: Spacing, rankdir: 'LR' | 'TB'): Layout {
  const { margin, label, nodesep, ...gaps } = spacing;
  const loop = loops.length === 0 ? 0 : label ? 16 : 12;
  const graph = new LayeredGraph();
  graph.setGraph({
    ...gaps,
    rankdir,
    nodesep: Math.max(nodesep, loop + 6),
    marginx: margin + (label ? loop : 0),
    marginy: margin + loop,
  });
  // Ids that look like numbers would be visited in numerical order, which decides the links that point backwards.
  const idOf = (node: number): string => `node ${node}`;
  for (const node of nodes) graph.setNode(idOf(node), { ...(node < 0 ? GATE : station) });
  for (const { from, to } of links) graph.setEdge(idOf(from), idOf(to), { ...label, labelpos: 'c' });
  runDagre(graph);
  const pointOf = ({ x = 0, y = 0 }: { x?: number; y?: number }): Point => [x, y];
  const paths = links.map((link) => {
    const edge = graph.edge(idOf(link.from), idOf(link.to));
    return { ...link, points: edge.points.map(pointOf) as Point[], ...(label && { label: pointOf(edge) }) };
  });
  // dagre's own size leaves out the links that have no label.
  const { width = 0, height = 0 } = graph.graph();
  const corners = paths.flatMap(({ points }) => points);
  const [left, top] = [0, 1].map((axis) => Math.min(0, ...corners.map((point) => point[axis] - margin)));
  const shifted = ([x, y]: Point): Point => [x - left, y - top];
  return {
    width: Math.max(width, ...corners.map(([x]) => x + margin)) - left,
    height: Math.max(height, ...corners.map(([, y]) => y + margin)) - top,
    centres: new Map(nodes.map((node) => [node, shifted(pointOf(graph.node(idOf(node))))])),
    paths: paths.map((path) => ({
      ...path,
      points: path.points.map(shifted),
      label: path.label && shifted(path.label),
    })),
    station,
  };
}

/** The left-to-right and top-to-bottom layouts. There are none if the network is too large for dagre. */
function bothWays(graph: Graph, station: StationSize, spacing: Spacing): Layout[] {
  if (graph.nodes.length > MAX_LAYERED_NODES) return [];
  return (['LR', 'TB'] as const).map((rankdir) => layered(graph, station, spacing, rankdir));
}

export interface FittedLayout extends Layout {
  scale: number;
  /** Whether it is larger than the available space. */
  scrolls: boolean;
}

function fitted({ loops }: Graph, layout: Layout, scale: number, scrolls: boolean): FittedLayout {
  const paths = [...layout.paths, ...loops.map((i) => loopAt(i, layout.centres.get(i) as Point, layout.station))];
  return { ...layout, paths, scale, scrolls };
}

/** The first of two, unless it is small and the second is larger. */
function better([first, second]: Layout[], scaleOf: (layout: Layout) => number): Layout {
  return scaleOf(first) >= Math.min(scaleOf(second), GOOD_SCALE) ? first : second;
}

/** From the most detailed to the most compact. Each is computed only if those before it do not fit. */
function* candidates(graph: Graph, { width, height }: Size, notes: number): Generator<Layout[]> {
  const [card, tile] = [withNotes(CARD, notes), withNotes(TILE, notes)];
  for (const [station, spacing] of [
    [card, SPACINGS.wide],
    [tile, SPACINGS.labelled],
    [tile, SPACINGS.tight],
  ] as const) {
    // dagre is slow, so it is skipped if the stations and their gaps alone would not fit.
    const each = (station.width + spacing.ranksep + (spacing.label?.width ?? 0)) * (station.height + spacing.nodesep);
    const stations = graph.nodes.filter((node) => node >= 0).length;
    if (stations * each * MIN_SCALE ** 2 <= width * height) yield bothWays(graph, station, spacing);
  }
  for (const station of [card, tile]) {
    yield [GOOD_SCALE, MIN_SCALE].map((scale) => gridLayout(graph, station, width / scale));
  }
}

/** The most detailed layout that is legible in this many pixels, over a `foot` kept free for the legend. */
export function layoutOf(graph: Graph, room: Size, foot = 0, notes = 0): FittedLayout {
  const bounded = Number.isFinite(room.height);
  const height = bounded ? room.height : USUAL_HEIGHT * (room.width < NARROW ? 2 : 1);
  const largest = Math.max(1.45, room.width / 700);
  const scaleOf = (layout: Layout): number =>
    Math.min(room.width / layout.width, height / (layout.height + foot), largest);
  for (const pair of candidates(graph, { width: room.width, height }, notes)) {
    const layout = pair.length > 0 && better(pair, scaleOf);
    if (layout && scaleOf(layout) >= MIN_SCALE) return fitted(graph, layout, scaleOf(layout), false);
  }
  const tall = gridLayout(graph, withNotes(TILE, notes), room.width / GOOD_SCALE);
  return fitted(graph, tall, Math.min(room.width / tall.width, 1), bounded);
}

/** The editor's layout. Every arrow keeps space for its label, even if the picture must then scroll. */
export function draftLayoutOf(graph: Graph, room: Size, notes: number): FittedLayout {
  const tile = withNotes(TILE, notes);
  const scaleOf = ({ width, height }: Layout): number =>
    Math.min(room.width / width, room.height / height, MAX_DRAFT_SCALE);
  const pair = bothWays(graph, tile, SPACINGS.labelled);
  if (pair.length === 0) return fitted(graph, gridLayout(graph, tile, room.width - 20, true), 1, true);
  const layout = better(pair, scaleOf);
  return fitted(graph, layout, Math.max(scaleOf(layout), MIN_SCALE), scaleOf(layout) < MIN_SCALE);
}
