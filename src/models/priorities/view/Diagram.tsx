import type { ReactElement } from 'react';
import {
  Arrow,
  across,
  type DiagramProps,
  Jobs,
  Label,
  Part,
  PLACE_WIDTH,
  type PlacedJob,
  placeX,
  Queue,
  Scene,
  Server,
} from '#diagram-kit';
import { shortened } from '#text/shorten';
import { DISCIPLINES, namesOf, type PriorityParams } from '../parameters';
import type { PrioritySnapshot } from '../simulator';

const [HEAD, PLACES, ROW, MIDDLE, SERVER_X] = [262, 7, 44, 96, 336];
const MAX_ROWS = 4;
const MAX_SERVERS = 4;
const MAX_LABEL_LENGTH = 11;

const rowY = (row: number, rows: number, pitch = ROW): number => MIDDLE + pitch * (row - (rows - 1) / 2);

/** The mean numbers waiting, rounded: what the still picture shows. */
function typical({ classes, traffic, discipline }: PriorityParams, waits: unknown): PrioritySnapshot {
  const queues = classes.map(({ lambda }, jobClass) => {
    // A class without a mean wait is unstable, so its queue is infinite.
    const length = Math.round(traffic * lambda * (Array.isArray(waits) ? (waits[jobClass] ?? Infinity) : 0));
    return {
      length,
      first: Array.from({ length: Math.min(length, PLACES) }, (_, i) => ({
        id: i * classes.length + jobClass,
        jobClass,
      })),
    };
  });
  const first = queues.flatMap((line) => line.first).sort((a, b) => a.id - b.id);
  return {
    serving: [],
    queues: discipline === 'fcfs' ? [{ first, length: queues.reduce((all, line) => all + line.length, 0) }] : queues,
  };
}

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<PriorityParams, PrioritySnapshot>): ReactElement {
  const names = namesOf(params).slice(0, MAX_ROWS);
  const { serving, queues } = live?.snapshot ?? typical(params, measures.classWaitingTime);
  const shown = queues.slice(0, MAX_ROWS);
  const servers = Math.min(params.servers, MAX_SERVERS);
  const tail = HEAD - PLACES * PLACE_WIDTH;
  const lineY = (line: number): number => rowY(Math.min(line, shown.length - 1), shown.length);
  const jobs = [
    ...serving
      .slice(0, servers)
      .map(({ id, jobClass }, i): PlacedJob => ({ id, tone: jobClass, point: [SERVER_X, rowY(i, servers, 40)] })),
    ...shown.flatMap(({ first }, line) =>
      first
        .slice(0, PLACES)
        .map(({ id, jobClass }, i): PlacedJob => ({ id, tone: jobClass, point: [placeX(HEAD, i), lineY(line)] })),
    ),
  ];
  const more = params.classes.length - names.length;
  const serverCount = params.servers === 1 ? '1 server' : `${params.servers} servers`;
  return (
    <Scene
      width={420}
      height={204}
      description={`${params.classes.length} priority classes, drawn with the highest on top, wait for ${serverCount}. ${DISCIPLINES[params.discipline]}.`}
    >
      {[...names.entries()].map(([k, name]) => (
        <Part key={k} of={['traffic', `classes.${k}`]}>
          <Label x={84} y={rowY(k, names.length)} anchor="end" voice="strong" tone={k}>
            {shortened(name, MAX_LABEL_LENGTH)}
          </Label>
          <Arrow
            tone={k}
            points={[
              [90, rowY(k, names.length)],
              [tail - 3, shown.length > 1 ? lineY(k) : rowY(k, names.length, 8)],
            ]}
          />
        </Part>
      ))}
      <Part of="discipline">
        {[...shown.entries()].map(([line, { length }]) => (
          <g key={line}>
            <Queue x={HEAD} y={lineY(line)} places={PLACES} height={26} />
            <path className="scene-arrow" d={`M${HEAD} ${lineY(line)}L${HEAD + 30} ${MIDDLE}`} />
            {length > PLACES && (
              <Label x={HEAD + 4} y={lineY(line) - 14} anchor="start" voice="quiet">
                +{length === Infinity ? '∞' : length - PLACES}
              </Label>
            )}
          </g>
        ))}
        <Label x={HEAD} y={194} anchor="end" voice="quiet">
          {more > 0 && `and ${more} more below · `}
          {DISCIPLINES[params.discipline]}
        </Label>
      </Part>
      <Part of="servers">
        {Array.from({ length: servers }, (_, i) => rowY(i, servers, 40)).map((y, i) => (
          <g key={y}>
            <path
              className="scene-arrow"
              d={`M${HEAD + 30} ${MIDDLE}L${SERVER_X - 17} ${y}M${SERVER_X + 17} ${y}L380 ${MIDDLE}`}
            />
            <Server x={SERVER_X} y={y} radius={17} busy={i < serving.length} tone={serving[i]?.jobClass} />
          </g>
        ))}
        <Arrow points={across(380, 418, MIDDLE)} />
        <Label x={SERVER_X} y={194} voice="quiet">
          {serverCount}
        </Label>
      </Part>
      <Jobs jobs={jobs} />
    </Scene>
  );
}
