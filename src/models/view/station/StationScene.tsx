import type { ReactElement } from 'react';
import { type Exit, SHOWN, type StationSnapshot } from '../../../simulation/station/station';
import { brief, type MeasureValue, type MeasureValues } from '../../core';
import { Arrow, Job, Label, PLACE_WIDTH, type Point, placeX, Queue, Scene } from '..';
import { Caption, LOSS_Y, Loss, SOURCES_RIGHT, Sources } from './parts';
import { FORK, JOIN, MIDDLE, Servers, serverPoint } from './Servers';

const MOST_PLACES = 10;
const BLOCK_X = 160;

interface StationSceneProps {
  /** Kendall's name. */
  name: string;
  servers: number;
  capacity?: number;
  sources?: number;
  /** A line and, perhaps, a quieter second one. */
  arrivals: string[];
  service: string;
  /** Left out where nobody gives up. */
  abandonment?: string;
  measures: MeasureValues;
  /** The mean queue length is an approximation. */
  approximate?: boolean;
  live?: { snapshot: StationSnapshot; time: number };
  /** The model time for which a customer who has left stays in view. */
  linger: number;
}

type Occupancy = Omit<StationSnapshot, 'exits'>;

/** The means, rounded to whole customers: what the still picture shows. */
function typicalOccupancy({ meanJobs, meanQueue }: MeasureValues, servers: number): Occupancy {
  if (typeof meanJobs !== 'number' || typeof meanQueue !== 'number')
    return { busy: 0, waiting: 0, serving: [], line: [] };
  const busy = Math.min(Math.round(meanJobs), servers);
  const waiting = Math.round(meanJobs) - busy;
  return {
    busy,
    waiting,
    serving: Array.from({ length: Math.min(busy, SHOWN) }, (_, server) => ({ server, ticket: server })),
    line: Array.from({ length: Math.min(waiting, SHOWN) }, (_, place) => busy + place),
  };
}

function percentage(share: MeasureValue | undefined): string {
  return typeof share === 'number' ? `${brief(100 * share, 3)}% ` : '';
}

function straight(from: number, to: number): Point[] {
  return [from, to].map((x) => [x, MIDDLE]);
}

/** Arrivals, one line, and servers: the picture of both textbook queues. */
export function StationScene(props: StationSceneProps): ReactElement {
  const { name, servers, capacity = Infinity, sources = Infinity, abandonment, measures, live } = props;
  const { busy, waiting, serving, line } = live?.snapshot ?? typicalOccupancy(measures, servers);
  const room = servers >= Math.min(capacity, sources) ? 0 : Math.min(capacity, sources) - servers;
  const places = Math.min(Math.max(room, waiting), MOST_PLACES);
  const middleOfLine = FORK - Math.max(places / 2, 0.5) * PLACE_WIDTH;
  const start = sources < Infinity ? SOURCES_RIGHT : 30;

  const exitPoints: Record<Exit, Point> = {
    served: [596, MIDDLE],
    blocked: [BLOCK_X, LOSS_Y],
    abandoned: [middleOfLine, LOSS_Y],
  };
  const justLeft = (['served', 'blocked', 'abandoned'] as const).flatMap((exit, i) => {
    const last = live?.snapshot.exits[exit];
    if (!live || !last?.count || live.time - last.time > props.linger) return [];
    return [{ ticket: last.ticket < 0 ? -1 - i : last.ticket, point: exitPoints[exit], tone: i === 0 ? 0 : i + 1 }];
  });
  // In ticket order, so that no customer changes its place in the document, which would cut its glide short.
  const customers = [
    ...serving
      .filter(({ server }) => server < servers)
      .map(({ server, ticket }) => ({ ticket, point: serverPoint(servers, server), tone: 0 })),
    ...line.slice(0, places).map((ticket, place) => ({ ticket, point: [placeX(FORK, place), MIDDLE], tone: 0 })),
    ...justLeft,
  ].sort((a, b) => a.ticket - b.ticket);
  const tally = (exit: Exit, share?: MeasureValue): string =>
    `${live ? `${live.snapshot.exits[exit].count} ` : percentage(share)}${exit}`;

  const serverCount =
    servers === Infinity ? 'Unlimited servers' : servers === 1 ? '1 server' : `${brief(servers)} servers`;
  const lowestServer = serverPoint(servers, Math.min(servers, SHOWN) - 1)[1];
  return (
    <Scene
      height={256}
      description={`${name}: customers arrive, ${room > 0 ? 'wait in one line, ' : ''}are served and leave. ${serverCount}.`}
    >
      {sources < Infinity ? (
        <Sources sources={sources} present={busy + waiting} />
      ) : (
        <Arrow points={straight(JOIN, 630)} />
      )}
      <Arrow points={straight(start, FORK - places * PLACE_WIDTH - 2)} />
      <Caption x={start + 56} y={MIDDLE - (props.arrivals[1] ? 36 : 18)} lines={props.arrivals} />
      {places > 0 && (
        <Queue x={FORK} y={MIDDLE} places={places} waiting={waiting} bounded={room <= MOST_PLACES} dots={false} />
      )}
      {places > 0 && (live || typeof measures.meanQueue === 'number') && (
        <Label x={FORK} y={MIDDLE - 28} anchor="end" voice="quiet">
          {live
            ? `${waiting} waiting`
            : `mean ${props.approximate ? '≈ ' : ''}${brief(measures.meanQueue as number, 3)} waiting`}
        </Label>
      )}
      <Servers servers={servers} busy={serving.map(({ server }) => server)} />
      <Caption
        x={460}
        y={lowestServer + 36}
        lines={[servers > SHOWN && busy > 0 ? `${serverCount}, ${brief(busy)} busy` : serverCount, props.service]}
      />
      {live && (
        <Label x={585} y={MIDDLE + 20} voice="quiet">
          {tally('served')}
        </Label>
      )}
      {capacity < sources && (
        <Loss x={BLOCK_X} from={MIDDLE} tone={2}>
          {[tally('blocked', measures.blockingProbability), `K = ${brief(capacity)}`]}
        </Loss>
      )}
      {abandonment && room > 0 && (
        <Loss x={middleOfLine} from={MIDDLE + 18} tone={3}>
          {[tally('abandoned', measures.abandonProbability), abandonment]}
        </Loss>
      )}
      <g>
        {customers.map(({ ticket, point: [x, y], tone }) => (
          <Job key={ticket} x={x} y={y} tone={tone} />
        ))}
      </g>
    </Scene>
  );
}
