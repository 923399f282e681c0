import type { ReactElement } from 'react';
import { brief, type MeasureValue, type MeasureValues } from '../../framework';
import { type Exit, SHOWN, type StationSnapshot } from '../../simulation/station/station';
import { Arrow, Label, PLACE_WIDTH, type Point, Queue, Scene } from '..';
import { Customers, EXIT_TONES, justLeft, typicalOccupancy } from './Customers';
import { Caption, LOSS_Y, Loss, SOURCES_RIGHT, Sources } from './parts';
import { CENTRE, FORK, JOIN, MIDDLE, Servers, serverPoint } from './Servers';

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

function percentage(share: MeasureValue | undefined): string {
  return typeof share === 'number' ? `${brief(100 * share, 3)}% ` : '';
}

function straight(from: number, to: number): Point[] {
  return [from, to].map((x) => [x, MIDDLE]);
}

/** Arrivals, one line, and servers: the picture of both textbook queues. */
export function StationScene(props: StationSceneProps): ReactElement {
  const { name, servers, capacity = Infinity, sources = Infinity, abandonment, measures, live } = props;
  const occupancy = live?.snapshot ?? typicalOccupancy(measures, servers);
  const { busy, waiting, serving } = occupancy;
  const room = servers >= Math.min(capacity, sources) ? 0 : Math.min(capacity, sources) - servers;
  const [blocks, abandons] = [capacity < sources, abandonment !== undefined && room > 0];
  const places = Math.min(Math.max(room, waiting), MOST_PLACES);
  const middleOfLine = FORK - Math.max(places / 2, 0.5) * PLACE_WIDTH;
  const start = sources < Infinity ? SOURCES_RIGHT : 30;

  const exitPoints: Record<Exit, Point> = {
    served: [596, MIDDLE],
    blocked: [BLOCK_X, LOSS_Y],
    abandoned: [middleOfLine, LOSS_Y],
  };
  const tally = (exit: Exit, share?: MeasureValue): string =>
    `${live ? `${live.snapshot.exits[exit].count} ` : percentage(share)}${exit}`;

  const serverCount =
    servers === Infinity ? 'Unlimited servers' : servers === 1 ? '1 server' : `${brief(servers)} servers`;
  const lowestServer = serverPoint(servers, Math.min(servers, SHOWN) - 1)[1];
  // The frame fits what is drawn, so that a simple system is shown large.
  const top = sources < Infinity ? 0 : Math.min(serverPoint(servers, 0)[1] - 26, MIDDLE - 50);
  const bottom = Math.max(lowestServer + 66, blocks || abandons ? LOSS_Y + 48 : 0);
  return (
    <Scene
      height={bottom - top}
      description={`${name}: customers arrive, ${room > 0 ? 'wait in one line, ' : ''}are served and leave. ${serverCount}.`}
    >
      <g transform={`translate(0 ${-top})`}>
        {sources < Infinity ? (
          <Sources sources={sources} present={busy + waiting} />
        ) : (
          <Arrow points={straight(JOIN, 630)} />
        )}
        {places > 0 ? (
          <Arrow points={straight(start, FORK - places * PLACE_WIDTH - 2)} />
        ) : (
          <path className="scene-arrow" d={`M${start} ${MIDDLE}H${FORK}`} />
        )}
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
          x={CENTRE}
          y={lowestServer + 36}
          lines={[servers > SHOWN && live ? `${serverCount}, ${brief(busy)} busy` : serverCount, props.service]}
        />
        {live && (
          <Label x={585} y={MIDDLE + 20} voice="quiet">
            {tally('served')}
          </Label>
        )}
        {blocks && (
          <Loss
            x={BLOCK_X}
            from={MIDDLE}
            tone={EXIT_TONES.blocked}
            lines={[tally('blocked', measures.blockingProbability), `K = ${brief(capacity)}`]}
          />
        )}
        {abandons && (
          <Loss
            x={middleOfLine}
            from={MIDDLE + 18}
            tone={EXIT_TONES.abandoned}
            lines={[tally('abandoned', measures.abandonProbability), abandonment ?? '']}
          />
        )}
        <Customers
          occupancy={occupancy}
          servers={servers}
          places={places}
          leaving={live ? justLeft(live.snapshot, live.time - props.linger, exitPoints) : []}
        />
      </g>
    </Scene>
  );
}
