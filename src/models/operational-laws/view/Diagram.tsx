import type { ReactElement } from 'react';
import { Arrow, across, type DiagramProps, Label, Part, Queue, Scene, Server, useUnit } from '#diagram-kit';
import { brief, type Dimension, type MeasureValue } from '#framework';
import { shortened } from '#text/shorten';
import { type LawsParams, stationName } from '../parameters';

const MAX_DRAWN = 3;
const [LEFT, RIGHT, TOP, MIDDLE] = [132, 392, 32, 104];
const ROW_HEIGHT = 42;

/** The users, and the system that they send jobs to. A question mark stands for what is undetermined. */
export default function Diagram({ params, measures }: DiagramProps<LawsParams>): ReactElement {
  const write = useUnit();
  const stated = (letter: string, value: MeasureValue | undefined, dimension?: Dimension): string =>
    `${letter} = ${typeof value !== 'number' ? '?' : dimension ? write(value, dimension, 3) : brief(value, 3)}`;
  const { length } = params.stations;
  const drawn = Math.min(length, length > MAX_DRAWN ? MAX_DRAWN - 1 : MAX_DRAWN);
  const rowAt = (k: number): number => MIDDLE + ROW_HEIGHT * (k - (Math.min(length, MAX_DRAWN) - 1) / 2);
  const at = (id: string, k: number): MeasureValue | undefined => (measures[id] as MeasureValue[] | undefined)?.[k];
  return (
    <Scene
      width={420}
      height={210}
      description="Users think, send a job to a system of stations, and wait for its response."
    >
      <Part of={['given.users', 'given.thinkTime']}>
        {[-12, 0, 12].map((offset) => (
          <Server key={offset} x={62 + offset} y={MIDDLE} radius={13} />
        ))}
        <Label x={62} y={MIDDLE - 50}>
          {stated('N', measures.users)}
        </Label>
        <Label x={62} y={MIDDLE - 30}>
          {stated('Z', measures.thinkTime, 'time')}
        </Label>
      </Part>
      <Arrow points={across(90, LEFT, MIDDLE)} />
      <Part of={['given.throughput', 'given.completions', 'given.period']}>
        <Arrow
          points={[
            [RIGHT, MIDDLE],
            [412, MIDDLE],
            [412, 184],
            [62, 184],
            [62, MIDDLE + 16],
          ]}
        />
        <Label x={237} y={199}>
          {stated('X', measures.throughput, 'rate')}
        </Label>
      </Part>
      <Part of={['given.responseTime', 'given.jobs', 'coverage']}>
        <rect
          className="scene-outline"
          fill="none"
          strokeDasharray="5 5"
          x={LEFT}
          y={TOP}
          width={RIGHT - LEFT}
          height={2 * (MIDDLE - TOP) - 4}
          rx={8}
        />
        <Label x={(LEFT + RIGHT) / 2} y={TOP - 14}>
          {`${stated('R', measures.responseTime, 'time')},\u2003${stated('Q', measures.jobs)}`}
        </Label>
      </Part>
      {[...params.stations.keys()].slice(0, drawn).map((k) => (
        <Part key={k} of={`stations.${k}`}>
          <Queue x={LEFT + 46} y={rowAt(k)} places={2} height={20} />
          <Server x={LEFT + 59} y={rowAt(k)} radius={13} busy={measures.bottleneck === k + 1} />
          <Label
            x={LEFT + 80}
            y={rowAt(k) - 9}
            anchor="start"
            voice={measures.bottleneck === k + 1 ? 'strong' : 'plain'}
          >
            {shortened(stationName(params, k), 18)}
          </Label>
          <Label x={LEFT + 80} y={rowAt(k) + 9} anchor="start" voice="quiet">
            {`${stated('D', at('demand', k), 'time')}, ${stated('U', at('utilization', k))}`}
          </Label>
        </Part>
      ))}
      {(length === 0 || drawn < length) && (
        <Label x={(LEFT + RIGHT) / 2} y={length === 0 ? MIDDLE : rowAt(drawn)} voice="quiet">
          {length === 0 ? 'the system' : `and ${length - drawn} more stations`}
        </Label>
      )}
    </Scene>
  );
}
