import type { ReactElement } from 'react';
import { Arrow, across, Jobs, Label, Part, type PlacedJob, placeX, Queue, Scene, useUnit } from '#diagram-kit';
import type { DiagramProps } from '#diagram-kit/props';
import { MAX_JOBS_LISTED, type Occupancy, type StationSnapshot } from '#simulation/station/snapshot';
import { type SharingParams, systemName } from '../parameters';
import { Processor } from './Processor';

const MIDDLE = 92;
const QUEUE = { head: 182, tail: 56, places: 7 };
const POOL = { left: 210, width: 176, top: 54, bottom: 122 };
const MAX_DRAWN = 20;
const MAX_THREAD_WIDTH = 38;

/** A thread is drawn half full when its remaining work is this many times the mean. */
const HALF_FULL = 1.5;

/** The remaining work in the still picture, in multiples of the mean. */
const SAMPLE_WORK = [2.6, 0.6, 1.4, 0.9, 4, 0.4, 1.8];

/** A typical moment for the still picture: the mean numbers in service and in queue, rounded. */
function typicalMoment({ params, measures }: DiagramProps<SharingParams>): Occupancy<{ id: number; left: number }> {
  const { meanThreadsInUse: inUse, meanJobs: present } = measures;
  const waiting = typeof present === 'number' && typeof inUse === 'number' ? Math.round(present - inUse) : 0;
  const count = waiting > 0 || typeof inUse !== 'number' ? params.threads : Math.ceil(inUse);
  const serving = Array.from({ length: Math.min(count, MAX_JOBS_LISTED) }, (_, id) => ({
    id,
    server: id,
    left: SAMPLE_WORK[id % SAMPLE_WORK.length] * params.meanService,
  }));
  const queue = Array.from({ length: Math.min(waiting, QUEUE.places) }, (_, i) => ({ id: count + i, left: 0 }));
  return { busy: count, waiting, serving, queue };
}

export default function Diagram(props: DiagramProps<SharingParams, StationSnapshot>): ReactElement {
  const { params, live } = props;
  const { busy: sharing, waiting, serving, queue } = live?.snapshot ?? typicalMoment(props);
  const write = useUnit();
  const gained = live && sharing > 0 ? (live.time - live.snapshot.time) / sharing : 0;

  // After the number of threads is lowered, the extra ones are drawn until their requests end.
  const threads = Math.max(params.threads, sharing);
  const drawn = Math.min(threads, MAX_DRAWN);
  const pitch = Math.min((POOL.width - 10) / drawn, MAX_THREAD_WIDTH);
  const width = 0.72 * pitch;
  const centre = POOL.left + POOL.width / 2;
  const threadX = (thread: number): number => centre + (thread - (drawn - 1) / 2) * pitch;
  const shown = serving.filter(({ server }) => server < drawn);
  const tube = POOL.bottom - POOL.top;

  const radius = Math.min(6, width / 2);
  const jobs = [
    ...shown.map(({ id, server }): PlacedJob => ({ id, point: [threadX(server), POOL.bottom + 9], radius })),
    ...queue.slice(0, QUEUE.places).map(({ id }, i): PlacedJob => ({ id, point: [placeX(QUEUE.head, i), MIDDLE] })),
  ];

  const right = POOL.left + POOL.width;

  return (
    <Scene
      width={420}
      height={208}
      description={`${systemName(params)}: requests wait in order of arrival for one of ${params.threads} threads, which share one processor equally.`}
    >
      <Part of={['target', 'deadline', 'quantile']}>
        <path className="scene-hairline" d={`M${QUEUE.tail} 15v-6H172M270 9H${right}v6`} />
        <Label x={221} y={9} voice="quiet">
          response time
        </Label>
      </Part>
      <Part of={['lambda', 'arrivals']}>
        <Arrow points={across(4, QUEUE.tail - 4, MIDDLE)} />
        <Label x={4} y={MIDDLE + 31} anchor="start">
          λ = {write(params.lambda, 'rate', 3)}
        </Label>
      </Part>
      <Queue x={QUEUE.head} y={MIDDLE} places={QUEUE.places} waiting={waiting} />
      <Label x={QUEUE.head} y={MIDDLE - 28} anchor="end" voice="quiet">
        queue
      </Label>
      <Arrow points={across(QUEUE.head, POOL.left - 2, MIDDLE)} />

      <Part of="threads">
        <Label x={centre} y={33}>
          {params.threads === 1 ? '1 thread' : `${params.threads} threads`}
          {threads > drawn && `, ${drawn} shown`}
        </Label>
        <rect
          className="scene-outline scene-solid"
          x={POOL.left}
          y={POOL.top - 8}
          width={POOL.width}
          height={tube + 27}
          rx={8}
        />
        {Array.from({ length: drawn }, (_, thread) => threadX(thread) - width / 2).map((x) => (
          <rect key={x} className="scene-hairline" x={x} y={POOL.top} width={width} height={tube} rx={2} />
        ))}
      </Part>
      <Part of={['meanService', 'service']}>
        {shown.map(({ id, server, left }) => {
          const means = Math.max(left - gained, 0) / params.meanService;
          const height = (tube * means) / (means + HALF_FULL);
          const x = threadX(server) - width / 2;
          return (
            <rect
              key={id}
              className="scene-job"
              opacity={0.45}
              x={x}
              y={POOL.bottom - height}
              width={width}
              height={height}
            />
          );
        })}
        <Label x={centre} y={198} voice="quiet">
          bars: work left; 1/μ = {write(params.meanService, 'time', 3)}
        </Label>
      </Part>
      <Jobs jobs={jobs} />

      <Processor left={POOL.left} width={POOL.width} sharing={sharing} />
      <Arrow points={across(right, 418, MIDDLE)} />
    </Scene>
  );
}
