import type { ReactElement } from 'react';
import type { Path } from '#framework';
import type { Job } from '#simulation/station/job';
import type { Occupancy } from '#simulation/station/snapshot';
import { Arrow, across, Label, Part, Scene } from '..';
import './jobs.css';

const [MIDDLE, MAX_HEIGHT, PITCH] = [82, 56, 17];
const LINE = { tail: 84, head: 244, places: 9 };
const BOX = { left: 262, width: 104, places: 5 };

interface Props {
  description: string;
  arrivals: string;
  /** The labels above the server, under the server and under the queue. */
  rule: string;
  underServer?: string;
  underLine?: string;
  /** Whether to draw the queue. It is false if no job ever waits. */
  line?: boolean;
  occupancy: Occupancy;
  /** A job of this size gets half the maximum height. */
  usualSize: number;
  parts: Record<'arrivals' | 'jobs' | 'server', Path[]>;
}

/** A job as a bar. Its height grows with the job's size, and the filled part is the remaining work. */
function Bar({ job, x, served, usualSize }: { job: Job; x: number; served: boolean; usualSize: number }): ReactElement {
  const height = 4 + ((MAX_HEIGHT - 4) * job.size) / (job.size + usualSize);
  const filled = (height * Math.max(job.left, 0)) / job.size;
  const kind = job.spoiled ? ' spoiled' : served ? ' served' : '';
  return (
    <g
      className={`scene-glide job-bar${kind}`}
      style={{ transform: `translate(${x}px, ${MIDDLE + MAX_HEIGHT / 2}px)` }}
    >
      <rect className="left" x={-6} y={-filled} width={12} height={filled} />
      <rect x={-6} y={-height} width={12} height={height} rx={1.5} />
    </g>
  );
}

/** Jobs of several sizes at one server, which may serve many at once. */
export function JobsScene({ occupancy, usualSize, parts, line = true, ...words }: Props): ReactElement {
  const served = occupancy.serving.slice(0, BOX.places).sort((a, b) => b.id - a.id);
  const waiting = occupancy.queue.slice(0, LINE.places);
  const centre = BOX.left + BOX.width / 2;
  const placed = [
    ...served.map((job, i) => ({ job, served: true, x: centre + PITCH * (i - (served.length - 1) / 2) })),
    ...waiting.map((job, i) => ({ job, served: false, x: LINE.head - PITCH * (i + 0.7) })),
  ].sort((a, b) => a.job.id - b.job.id);
  const [top, height] = [MIDDLE - MAX_HEIGHT / 2 - 6, MAX_HEIGHT + 12];
  const unseen = occupancy.busy + occupancy.waiting - placed.length;
  return (
    <Scene width={420} height={160} description={words.description}>
      <Part of={parts.arrivals}>
        <Arrow points={across(4, line ? LINE.tail - 4 : BOX.left - 3, MIDDLE)} />
        <Label x={4} y={MIDDLE - 16} anchor="start">
          {words.arrivals}
        </Label>
      </Part>
      <Part of={parts.server}>
        {line && (
          <path
            className="scene-outline"
            d={`M${LINE.tail} ${top}H${LINE.head}v${height}H${LINE.tail}M${LINE.head} ${MIDDLE}H${BOX.left}`}
          />
        )}
        <rect
          className={`scene-outline ${served.length > 0 ? 'scene-wash' : 'scene-solid'}`}
          x={BOX.left}
          y={top}
          width={BOX.width}
          height={height}
          rx={18}
        />
        <Arrow points={across(BOX.left + BOX.width, 418, MIDDLE)} />
        <Label x={centre} y={top - 15} voice="strong">
          {words.rule}
        </Label>
        <Label x={centre} y={top + height + 16} voice="quiet">
          {words.underServer}
        </Label>
      </Part>
      <Part of={parts.jobs}>
        {placed.map((bar) => (
          <Bar key={bar.job.id} {...bar} usualSize={usualSize} />
        ))}
        {unseen > 0 && (
          <Label x={LINE.head} y={top - 15} anchor="end" voice="quiet">
            and {unseen} more
          </Label>
        )}
        <Label x={(LINE.tail + LINE.head) / 2} y={top + height + 16} voice="quiet">
          {words.underLine}
        </Label>
      </Part>
    </Scene>
  );
}
