import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { StationScene } from '#diagram-kit/station/StationScene.tsx';
import type { StationSnapshot } from '#simulation/station/snapshot';
import type { QueueParams } from '../parameters';
import { hasBalking, hasBlocking, hasSpeeds, kendallName, queueOf } from '../queue';
import { simulator } from '../simulator';

const PARTS = {
  arrivals: ['lambda', 'sources', 'spares'],
  line: ['capacity', 'abandonment', 'joining', 'deadline', 'quantile', 'jobs', 'initial', 'time'],
  servers: ['mu', 'speeds', 'servers', 'jobs', 'initial', 'time'],
  customers: ['deadline', 'quantile', 'jobs', 'initial', 'time'],
};

export default function Diagram({ params, measures, live }: DiagramProps<QueueParams, StationSnapshot>): ReactElement {
  const queue = queueOf(params);
  const { lambda, mu, c, K, N, Y, theta, top } = queue;
  const quantity = useUnit();
  const rate = (value: number): string => quantity(value, 'rate', 3);
  return (
    <StationScene
      name={kendallName(params)}
      servers={c}
      capacity={hasBlocking(queue) ? K : Infinity}
      sources={N}
      spares={Y}
      balking={hasBalking(queue) ? { most: top } : undefined}
      arrivals={[`λ = ${rate(lambda)}${N < Infinity ? ' each' : ''}`]}
      service={`μ = ${rate(mu)}${hasSpeeds(queue) ? ', times sₙ' : c > 1 ? ' each' : ''}`}
      abandonment={theta > 0 ? `θ = ${rate(theta)}` : undefined}
      parts={PARTS}
      measures={measures}
      live={live}
      linger={simulator.pace(params) / 2}
    />
  );
}
