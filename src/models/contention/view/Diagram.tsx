import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { JobsScene } from '#diagram-kit/one-server/JobsScene.tsx';
import type { OneServerSnapshot } from '#simulation/one-server/run';
import type { Held } from '#simulation/one-server/server';
import { type ContentionParams, losesNobody, METHODS } from '../parameters';
import { SERVERS } from '../simulator';

const STILL_REQUESTS = 3;

/** Three requests that have met, as the method leaves them. */
function stillRequests({ method, hold }: ContentionParams): Held[] {
  const server = SERVERS[method]();
  for (let id = 0; id < STILL_REQUESTS; id++) {
    server.admit({ id, arrival: 0, size: hold });
    server.work(0.2 * hold);
  }
  return server.held(STILL_REQUESTS);
}

export default function Diagram({ params, live }: DiagramProps<ContentionParams, OneServerSnapshot>): ReactElement {
  const write = useUnit();
  const { name, words } = METHODS[params.method];
  const held = live?.snapshot.held ?? stillRequests(params);
  const tally = live && !losesNobody(params.method) && `${live.snapshot.done} succeeded, ${live.snapshot.lost} lost`;
  return (
    <JobsScene
      description={`Requests for one resource. ${name}: ${words}.`}
      arrivals={`λ = ${write(params.lambda, 'rate', 3)}`}
      rule={name}
      underServer={words}
      underLine={tally || `each holds it for ${write(params.hold, 'time', 3)}`}
      line={params.method === 'queueing'}
      held={held}
      present={live?.snapshot.present ?? held.length}
      usualSize={params.hold / 4}
      parts={{ arrivals: ['lambda'], jobs: ['hold'], server: ['method'] }}
    />
  );
}
