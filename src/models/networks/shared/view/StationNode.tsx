import type { ReactElement } from 'react';
import { PLACE_WIDTH, type Point, placeX, Queue, Server, toneStyle } from '../../../../diagram-kit';
import { brief } from '../../../../framework';
import { hasQueue, type Station, serversOf } from '../parameters/network';
import type { StationView } from '../simulator/service';
import { CARD, type Size, shortened } from './geometry';

/** What is known of one station. A part is missing where the network has no exact answer. */
export interface StationFacts {
  station: Station & { slots?: number };
  name: string;
  load?: number;
  loadByClass?: number[];
  meanJobs?: number;
  alarm?: 'Bottleneck' | 'Overloaded';
  /** While the simulation runs. */
  now?: StationView & { stock: number };
}

const PLACES = 4;
const SERVER_RADIUS = 15;
const SEATS_IN_A_SERVER = 4;

/** The station's type, and its slots if it keeps any. */
function traitsOf({ station, now }: StationFacts): string[] {
  const servers = serversOf(station);
  const kind = hasQueue(station)
    ? `${station.type.toUpperCase()}${servers > 1 ? ` × ${brief(servers)}` : ''}`
    : 'Delay';
  if (station.slots === undefined) return [kind];
  return [kind, `${now ? `${brief(now.stock)}/` : ''}${brief(station.slots)} slots`];
}

function percentOf(load: number): string {
  // A station short of saturation must not read 100%.
  return load >= 0.995 && load < 1 - 1e-9
    ? '>99%'
    : `${load < 0.1 ? brief(100 * load, 2) : brief(Math.round(100 * load))}%`;
}

function readingOf({ station, load, meanJobs, now }: StationFacts, full: boolean): string {
  const jobs = now?.jobs ?? meanJobs;
  const count = jobs === undefined ? '' : `${brief(jobs, jobs < 1 ? 2 : 3)} ${jobs === 1 ? 'job' : 'jobs'}`;
  const busy = load !== undefined && hasQueue(station) ? percentOf(load) : '';
  if (full) return [busy, count].filter(Boolean).join(' · ');
  return now ? count : busy || count;
}

function LoadBar({ facts, y, width }: { facts: StationFacts; y: number; width: number }): ReactElement | null {
  if (facts.load === undefined || !hasQueue(facts.station)) return null;
  let filled = 0;
  const parts = (facts.loadByClass ?? [Math.min(facts.load, 1)]).map((share, tone) => {
    filled += share;
    return { tone, x: (filled - share - 0.5) * width, width: share * width };
  });
  return (
    <g>
      <rect className="network-track" x={-width / 2} y={y} width={width} height={5} />
      {parts.map(({ tone, ...extent }) => (
        <rect
          key={tone}
          className={facts.loadByClass ? 'scene-job' : 'network-unsplit'}
          style={toneStyle(tone)}
          {...extent}
          y={y}
          height={5}
        />
      ))}
    </g>
  );
}

function Dots({ classes, at, radius }: { classes: number[]; at(i: number): Point; radius: number }): ReactElement {
  const dots = classes.map((tone, i) => ({ tone, place: at(i) }));
  return (
    <g>
      {dots.map(({ tone, place: [x, y] }) => (
        <circle key={`${x} ${y}`} className="scene-job" style={toneStyle(tone)} cx={x} cy={y} r={radius} />
      ))}
    </g>
  );
}

/** A queue and its server, or a delay's row of servers, centred on the origin. */
function Glyph({ facts: { station, now } }: { facts: StationFacts }): ReactElement {
  if (!hasQueue(station)) {
    const seats = [-44, -22, 0, 22, 44];
    return (
      <g>
        {seats.map((x) => (
          <Server key={x} x={x} y={0} radius={9} />
        ))}
        <Dots classes={now?.served.slice(0, seats.length) ?? []} at={(i) => [seats[i], 0]} radius={5.5} />
      </g>
    );
  }
  const head = (PLACES * PLACE_WIDTH) / 2 - SERVER_RADIUS;
  const centre = head + SERVER_RADIUS;
  const served = now?.served.slice(0, SEATS_IN_A_SERVER) ?? [];
  const ring = served.length > 1 ? 7 : 0;
  const seat = (i: number): Point => {
    const angle = (2 * Math.PI * i) / served.length;
    return [centre + ring * Math.cos(angle), ring * Math.sin(angle)];
  };
  return (
    <g>
      <Queue x={head} y={0} places={PLACES} height={22} />
      {serversOf(station) > 1 && <Server x={centre + 5} y={0} radius={SERVER_RADIUS} />}
      <Server x={centre} y={0} radius={SERVER_RADIUS} busy={served.length > 0} />
      <Dots classes={now?.queued.slice(0, PLACES) ?? []} at={(i) => [placeX(head, i), 0]} radius={5.5} />
      <Dots classes={served} at={seat} radius={ring ? 4.2 : 5.5} />
    </g>
  );
}

export function StationNode({ facts, at, size }: { facts: StationFacts; at: Point; size: Size }): ReactElement {
  const { name, alarm } = facts;
  const full = size === CARD;
  const [left, top] = [-size.width / 2, -size.height / 2];
  const traits = traitsOf(facts);
  const summary = [name, ...traits, readingOf(facts, true), alarm].filter(Boolean).join(', ');
  return (
    <g
      transform={`translate(${at})`}
      className={`network-station${alarm ? ' network-alarm' : ''}${full ? '' : ' network-tile'}`}
    >
      <title>{summary}</title>
      <rect className="network-card" x={left} y={top} {...size} rx={full ? 8 : 5} />
      <text className="network-name" y={top + (full ? 18 : 15)}>
        {shortened(name, full ? 17 : 11)}
      </text>
      {full && (
        <g>
          <text className="network-caption" y={top + 32}>
            {alarm && <tspan className="network-tag">{alarm}</tspan>}
            {alarm ? ` · ${shortened(traits[traits.length - 1], 11)}` : shortened(traits.join(' · '), 23)}
          </text>
          <g transform={`translate(0 ${top + 53})`}>
            <Glyph facts={facts} />
          </g>
        </g>
      )}
      <LoadBar facts={facts} y={full ? top + 74 : top + 21} width={size.width - (full ? 24 : 14)} />
      <text className="network-reading" y={-top - 6}>
        {readingOf(facts, full)}
      </text>
    </g>
  );
}
