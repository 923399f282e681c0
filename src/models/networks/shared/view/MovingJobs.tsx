import type { ReactElement } from 'react';
import { toneStyle } from '#diagram-kit';
import { type Move, OUTSIDE } from '../simulator/moves';
import { type Layout, pointAlong } from './geometry';
import { SINK, SOURCE } from './graph';

/** A job's move is instantaneous, so it is animated afterwards, for the mean time that this many moves span. */
const MOVES_IN_FLIGHT = 3;

export function MovingJobs({ layout, moves, time }: { layout: Layout; moves: Move[]; time: number }): ReactElement {
  const flight =
    moves.length === 0 ? 0 : (MOVES_IN_FLIGHT * (time - (moves[0].id > 0 ? moves[0].time : 0))) / moves.length;
  return (
    <g>
      {moves.map((move) => {
        const fraction = (time - move.time) / flight;
        const [from, to] = [move.from === OUTSIDE ? SOURCE : move.from, move.to === OUTSIDE ? SINK : move.to];
        const path = fraction < 1 && layout.paths.find((drawn) => drawn.from === from && drawn.to === to);
        if (!path) return null;
        const [x, y] = pointAlong(path.points, Math.max(fraction, 0));
        if (move.lost) {
          return <path key={move.id} className="network-lost" d={`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`} />;
        }
        return (
          <circle
            key={move.id}
            className="network-traveller"
            style={toneStyle(move.jobClass)}
            cx={x}
            cy={y}
            r={layout.station.full ? 6.5 : 5}
          />
        );
      })}
    </g>
  );
}
