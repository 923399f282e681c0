import type { ReactElement } from 'react';
import { type DiagramProps, useUnit } from '#diagram-kit';
import { StationScene } from '#diagram-kit/station/StationScene.tsx';
import { intervalName } from '../clock';
import { busiestOf, type StaffingParams } from '../parameters';
import { type DaySnapshot, simulator } from '../simulator';

const PARTS = {
  arrivals: ['demand', 'interval'],
  line: ['abandonment', 'deadline'],
  servers: ['meanService', 'serviceLevel', 'roster', 'shrinkage'],
  customers: ['deadline'],
};

/** The interval under way, and at rest the busiest one. */
export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<StaffingParams, DaySnapshot>): ReactElement | null {
  const write = useUnit();
  const { arrivals, demand, interval, meanService, abandonment } = params;
  const row = live?.snapshot.row ?? busiestOf(params);
  const at = (id: string): number | undefined => (measures[id] as number[] | undefined)?.[row];
  const servers = live?.snapshot.servers ?? at('serversOnDuty') ?? params.servers?.[row];
  if (servers === undefined) return null;
  const when = row < arrivals.length ? intervalName(params, row) : 'After the day';
  return (
    <StationScene
      name={live ? when : 'The busiest interval'}
      servers={servers}
      arrivals={[
        `λ = ${write(((arrivals[row] ?? 0) * demand) / interval, 'rate', 3)}`,
        live ? when : `${when}, the peak`,
      ]}
      service={`E[S] = ${write(meanService, 'time', 3)}`}
      abandonment={abandonment > 0 ? `θ = ${write(abandonment, 'rate', 3)}` : undefined}
      parts={PARTS}
      measures={{ meanJobs: at('meanJobs') ?? null, meanQueue: at('meanQueue') ?? null }}
      live={live}
      linger={simulator.pace(params) / 2}
    />
  );
}
