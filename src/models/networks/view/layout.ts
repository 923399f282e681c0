import { Graph as LayeredGraph, layout as runDagre } from '@dagrejs/dagre';
import type { Point } from '../../view';
import { CARD, GATE, type Layout, loopAt, TILE } from './geometry';
import type { Graph } from './graph';
import { gridLayout } from './grid-layout';

const MOST_LAYERED_NODES = 16;
const FLOW_LABEL = { width: 34, height: 16 };
/** The height, in pixels, that a diagram may take on a wide page. A narrow one scrolls anyway. */
const TALLEST = 400;
const NARROW = 520;
/** Type stays legible between these magnifications. */
const LEAST_SCALE = 0.68;
const MOST_SCALE = 1.45;

function layered({ nodes, links, loops }: Graph, rankdir: 'LR' | 'TB'): Layout {
  const graph = new LayeredGraph();
  graph.setGraph({
    rankdir,
    nodesep: 30,
    edgesep: 14,
    ranksep: 40,
    marginx: loops.length > 0 ? 30 : 8,
    marginy: loops.length > 0 ? 26 : 10,
  });
  // Ids that look like numbers would be visited in numerical order, which decides the links that point backwards.
  const idOf = (node: number): string => `node ${node}`;
  for (const node of nodes) graph.setNode(idOf(node), { ...(node < 0 ? GATE : CARD) });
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
    station: CARD,
  };
}

/** The most detailed layout that is legible in `room` pixels of width, and its magnification. */
export function layoutOf(graph: Graph, room: number): Layout & { scale: number } {
  const tallest = room < NARROW ? 2.5 * TALLEST : TALLEST;
  const scaled = (layout: Layout): Layout & { scale: number } => ({
    ...layout,
    paths: [...layout.paths, ...graph.loops.map((i) => loopAt(i, layout.centres.get(i) as Point, layout.station))],
    scale: Math.min(
      room / layout.width,
      Math.max(tallest / layout.height, layout.station === TILE ? 0.9 : 0),
      MOST_SCALE,
    ),
  });
  if (graph.nodes.length <= MOST_LAYERED_NODES) {
    const [across, down] = [scaled(layered(graph, 'LR')), scaled(layered(graph, 'TB'))];
    const better = across.scale >= Math.min(down.scale, 0.85) ? across : down;
    if (better.scale >= LEAST_SCALE) return better;
  }
  const cards = scaled(gridLayout(graph, CARD, room / 0.75));
  return cards.scale >= LEAST_SCALE ? cards : scaled(gridLayout(graph, TILE, room / 0.84));
}
