import { Graph as LayeredGraph, layout as runDagre } from '@dagrejs/dagre';
import type { Point } from '../../../../diagram-kit';
import { CARD, GATE, type Layout, loopAt, type Size, TILE } from './geometry';
import type { Graph } from './graph';
import { gridLayout } from './grid-layout';

const MOST_LAYERED_NODES = 16;
const FLOW_LABEL = { width: 34, height: 16 };
/** In running text a diagram takes this height, or more where it is narrow. */
const USUAL_HEIGHT = 420;
const NARROW = 520;
/** Kept free for the legend, before magnification. */
const FOOT = 24;
/** Type is legible from this magnification, and comfortable from the next. */
export const LEAST_SCALE = 0.68;
const GOOD_SCALE = 0.85;

function layered({ nodes, links, loops }: Graph, station: Size, rankdir: 'LR' | 'TB'): Layout {
  const graph = new LayeredGraph();
  graph.setGraph({
    rankdir,
    nodesep: station === CARD ? 30 : 18,
    edgesep: 14,
    ranksep: station === CARD ? 40 : 24,
    marginx: loops.length > 0 ? 30 : 8,
    marginy: loops.length > 0 ? 26 : 10,
  });
  // Ids that look like numbers would be visited in numerical order, which decides the links that point backwards.
  const idOf = (node: number): string => `node ${node}`;
  for (const node of nodes) graph.setNode(idOf(node), { ...(node < 0 ? GATE : station) });
  for (const { from, to } of links) graph.setEdge(idOf(from), idOf(to), { ...FLOW_LABEL, labelpos: 'c' });
  runDagre(graph);
  const pointOf = ({ x = 0, y = 0 }: { x?: number; y?: number }): Point => [x, y];
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    centres: new Map(nodes.map((node) => [node, pointOf(graph.node(idOf(node)))])),
    paths: links.map((link) => {
      const edge = graph.edge(idOf(link.from), idOf(link.to));
      return { ...link, points: edge.points.map(pointOf), label: pointOf(edge) };
    }),
    station,
  };
}

export interface FittedLayout extends Layout {
  scale: number;
  /** It is taller than its room. */
  scrolls: boolean;
}

/** From the most detailed to the most compact. Each is computed only if those before it do not fit. */
function* candidates(graph: Graph, width: number): Generator<Layout[]> {
  for (const station of [CARD, TILE]) {
    if (graph.nodes.length <= MOST_LAYERED_NODES) yield [layered(graph, station, 'LR'), layered(graph, station, 'TB')];
    yield [GOOD_SCALE, LEAST_SCALE].map((scale) => gridLayout(graph, station, width / scale));
  }
}

/** The most detailed layout that is legible in this many pixels. */
export function layoutOf(graph: Graph, room: Size): FittedLayout {
  const bounded = Number.isFinite(room.height);
  const height = bounded ? room.height : USUAL_HEIGHT * (room.width < NARROW ? 2 : 1);
  const largest = Math.max(1.45, room.width / 700);
  const scaleOf = (layout: Layout): number =>
    Math.min(room.width / layout.width, height / (layout.height + FOOT), largest);
  const fitted = (layout: Layout, scale: number, scrolls: boolean): FittedLayout => ({
    ...layout,
    paths: [...layout.paths, ...graph.loops.map((i) => loopAt(i, layout.centres.get(i) as Point, layout.station))],
    scale,
    scrolls,
  });
  for (const [first, second] of candidates(graph, room.width)) {
    const better = scaleOf(first) >= Math.min(scaleOf(second), GOOD_SCALE) ? first : second;
    if (scaleOf(better) >= LEAST_SCALE) return fitted(better, scaleOf(better), false);
  }
  const tall = gridLayout(graph, TILE, room.width / GOOD_SCALE);
  return fitted(tall, Math.min(room.width / tall.width, 1), bounded);
}
