import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { StationScene } from '#diagram-kit/station/StationScene.tsx';
import { brief } from '#framework';
import type { GeneralParams } from '../parameters';
import { kendallName, queueOf } from '../queue';
import { simulator } from '../simulator';
import type { GeneralSnapshot, ServerState } from '../simulator/run';
import { isExact } from '../solver/method';

const PARTS = {
  arrivals: ['lambda', 'arrivalScv', 'arrivals', 'batch'],
  line: ['capacity', 'deadline', 'quantile'],
  servers: ['servers', 'meanService', 'serviceScv', 'service', 'setup', 'vacation', 'outages'],
  customers: [],
};

const STATES: Record<ServerState, string> = {
  ready: 'ready',
  off: 'off',
  setup: 'setting up',
  vacation: 'on vacation',
  repair: 'under repair',
};

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<GeneralParams, GeneralSnapshot>): ReactElement {
  const quantity = useUnit();
  const queue = queueOf(params);
  const { c, K, interarrival, service, batch, size, setup, vacation, outages } = queue;
  const time = (value: number): string => quantity(value, 'time', 3);
  const notes = [
    setup && `mean set-up ${time(setup.mean)}`,
    vacation && `mean vacation ${time(vacation.mean)}`,
    outages && `availability ${brief(queue.availability, 3)}`,
  ].filter((note) => note !== undefined);
  const sizes = batch?.kind === 'constant' ? `batches of ${batch.size}` : `mean batch ${brief(size.mean, 3)}`;
  return (
    <StationScene
      name={kendallName(params)}
      servers={c}
      capacity={K}
      arrivals={[`λ = ${quantity(params.lambda, 'rate', 3)}`, batch ? sizes : `SCV ${brief(interarrival.scv, 3)}`]}
      service={`mean ${time(service.mean)}, SCV ${brief(service.scv, 2)}`}
      notes={live && c === 1 && notes.length > 0 ? [`server ${STATES[live.snapshot.server]}`] : notes}
      parts={PARTS}
      measures={measures}
      approximate={!isExact(queue)}
      live={live}
      linger={simulator.pace(params) / 2}
    />
  );
}
