import type { ReactElement } from 'react';
import { MAX_JOBS_LISTED } from '#simulation/station/snapshot';
import { Arrow, type Point, Server } from '..';

export const MIDDLE = 86;
export const CENTRE = 318;
/** The x at which the flow splits before the servers, and at which it merges after them. */
export const [FORK, JOIN] = [246, 378];

/** Up to this many servers are drawn in a column. More are drawn in a grid, with this many to a row. */
const MAX_IN_LINE = 4;
const GRID_STEP = 22;

export function serverPoint(servers: number, server: number): Point {
  if (servers <= MAX_IN_LINE) return [CENTRE, MIDDLE + (server - (servers - 1) / 2) * 36];
  const rows = Math.ceil(Math.min(servers, MAX_JOBS_LISTED) / MAX_IN_LINE);
  const [column, row] = [server % MAX_IN_LINE, Math.floor(server / MAX_IN_LINE)];
  return [CENTRE + (column - (MAX_IN_LINE - 1) / 2) * GRID_STEP, MIDDLE + (row - (rows - 1) / 2) * GRID_STEP];
}

function inletTo(x: number, y: number): Point[] {
  const bends: Point[] =
    y === MIDDLE
      ? []
      : [
          [FORK + 14, MIDDLE],
          [x - 20, y],
        ];
  return [[FORK, MIDDLE], ...bends, [x, y]];
}

export function Servers({ servers, busy }: { servers: number; busy: number[] }): ReactElement {
  const shown = Array.from({ length: Math.min(servers, MAX_JOBS_LISTED) }, (_, server) => ({
    server,
    point: serverPoint(servers, server),
  }));
  const inColumn = servers <= MAX_IN_LINE;
  const [left, top] = serverPoint(servers, 0).map((coordinate) => coordinate - 14);
  const wires = inColumn
    ? shown.map(({ point: [x, y] }) => `M${x + 15} ${y}C${x + 42} ${y} ${JOIN - 26} ${MIDDLE} ${JOIN} ${MIDDLE}`)
    : [`M${2 * CENTRE - left} ${MIDDLE}H${JOIN}`];
  const inlets = inColumn ? shown.map(({ point: [x, y] }): Point => [x - 17, y]) : [[left - 2, MIDDLE] as const];
  return (
    <g>
      {!inColumn && (
        <rect
          className="scene-hairline"
          x={left}
          y={top}
          width={2 * (CENTRE - left)}
          height={2 * (MIDDLE - top)}
          rx={10}
        />
      )}
      {inlets.map(([x, y]) => (
        <Arrow key={y} points={inletTo(x, y)} />
      ))}
      <path className="scene-arrow" d={wires.join('')} />
      {shown.map(({ server, point: [x, y] }) => (
        <Server key={server} x={x} y={y} radius={inColumn ? 15 : 9} busy={busy.includes(server)} />
      ))}
    </g>
  );
}
