import type { Point } from '#diagram-kit';
import { GATE, type Layout, type Path, type Size, type StationSize } from './geometry';
import type { Graph, Link } from './graph';

/** Keeps the two directions between a pair of stations apart. */
const OFFSET = 5;

/**
 * For a network too large for layers: stations in their listed order, in rows that run to and fro so that a chain stays
 * joined. Links between neighbours are straight, and the others follow the gutters.
 */
export function gridLayout({ nodes, links }: Graph, station: StationSize, room: number, roomy = station.full): Layout {
  const gap: Size = roomy ? { width: 56, height: 56 } : { width: 18, height: 22 };
  const margin = gap.width / 2 + 2 * OFFSET;
  const [stepX, stepY] = [station.width + gap.width, station.height + gap.height];
  const most = Math.max(Math.floor((room - 2 * margin + gap.width) / stepX), 1);
  const rows = Math.ceil(nodes.length / most);
  const columns = Math.ceil(nodes.length / rows);
  const cellOf = (node: number): { row: number; column: number } => {
    const index = nodes.indexOf(node);
    const row = Math.floor(index / columns);
    return { row, column: row % 2 === 0 ? index % columns : columns - 1 - (index % columns) };
  };
  const centreOf = (node: number): Point => {
    const { row, column } = cellOf(node);
    return [margin + station.width / 2 + column * stepX, margin + station.height / 2 + row * stepY];
  };

  const pathOf = (link: Link): Path => {
    const [[x, y], [toX, toY]] = [centreOf(link.from), centreOf(link.to)];
    const [start, end] = [link.from, link.to].map((node) => (node < 0 ? GATE : station));
    const [across, down] = [Math.round((toX - x) / stepX), Math.round((toY - y) / stepY)];
    const labelled = (points: Point[], label: Point): Path => ({ ...link, points, ...(roomy && { label }) });
    if (down === 0 && Math.abs(across) === 1) {
      const offset = y - across * OFFSET;
      const ends: Point[] = [
        [x + (across * start.width) / 2, offset],
        [toX - (across * end.width) / 2, offset],
      ];
      return labelled(ends, [(x + toX) / 2, offset - across * 13]);
    }
    // Downward links leave by the bottom and enter by the top; those within a row dip below it.
    const leaves = down < 0 ? -1 : 1;
    const enters = down > 0 ? -1 : 1;
    const offset = (down === 0 ? Math.sign(across) : leaves) * OFFSET;
    const tail: Point = [x + 2 * offset, y + (leaves * start.height) / 2];
    const head: Point = [toX + 2 * offset, toY + (enters * end.height) / 2];
    if (across === 0 && Math.abs(down) === 1) return labelled([tail, head], [x + 6 * offset, (y + toY) / 2]);
    const [first, last] = [y + (leaves * stepY) / 2 - offset / 2, toY + (enters * stepY) / 2 - offset / 2];
    const aisle = x + ((across > 0 ? 1 : -1) * stepX) / 2 + offset / 2;
    const detour: Point[] = [
      [aisle, first],
      [aisle, last],
    ];
    return { ...link, points: [tail, [tail[0], first], ...(Math.abs(down) > 1 ? detour : []), [head[0], last], head] };
  };

  return {
    width: 2 * margin + columns * stepX - gap.width,
    height: margin + rows * stepY - gap.height / 3,
    centres: new Map(nodes.map((node) => [node, centreOf(node)])),
    paths: links.map(pathOf),
    station,
  };
}
