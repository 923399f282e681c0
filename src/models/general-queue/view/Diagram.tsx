import type { ReactElement } from 'react';
import type { DiagramProps } from '../../../diagram-kit';
import { StationScene } from '../../../diagram-kit/station/StationScene';
import { brief } from '../../../framework';
import type { StationSnapshot } from '../../../simulation/station/station';
import { type GeneralParams, kendallName } from '../parameters';
import { simulator } from '../simulator';
import { isExact } from '../solver';

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<GeneralParams, StationSnapshot>): ReactElement {
  return (
    <StationScene
      name={kendallName(params)}
      servers={params.servers}
      arrivals={[`λ = ${brief(params.lambda, 3)}`, `variability ${brief(params.arrivalScv, 3)}`]}
      service={`mean time ${brief(params.meanService, 3)}, variability ${brief(params.serviceScv, 3)}`}
      measures={measures}
      approximate={!isExact(params)}
      live={live}
      linger={simulator.pace(params) / 2}
    />
  );
}
