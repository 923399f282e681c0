import type { ReactElement } from 'react';
import { Arrow, Job, Label, placeX, Queue, Scene } from '../../../diagram-kit';
import type { DiagramProps } from '../../../diagram-kit/props';
import { brief } from '../../../framework';
import { type SharingParams, systemName } from '../parameters';
import type { SharingSnapshot } from '../simulator/run';

const MIDDLE = 82;
const QUEUE = { head: 262, places: 9 };
const POOL = { left: 306, width: 250, top: 36, floor: 118 };
const PROCESSOR = { top: 146, height: 20 };
const MOST_DRAWN = 20;
const WIDEST_THREAD = 44;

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
  const sharing = served.length;
  const gained = live && sharing > 0 ? (live.time - time) / sharing : 0;

  // Threads that were just taken away stay in the picture until their requests end.
  const threads = Math.max(params.threads, ...served.map(({ thread }) => thread + 1));
  const drawn = Math.min(threads, MOST_DRAWN);
  const pitch = Math.min((POOL.width - 10) / drawn, WIDEST_THREAD);
  const width = 0.72 * pitch;
  const centre = POOL.left + POOL.width / 2;
  const threadX = (thread: number): number => centre + (thread - (drawn - 1) / 2) * pitch;
  const shown = served.filter(({ thread }) => thread < drawn).sort((a, b) => a.thread - b.thread);
  const slice = POOL.width / sharing;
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

  return (
    <Scene
      height={192}
      description={`${systemName(params)}: requests wait in order for one of ${params.threads} threads, which share one processor equally.`}
    >
      <Arrow
        points={[
          [10, MIDDLE],
          [92, MIDDLE],
        ]}
      />
      <Label x={48} y={MIDDLE - 18}>
        λ = {brief(params.lambda, 3)}
      </Label>
      <Queue x={QUEUE.head} y={MIDDLE} places={QUEUE.places} waiting={waiting} dots={false} />
      <Label x={placeX(QUEUE.head, (QUEUE.places - 1) / 2)} y={MIDDLE + 34} voice="quiet">
        {live ? `${waiting} waiting` : 'waiting, in order'}
      </Label>
      <Arrow
        points={[
          [QUEUE.head, MIDDLE],
          [POOL.left - 2, MIDDLE],
        ]}
      />

      <Label x={centre} y={12}>
        {params.threads === 1 ? '1 thread' : `${params.threads} threads`}
        {threads > drawn && `, the first ${drawn} shown`}
      </Label>
      <rect
        className="scene-outline scene-solid"
        x={POOL.left}
        y={POOL.top - 10}
        width={POOL.width}
        height={tube + 30}
        rx={8}
      />
      {Array.from({ length: drawn }, (_, thread) => threadX(thread) - width / 2).map((x) => (
        <rect key={x} className="scene-hairline" x={x} y={POOL.top} width={width} height={tube} rx={2} />
      ))}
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
      {jobs.map(({ id, ...place }) => (
        <Job key={id} {...place} />
      ))}

      <rect
        className={`scene-outline ${sharing > 0 ? 'scene-wash' : 'scene-solid'}`}
        x={POOL.left}
        y={PROCESSOR.top}
        width={POOL.width}
        height={PROCESSOR.height}
        rx={4}
      />
      {sharing <= 3 * MOST_DRAWN && (
        <path
          className="scene-outline"
          d={served
            .slice(1)
            .map((_, i) => `M${POOL.left + (i + 1) * slice} ${PROCESSOR.top}v${PROCESSOR.height}`)
            .join('')}
        />
      )}
      <Label x={POOL.left - 12} y={PROCESSOR.top + PROCESSOR.height / 2} anchor="end">
        one processor
      </Label>
      <Label x={centre} y={181} voice="quiet">
        {sharing === 0
          ? 'idle'
          : `each runs at ${sharing === 1 ? 'full speed' : `speed 1/${sharing}`}; a bar is the work left`}
      </Label>
      <Arrow
        points={[
          [POOL.left + POOL.width, MIDDLE],
          [630, MIDDLE],
        ]}
      />
    </Scene>
  );
}
