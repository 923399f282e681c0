import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { JobsScene } from '#diagram-kit/one-server/JobsScene.tsx';
import { newJob } from '#simulation/station/job';
import { type Occupancy, occupancyOf, type StationSnapshot } from '#simulation/station/snapshot';
import { type ContentionParams, losesNobody, METHODS } from '../parameters';
import { stationOf } from '../simulator';

const STILL_REQUESTS = 3;

/** Three requests that have met, as the method leaves them. */
function stillRequests({ method, hold }: ContentionParams): Occupancy {
  const station = stationOf(method);
  for (let id = 0; id < STILL_REQUESTS; id++) {
    station.admit(newJob(id, 0, hold));
    station.elapse(0.2 * hold);
  }
  return occupancyOf(station);
}

export default function Diagram({ params, live }: DiagramProps<ContentionParams, StationSnapshot>): ReactElement {
  const write = useUnit();
  const { name, words } = METHODS[params.method];
  const exits = live?.snapshot.exits;
  const tally =
    exits &&
    !losesNobody(params.method) &&
    `${exits.finished.count} succeeded, ${exits.blocked.count + exits.spoiled.count} lost`;
  return (
    <JobsScene
      description={`Requests for one resource. ${name}: ${words}.`}
      arrivals={`λ = ${write(params.lambda, 'rate', 3)}`}
      rule={name}
      underServer={words}
      underLine={tally || `service time ${write(params.hold, 'time', 3)}`}
      line={params.method === 'queueing'}
      occupancy={live?.snapshot ?? stillRequests(params)}
      usualSize={params.hold / 4}
      parts={{ arrivals: ['lambda'], jobs: ['hold'], server: ['method'] }}
    />
  );
}
