import type { ReactElement } from 'react';
import {
  Arrow,
  type DiagramProps,
  Job,
  Label,
  PLACE_WIDTH,
  type Point,
  placeX,
  Queue,
  Scene,
  Server,
} from '../../../diagram-kit';
import { brief } from '../../../framework';
import { describe, type ParallelParams } from '../parameters';
import { LISTED, type ParallelSnapshot } from '../simulator';

const PLACES = LISTED.customers - 1;
const HEAD = 440;
const TAIL = HEAD - PLACES * PLACE_WIDTH;
const SERVER_X = HEAD + 22;
const TOP = 56;
const WASTE_TONE = 1;

/** The still picture: the situation that the model is about, with the second server idle. */
function example(queues: number): ParallelSnapshot {
  const counts = [4, 0, 2, 1].slice(0, queues);
  return {
    queues: counts.map((count, queue) => ({
      count,
      customers: Array.from({ length: count }, (_, place) => queue * LISTED.customers + place),
    })),
    waiting: counts[0] - 1,
    idle: Math.min(queues - 1, 1),
    movedFrom: null,
  };
}

function status({ waiting, idle }: ParallelSnapshot): string {
  return `${brief(waiting)} waiting, ${brief(idle)} ${idle === 1 ? 'server' : 'servers'} idle`;
}

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<ParallelParams, ParallelSnapshot>): ReactElement {
  const { queues, lambda, mu, alpha } = params;
  const snapshot = live?.snapshot ?? example(queues);
  const shown = snapshot.queues.length;
  const step = shown > 2 ? 46 : 64;
  const yOf = (queue: number): number => TOP + queue * step;
  const bottom = yOf(shown - 1);
  const wasting = snapshot.waiting > 0 && snapshot.idle > 0;
  const rows = snapshot.queues.map((queue, index) => ({ ...queue, index, y: yOf(index) }));
  // In order of arrival, so that no customer changes its place in the document, which would cut its glide short.
  const customers = rows
    .flatMap(({ customers: names, y }) =>
      names.map((name, place) => ({ name, x: place === 0 ? SERVER_X : placeX(HEAD, place - 1), y })),
    )
    .sort((a, b) => a.name - b.name);
  // The last queue's move closes the ring, round the left of all the others.
  const moveFrom = (queue: number): Point[] =>
    queue + 1 < shown
      ? [yOf(queue) + 14, yOf(queue + 1) - 15].map((y) => [TAIL + 70, y])
      : [
          [TAIL + 70, bottom + 14],
          [TAIL + 70, bottom + 32],
          [70, bottom + 32],
          [70, TOP - 38],
          [TAIL + 70, TOP - 38],
          [TAIL + 70, TOP - 15],
        ];
  const hidden = queues - shown;
  const share = measures.wasteProbability;

  return (
    <Scene
      height={bottom + 84}
      description={`${describe(params)}: each queue has its own arrivals and its own server.`}
    >
      <Label x={TAIL - 45} y={TOP - 16}>
        λ = {brief(lambda, 3)}
      </Label>
      <Label x={SERVER_X} y={TOP - 32}>
        μ = {brief(mu, 3)}
      </Label>
      {rows.map(({ index, y, count }) => (
        <g key={index}>
          <Arrow points={[TAIL - 85, TAIL - 2].map((x) => [x, y])} />
          <Queue x={HEAD} y={y} places={PLACES} height={26} />
          {count > LISTED.customers && (
            <Label x={TAIL - 8} y={y + 14} anchor="end" voice="strong">
              +{count - LISTED.customers}
            </Label>
          )}
          <Server x={SERVER_X} y={y} radius={18} busy={count > 0} />
          <Arrow points={[SERVER_X + 18, SERVER_X + 75].map((x) => [x, y])} />
          {count === 0 && (
            <Label x={SERVER_X} y={y} voice={wasting ? 'strong' : 'quiet'} tone={WASTE_TONE}>
              idle
            </Label>
          )}
          {alpha > 0 && queues > 1 && (
            <Arrow
              points={moveFrom(index)}
              dashed={index + 1 === shown && hidden > 0}
              tone={2}
              width={snapshot.movedFrom === index ? 3.5 : 1.5}
            />
          )}
        </g>
      ))}
      {alpha > 0 && queues > 1 && (
        <Label x={TAIL + 82} y={TOP - 32} anchor="start" voice="strong" tone={2}>
          α = {brief(alpha, 3)} for each waiting
        </Label>
      )}
      {hidden > 0 && (
        <Label x={HEAD} y={bottom + 32} anchor="end" voice="quiet">
          and {brief(hidden)} more {hidden === 1 ? 'queue' : 'queues'}
        </Label>
      )}
      {queues > 1 && (
        <Label x={320} y={bottom + 62} voice={wasting ? 'strong' : 'quiet'} tone={WASTE_TONE}>
          {live
            ? `${wasting ? 'Waste: ' : ''}${status(snapshot)}`
            : `Someone waits while a server idles${typeof share === 'number' ? `: ${brief(100 * share, 3)}% of the time` : ''}`}
        </Label>
      )}
      <g>
        {customers.map(({ name, x, y }) => (
          <Job key={name} x={x} y={y} />
        ))}
      </g>
    </Scene>
  );
}
