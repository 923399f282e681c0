import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { StationScene } from '#diagram-kit/station/StationScene.tsx';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { kendallName, type QueueParams, queueOf } from '../parameters';
import { simulator } from '../simulator';

const PARTS = {
  arrivals: ['lambda', 'sources'],
  line: ['capacity', 'abandonment', 'deadline', 'quantile', 'jobs', 'initial', 'time'],
  servers: ['mu', 'servers', 'jobs', 'initial', 'time'],
  customers: ['deadline', 'quantile', 'jobs', 'initial', 'time'],
};

export default function Diagram({ params, measures, live }: DiagramProps<QueueParams, StationSnapshot>): ReactElement {
  const { lambda, mu, c, K, N, theta } = queueOf(params);
  const quantity = useUnit();
  const rate = (value: number): string => quantity(value, 'rate', 3);
  return (
    <StationScene
      name={kendallName(params)}
      servers={c}
      capacity={K}
      sources={N}
      arrivals={[`λ = ${rate(lambda)}${N < Infinity ? ' each' : ''}`]}
      service={`μ = ${rate(mu)}${c > 1 ? ' each' : ''}`}
      abandonment={theta > 0 ? `θ = ${rate(theta)}` : undefined}
      parts={PARTS}
      measures={measures}
      live={live}
      linger={simulator.pace(params) / 2}
    />
  );
}
