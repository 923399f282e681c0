import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { JobsScene } from '#diagram-kit/one-server/JobsScene.tsx';
import { seededRandom } from '#simulation/random';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { newJob } from '#simulation/station/job';
import { type Occupancy, occupancyOf, type StationSnapshot } from '#simulation/station/snapshot';
import { Station } from '#simulation/station/station';
import { POLICIES, type SchedulingParams } from '../parameters';

/** In mean sizes, in order of arrival. */
const STILL_SIZES = [2.2, 0.9, 4, 0.45, 1.4];

/** A few jobs that came in quick succession, as the policy holds them. */
function stillJobs({ policy, sizes, meanService }: SchedulingParams): Occupancy {
  const station = new Station(DISCIPLINES[policy](seededRandom(1)));
  STILL_SIZES.forEach((size, id) => {
    station.admit(newJob(id, 0, meanService * (sizes.kind === 'constant' ? 1 : size)));
    // Each job gets less service than the one before, so that under LAS they do not tie.
    station.elapse(meanService * (0.16 - 0.02 * id));
  });
  return occupancyOf(station);
}

export default function Diagram({ params, live }: DiagramProps<SchedulingParams, StationSnapshot>): ReactElement {
  const write = useUnit();
  const { name, words } = POLICIES[params.policy];
  return (
    <JobsScene
      description={`Jobs of several sizes at one server, under ${name}: ${words}. Each bar is a job. Its height shows the job’s size, and its filled part shows the remaining work.`}
      arrivals={`λ = ${write(params.lambda, 'rate', 3)}`}
      rule={name}
      underServer={words}
      underLine={`E[S] = ${write(params.meanService, 'time', 3)}`}
      occupancy={live?.snapshot ?? stillJobs(params)}
      usualSize={params.meanService}
      parts={{ arrivals: ['lambda'], jobs: ['meanService', 'sizes', 'jobSize'], server: ['policy'] }}
    />
  );
}
