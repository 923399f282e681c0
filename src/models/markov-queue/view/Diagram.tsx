import type { ReactElement } from 'react';
import type { DiagramProps } from '../../../diagram-kit';
import { StationScene } from '../../../diagram-kit/station/StationScene';
import { brief } from '../../../framework';
import type { StationSnapshot } from '../../../simulation/station/station';
import { kendallName, type QueueParams, queueOf } from '../parameters';
import { simulator } from '../simulator';

export default function Diagram({ params, measures, live }: DiagramProps<QueueParams, StationSnapshot>): ReactElement {
  const { lambda, mu, c, K, N, theta } = queueOf(params);
  return (
    <StationScene
      name={kendallName(params)}
      servers={c}
      capacity={K}
      sources={N}
      arrivals={[`λ = ${brief(lambda, 3)}`, N < Infinity ? 'each source' : '']}
      service={`μ = ${brief(mu, 3)}${c > 1 ? ' each' : ''}`}
      abandonment={theta > 0 ? `θ = ${brief(theta, 3)} each` : undefined}
      measures={measures}
      live={live}
      linger={simulator.pace(params) / 2}
    />
  );
}
