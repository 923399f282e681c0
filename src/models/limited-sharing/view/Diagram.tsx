import type { ReactElement } from 'react';
import { Arrow, across, Job, Label, Part, placeX, Queue, Scene, useUnit } from '#diagram-kit';
import type { DiagramProps } from '#diagram-kit/props';
import { type SharingParams, systemName } from '../parameters';
import type { SharingSnapshot } from '../simulator/run';
import { Processor } from './Processor';

const MIDDLE = 92;
const QUEUE = { head: 182, tail: 56, places: 7 };
const POOL = { left: 210, width: 176, top: 54, floor: 122 };
const MAX_DRAWN = 20;
const MAX_THREAD_WIDTH = 38;

/** Work of this many means fills half of a thread. No amount quite fills it. */
const HALF_FULL = 1.5;

/** The work in the still picture, in means: uneven, as real work is. */
const SAMPLE_WORK = [2.6, 0.6, 1.4, 0.9, 4, 0.4, 1.8];

/** A typical moment for the still picture: the mean numbers in service and in line, rounded. */
function typicalMoment({ params, measures }: DiagramProps<SharingParams>): SharingSnapshot {
  const { meanThreadsInUse: inUse, meanJobs: present } = measures;
  const waiting = typeof present === 'number' && typeof inUse === 'number' ? Math.round(present - inUse) : 0;
  const count = waiting > 0 || typeof inUse !== 'number' ? params.threads : Math.ceil(inUse);
  const served = Array.from({ length: count }, (_, id) => ({
    id,
    thread: id,
    left: SAMPLE_WORK[id % SAMPLE_WORK.length] * params.meanService,
  }));
  return { time: 0, served, waiting, nextId: count };
}

export default function Diagram(props: DiagramProps<SharingParams, SharingSnapshot>): ReactElement {
  const { params, live } = props;
  const { time, served, waiting, nextId } = live?.snapshot ?? typicalMoment(props);
  const write = useUnit();
  const sharing = served.length;
  const gained = live && sharing > 0 ? (live.time - time) / sharing : 0;

  // Threads that were just taken away stay in the picture until their requests end.
  const threads = Math.max(params.threads, ...served.map(({ thread }) => thread + 1));
  const drawn = Math.min(threads, MAX_DRAWN);
  const pitch = Math.min((POOL.width - 10) / drawn, MAX_THREAD_WIDTH);
  const width = 0.72 * pitch;
  const centre = POOL.left + POOL.width / 2;
  const threadX = (thread: number): number => centre + (thread - (drawn - 1) / 2) * pitch;
  const shown = served.filter(({ thread }) => thread < drawn).sort((a, b) => a.thread - b.thread);
  const tube = POOL.floor - POOL.top;

  const jobs = [
    ...shown.map(({ id, thread }) => ({ id, x: threadX(thread), y: POOL.floor + 9, radius: Math.min(6, width / 2) })),
    ...Array.from({ length: Math.min(waiting, QUEUE.places) }, (_, place) => ({
      id: nextId + place,
      x: placeX(QUEUE.head, place),
      y: MIDDLE,
      radius: 6,
    })),
  ].sort((a, b) => a.id - b.id);

  const right = POOL.left + POOL.width;

  return (
    <Scene
      width={420}
      height={208}
      description={`${systemName(params)}: requests wait in order for one of ${params.threads} threads, which share one processor equally.`}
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
      <Queue x={QUEUE.head} y={MIDDLE} places={QUEUE.places} waiting={waiting} dots={false} />
      <Label x={QUEUE.head} y={MIDDLE - 28} anchor="end" voice="quiet">
        waiting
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
        {shown.map(({ id, thread, left }) => {
          const means = Math.max(left - gained, 0) / params.meanService;
          const height = (tube * means) / (means + HALF_FULL);
          const x = threadX(thread) - width / 2;
          return (
            <rect
              key={id}
              className="scene-job"
              opacity={0.45}
              x={x}
              y={POOL.floor - height}
              width={width}
              height={height}
            />
          );
        })}
        <Label x={centre} y={198} voice="quiet">
          bars: work left; mean work {write(params.meanService, 'time', 3)}
        </Label>
      </Part>
      {jobs.map(({ id, ...place }) => (
        <Job key={id} {...place} />
      ))}

      <Processor left={POOL.left} width={POOL.width} sharing={sharing} />
      <Arrow points={across(right, 418, MIDDLE)} />
    </Scene>
  );
}
