import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { StationScene } from '#diagram-kit/station/StationScene.tsx';
import { brief } from '#framework';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { type GeneralParams, kendallName } from '../parameters';
import { simulator } from '../simulator';
import { isExact } from '../solver/waits';

const PARTS = {
  arrivals: ['lambda', 'arrivalScv'],
  line: [],
  servers: ['servers', 'meanService', 'serviceScv', 'service'],
  customers: [],
};

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<GeneralParams, StationSnapshot>): ReactElement {
  const quantity = useUnit();
  return (
    <StationScene
      name={kendallName(params)}
      servers={params.servers}
      arrivals={[`λ = ${quantity(params.lambda, 'rate', 3)}`, `SCV ${brief(params.arrivalScv, 3)}`]}
      service={`mean ${quantity(params.meanService, 'time', 3)}, SCV ${brief(params.serviceScv, 2)}`}
      parts={PARTS}
      measures={measures}
      approximate={!isExact(params)}
      live={live}
      linger={simulator.pace(params) / 2}
    />
  );
}
