import type { ReactElement } from 'react';
import { type DiagramProps, Jobs, Label, Part, type PlacedJob, placeX, Scene, useUnit } from '#diagram-kit';
import { brief, percent } from '#framework';
import { describe, isStale, type ParallelParams } from '../parameters';
import { LISTED, type ParallelSnapshot } from '../simulator/run';
import { Feed } from './Feed';
import { HEAD, layoutOf, SERVER_X, TAIL } from './layout';
import { Moves, Rows } from './Rows';

const WASTE_TONE = 1;

/** The still picture: typical queue lengths under the dispatching rule. */
function example(params: ParallelParams): ParallelSnapshot {
  const herded = [6, 0, 1, 0, 2, 1, 0, 1, 2, 1];
  const even = [2, 1, 2, 2, 2, 1, 2, 2, 1, 2];
  const uneven = [4, 0, 2, 1, 0, 3, 1, 5, 0, 2];
  const stale = isStale(params);
  const counts = (stale ? herded : params.dispatch === 'random' ? uneven : even).slice(0, params.queues);
  return {
    queues: counts.map((count, queue) => ({
      count,
      customers: Array.from({ length: count }, (_, place) => queue * LISTED.customers + place),
      reported: stale && params.dispatch !== 'least-work' ? (queue === 0 ? 0 : count + 1) : null,
    })),
    waiting: counts.reduce((total, count) => total + Math.max(count - 1, 0), 0),
    idle: counts.filter((count) => count === 0).length,
    movedFrom: null,
    sentTo: stale ? 0 : 1,
  };
}

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<ParallelParams, ParallelSnapshot>): ReactElement {
  const { queues, lambda, mu, alpha, dispatch } = params;
  const quantity = useUnit();
  const snapshot = live?.snapshot ?? example(params);
  const layout = layoutOf(snapshot.queues.length);
  const { waiting, idle } = snapshot;
  const wasting = waiting > 0 && idle > 0;
  const radius = Math.min(layout.height / 2 - 2, 6);
  const xOf = (place: number): number => (place === 0 ? SERVER_X : placeX(HEAD, place - 1));
  const jobs = snapshot.queues.flatMap(({ customers }, queue) =>
    customers.map((id, place): PlacedJob => ({ id, point: [xOf(place), layout.yOf(queue)], radius })),
  );
  const hidden = queues - snapshot.queues.length;
  const waste = measures.wasteProbability;
  const status = live
    ? `${wasting ? 'Waste: ' : ''}${brief(waiting)} waiting, ${brief(idle)} idle`
    : typeof waste === 'number' && `Waste: ${percent(waste)} of the time`;

  return (
    <Scene width={420} height={layout.bottom + 30} description={`${describe(params)}: each server has its own queue.`}>
      <Part of="lambda">
        <Label x={2} y={10} anchor="start">
          {dispatch === 'random'
            ? `λ = ${quantity(lambda, 'rate', 3)} each`
            : `cλ = ${quantity(queues * lambda, 'rate', 3)}`}
        </Label>
      </Part>
      <Part of="mu">
        <Label x={418} y={10} anchor="end">
          μ = {quantity(mu, 'rate', 3)}
        </Label>
      </Part>
      <Feed params={params} layout={layout} sentTo={snapshot.sentTo} />
      <Rows snapshot={snapshot} layout={layout} idleTone={wasting ? WASTE_TONE : undefined} />
      {alpha > 0 && queues > 1 && (
        <Part of="alpha">
          <Moves layout={layout} movedFrom={snapshot.movedFrom} open={hidden > 0} />
          <Label x={TAIL + 42} y={10} anchor="start" voice="strong" tone={2}>
            α = {quantity(alpha, 'rate', 3)}
          </Label>
        </Part>
      )}
      {hidden > 0 && (
        <Part of="queues">
          <Label x={2} y={layout.bottom + 21} anchor="start" voice="quiet">
            and {brief(hidden)} more
          </Label>
        </Part>
      )}
      {queues > 1 && status && (
        <Label x={418} y={layout.bottom + 21} anchor="end" voice={wasting ? 'strong' : 'quiet'} tone={WASTE_TONE}>
          {status}
        </Label>
      )}
      <Jobs jobs={jobs} />
    </Scene>
  );
}
