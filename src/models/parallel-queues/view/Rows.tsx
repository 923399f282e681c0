import type { ReactElement } from 'react';
import { Arrow, Label, Part, PLACE_WIDTH, type Point, Queue, Server, toneStyle } from '#diagram-kit';
import { LISTED, type ParallelSnapshot } from '../simulator/run';
import { HEAD, type Layout, PLACES, SERVER_X, TAIL } from './layout';

interface RowsProps {
  snapshot: ParallelSnapshot;
  layout: Layout;
  /** The colour of "idle", set while a customer waits elsewhere. */
  idleTone?: number;
}

/** Where a queue of this length ends. */
function endOf(length: number): number {
  return length === 0 ? SERVER_X + 17 : HEAD - Math.min(length - 1, PLACES) * PLACE_WIDTH;
}

export function Rows({ snapshot, layout: { rows, yOf, height }, idleTone }: RowsProps): ReactElement {
  return (
    <g>
      {rows.map((queue) => {
        const [{ count, reported }, y] = [snapshot.queues[queue], yOf(queue)];
        return (
          <g key={queue}>
            <Part of={['queues', 'alpha']}>
              <Queue x={HEAD} y={y} places={PLACES} height={height} />
            </Part>
            <Part of={['queues', 'mu']}>
              <Server x={SERVER_X} y={y} radius={height / 2 + 1} busy={count > 0} />
            </Part>
            {(count === 0 || count > LISTED.customers) && (
              <Label
                x={418}
                y={y}
                anchor="end"
                voice={count > 0 || idleTone !== undefined ? 'strong' : 'quiet'}
                tone={count > 0 ? 0 : idleTone}
              >
                {count > 0 ? count : 'idle'}
              </Label>
            )}
            {reported !== null && (
              <Part of="staleness">
                <path
                  d={`M${endOf(reported)} ${y - height / 2}v${height}`}
                  stroke="var(--mark)"
                  strokeWidth={3.5}
                  style={toneStyle(3)}
                />
              </Part>
            )}
          </g>
        );
      })}
    </g>
  );
}

interface MovesProps {
  layout: Layout;
  movedFrom: number | null;
  /** The ring passes through queues that are not drawn. */
  open: boolean;
}

/** Rows thinner than this have no space for an arrow between them. */
const MIN_GAP = 10;

export function Moves({ layout: { rows, yOf, height, top, bottom }, movedFrom, open }: MovesProps): ReactElement {
  const [x, side, last] = [TAIL + 30, TAIL - 14, rows.length - 1];
  const [first, end] = [yOf(0) - height / 2, yOf(last) + height / 2];
  const roomy = yOf(1) - yOf(0) - height >= MIN_GAP;
  // The last queue's move closes the ring, round the left of all the others.
  const round: Point[] = [
    [x, end],
    [x, bottom + 8],
    [side, bottom + 8],
    [side, top - 16],
    [x, top - 16],
    [x, first - 1],
  ];
  const down = (queue: number): Point[] =>
    roomy
      ? [yOf(queue) + height / 2, yOf(queue + 1) - height / 2 - 1].map((y) => [x, y])
      : [yOf(queue) + 1, yOf(queue + 1) - 1].map((y) => [TAIL + 9, y]);
  return (
    <g>
      {rows.map((queue) => (
        <Arrow
          key={queue}
          points={queue === last ? round : down(queue)}
          radius={8}
          dashed={queue === last && open}
          tone={2}
          width={movedFrom === queue ? 3 : 1.25}
        />
      ))}
    </g>
  );
}
