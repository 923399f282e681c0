import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { JobsScene } from '#diagram-kit/one-server/JobsScene.tsx';
import type { OneServerSnapshot } from '#simulation/one-server/run';
import type { Held } from '#simulation/one-server/server';
import { seededRandom } from '#simulation/random';
import { POLICIES, type SchedulingParams } from '../parameters';
import { SERVERS } from '../simulator';

/** In mean sizes, in order of arrival. */
const STILL_SIZES = [2.2, 0.9, 4, 0.45, 1.4];

/** A few jobs that came in quick succession, as the policy holds them. */
function stillJobs({ policy, sizes, meanService }: SchedulingParams): Held[] {
  const server = SERVERS[policy](seededRandom(1));
  STILL_SIZES.forEach((size, id) => {
    server.admit({ id, arrival: 0, size: meanService * (sizes.kind === 'constant' ? 1 : size) });
    // Less for each, so that under LAS none catches up with the one before.
    server.work(meanService * (0.16 - 0.02 * id));
  });
  return server.held(STILL_SIZES.length);
}

export default function Diagram({ params, live }: DiagramProps<SchedulingParams, OneServerSnapshot>): ReactElement {
  const write = useUnit();
  const { name, words } = POLICIES[params.policy];
  return (
    <JobsScene
      description={`Jobs of several sizes at one server, under ${name}: ${words}. A bar’s height is its size, and its filling the work left.`}
      arrivals={`λ = ${write(params.lambda, 'rate', 3)}`}
      rule={name}
      underServer={words}
      underLine={`mean size ${write(params.meanService, 'time', 3)}`}
      held={live?.snapshot.held ?? stillJobs(params)}
      present={live?.snapshot.present ?? STILL_SIZES.length}
      usualSize={params.meanService}
      parts={{ arrivals: ['lambda'], jobs: ['meanService', 'sizes', 'jobSize'], server: ['policy'] }}
    />
  );
}
