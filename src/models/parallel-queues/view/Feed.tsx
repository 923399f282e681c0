import type { ReactElement } from 'react';
import { Arrow, Label, Part, useUnit } from '#diagram-kit';
import { type Dispatch, isStale, type ParallelParams } from '../parameters';
import { type Layout, TAIL } from './layout';

const BOX = { left: 16, width: 86, height: 44 };

function words(dispatch: Dispatch, choices: number): [string, string] {
  if (dispatch === 'sampled') return ['Shortest', `of ${choices}`];
  if (dispatch === 'shortest') return ['Shortest', 'queue'];
  return dispatch === 'round-robin' ? ['Round', 'robin'] : ['Least', 'work left'];
}

interface FeedProps {
  params: ParallelParams;
  layout: Layout;
  sentTo: number | null;
}

/** How arrivals reach the queues: each its own stream, or one stream through the dispatcher. */
export function Feed({ params, layout: { rows, yOf, top, bottom }, sentTo }: FeedProps): ReactElement {
  const quantity = useUnit();
  if (params.dispatch === 'random') {
    return (
      <Part of={['lambda', 'dispatch']}>
        {rows.map((queue) => (
          <Arrow key={queue} points={[BOX.left, TAIL - 2].map((x) => [x, yOf(queue)])} />
        ))}
      </Part>
    );
  }
  const [middle, right, centre] = [(top + bottom) / 2, BOX.left + BOX.width, BOX.left + BOX.width / 2];
  const [first, second] = words(params.dispatch, params.choices);
  return (
    <g>
      <Part of="lambda">
        <Arrow points={[20, middle - BOX.height / 2 - 2].map((y) => [centre, y])} />
      </Part>
      <Part of={['dispatch', 'choices']}>
        {rows.map((queue) => (
          <Arrow
            key={queue}
            points={[
              [right, middle],
              [right + 10, middle],
              [TAIL - 26, yOf(queue)],
              [TAIL - 2, yOf(queue)],
            ]}
            width={queue === sentTo ? 2.5 : 1}
            active={queue === sentTo}
          />
        ))}
        <rect
          className="scene-outline scene-solid"
          x={BOX.left}
          y={middle - BOX.height / 2}
          width={BOX.width}
          height={BOX.height}
          rx={10}
        />
        <Label x={centre} y={middle - 9}>
          {first}
        </Label>
        <Label x={centre} y={middle + 9}>
          {second}
        </Label>
      </Part>
      <Part of="staleness">
        {params.dispatch !== 'round-robin' && (
          <Label x={centre} y={middle + 36} voice="quiet">
            {isStale(params) ? `Δ = ${quantity(params.staleness, 'time', 3)}` : 'up to date'}
          </Label>
        )}
        {isStale(params) && params.dispatch !== 'least-work' && (
          <Label x={centre} y={middle + 53} voice="strong" tone={3}>
            | last update
          </Label>
        )}
      </Part>
    </g>
  );
}
