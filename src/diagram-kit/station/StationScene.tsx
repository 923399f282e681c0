import type { ReactElement } from 'react';
import { brief, type MeasureValue, type MeasureValues, type Path, percent } from '#framework';
import { MAX_JOBS_LISTED, type StationSnapshot } from '#simulation/station/snapshot';
import { Arrow, Jobs, Label, Part, PLACE_WIDTH, type Point, Queue, Scene } from '..';
import { across } from '../Arrow';
import { EXIT_TONES, type Exit, jobsAtStation, justLeft, typicalOccupancy } from './customers';
import { Caption, LOSS_Y, Loss, SOURCES_RIGHT, Sources } from './parts';
import { CENTRE, FORK, JOIN, MIDDLE, Servers, serverPoint } from './Servers';

const MAX_PLACES = 7;
const [BLOCK_X, ABANDON_X] = [78, 192];

interface StationSceneProps {
  /** The name in Kendall's notation. */
  name: string;
  servers: number;
  capacity?: number;
  sources?: number;
  spares?: number;
  /** Undefined if nobody balks. `most` is the number present at which nobody joins, or Infinity. */
  balking?: { most: number };
  /** One or two lines of text. The second is smaller. */
  arrivals: string[];
  service: string;
  /** Further small lines under the servers. */
  notes?: string[];
  /** Undefined if customers do not abandon. */
  abandonment?: string;
  /** The parameters whose controls highlight each part. */
  parts: Record<'arrivals' | 'line' | 'servers' | 'customers', Path[]>;
  measures: MeasureValues;
  /** The mean queue length is an approximation. */
  approximate?: boolean;
  live?: { snapshot: StationSnapshot; time: number };
  /** The model time for which a customer who has left stays in view. */
  linger: number;
}

function percentage(fraction: MeasureValue | undefined): string {
  return typeof fraction === 'number' ? `${percent(fraction, 2)} ` : '';
}

/** The diagram of a single queue with its servers. */
export function StationScene(props: StationSceneProps): ReactElement {
  const {
    name,
    servers,
    capacity = Infinity,
    sources = Infinity,
    spares = 0,
    balking,
    abandonment,
    notes = [],
    parts,
    measures,
    live,
  } = props;
  const occupancy =
    live?.snapshot ?? typicalOccupancy(typeof measures.meanQueue === 'number' ? measures.meanJobs : null, servers);
  const { busy, waiting, serving } = occupancy;
  const most = Math.min(capacity, sources + spares, balking?.most ?? Infinity);
  const buffer = servers >= most ? 0 : most - servers;
  const [blocks, abandons] = [capacity < sources + spares, abandonment !== undefined && buffer > 0];
  const places = Math.min(Math.max(buffer, waiting), MAX_PLACES);
  const middleOfLine = FORK - Math.max(places / 2, 0.5) * PLACE_WIDTH;
  const start = sources < Infinity ? SOURCES_RIGHT : 4;

  const exitPoints: Record<Exit, Point> = {
    finished: [398, MIDDLE],
    blocked: [BLOCK_X, LOSS_Y],
    balked: [BLOCK_X, LOSS_Y],
    abandoned: [ABANDON_X, LOSS_Y],
  };
  const tally = (exit: Exit, fraction?: MeasureValue): string =>
    `${live ? `${live.snapshot.exits[exit].count} ` : percentage(fraction)}${exit}`;

  const serverCount = servers === Infinity ? '∞ servers' : servers === 1 ? '1 server' : `${brief(servers)} servers`;
  const lowestServer = serverPoint(servers, Math.min(servers, MAX_JOBS_LISTED) - 1)[1];
  // The frame fits what is drawn, so that a simple system is shown large.
  const top = sources < Infinity ? 0 : Math.min(serverPoint(servers, 0)[1] - 20, MIDDLE - 46);
  const bottom = Math.max(
    lowestServer + 58 + 18 * notes.length,
    blocks || balking || abandons ? LOSS_Y + (blocks && balking ? 62 : 44) : 0,
  );
  const mean = typeof measures.meanQueue === 'number' ? brief(measures.meanQueue, 3) : null;
  return (
    <Scene
      width={420}
      height={bottom - top}
      description={`${name}: customers arrive, ${buffer > 0 ? 'wait in one queue, ' : ''}are served and leave. ${serverCount}.`}
    >
      <g transform={`translate(0 ${-top})`}>
        <Part of={parts.arrivals}>
          {sources < Infinity && <Sources sources={sources} spares={spares} present={busy + waiting} />}
          {places > 0 ? (
            <Arrow points={across(start, FORK - places * PLACE_WIDTH - 2, MIDDLE)} />
          ) : (
            <path className="scene-arrow" d={`M${start} ${MIDDLE}H${FORK}`} />
          )}
          <Caption
            x={sources < Infinity ? 46 : start}
            y={MIDDLE - (sources < Infinity ? 52 : props.arrivals[1] ? 34 : 16)}
            anchor="start"
            lines={props.arrivals}
          />
        </Part>
        <Part of={parts.line}>
          {places > 0 && <Queue x={FORK} y={MIDDLE} places={places} bounded={buffer <= MAX_PLACES} />}
          {places > 0 && (live || mean) && (
            <Label x={FORK} y={MIDDLE - 28} anchor="end" voice="quiet">
              {live ? `${waiting} in queue` : `mean ${props.approximate ? '≈ ' : ''}${mean} in queue`}
            </Label>
          )}
          {blocks && (
            <Loss
              from={[BLOCK_X, MIDDLE]}
              x={BLOCK_X}
              tone={EXIT_TONES.blocked}
              lines={[`K = ${brief(capacity)}`, tally('blocked', measures.blockingProbability)]}
            />
          )}
          {balking &&
            (blocks ? (
              <Label x={BLOCK_X} y={LOSS_Y + 52} voice="quiet">
                {tally('balked', measures.balkProbability)}
              </Label>
            ) : (
              <Loss
                from={[BLOCK_X, MIDDLE]}
                x={BLOCK_X}
                tone={EXIT_TONES.balked}
                lines={['1 − bₙ', tally('balked', measures.balkProbability)]}
              />
            ))}
          {abandons && (
            <Loss
              from={[Math.max(middleOfLine, ABANDON_X), MIDDLE + 18]}
              x={ABANDON_X}
              tone={EXIT_TONES.abandoned}
              lines={[abandonment ?? '', tally('abandoned', measures.abandonProbability)]}
            />
          )}
        </Part>
        <Part of={places > 0 || blocks || balking ? parts.servers : [...parts.servers, ...parts.line]}>
          <Servers servers={servers} busy={serving.map(({ server }) => server)} />
          {sources === Infinity && <Arrow points={across(JOIN, 418, MIDDLE)} />}
          <Caption
            x={CENTRE + 10}
            y={lowestServer + 30}
            lines={[
              servers > MAX_JOBS_LISTED && live ? `${brief(busy)} of ${serverCount}` : serverCount,
              props.service,
            ]}
          />
          {notes.map((note, i) => (
            <Label key={note} x={CENTRE + 10} y={lowestServer + 66 + 18 * i} voice="quiet">
              {note}
            </Label>
          ))}
        </Part>
        <Part of={parts.customers}>
          <Jobs
            jobs={[
              ...jobsAtStation(occupancy, servers, places),
              ...(live ? justLeft(live.snapshot, live.time - props.linger, exitPoints) : []),
            ]}
          />
        </Part>
      </g>
    </Scene>
  );
}
