import type { ReactElement } from 'react';
import { PLACE_WIDTH, type Point, placeX, Queue, Server, toneStyle } from '#diagram-kit';
import { capacityOf } from '../parameters/capacity';
import { hasQueue, loadDependentRates, serversOf } from '../parameters/network';
import type { StationFacts } from './facts';

const MAX_PLACES = 4;
const SERVER_RADIUS = 15;
const MAX_JOBS_IN_A_SERVER = 4;
const DELAY_SERVER_XS = [-44, -22, 0, 22, 44];
const MAX_BARS = 5;

function Dots({ classes, at, radius }: { classes: number[]; at(i: number): Point; radius: number }): ReactElement {
  const dots = classes.map((tone, i) => ({ tone, point: at(i) }));
  return (
    <g>
      {dots.map(({ tone, point: [x, y] }) => (
        <circle key={`${x} ${y}`} className="scene-job" style={toneStyle(tone)} cx={x} cy={y} r={radius} />
      ))}
    </g>
  );
}

/** The service rate against the number of jobs, as a few bars inside the server. */
function RateBars({ speeds, x }: { speeds: number[]; x: number }): ReactElement {
  const most = Math.max(...speeds);
  const bars = Array.from({ length: MAX_BARS }, (_, bar) => {
    const n = speeds.length > MAX_BARS ? Math.round((bar * (speeds.length - 1)) / (MAX_BARS - 1)) : bar;
    return `M${x - 9.5 + 4 * bar} 8v${(-16 * speeds[Math.min(n, speeds.length - 1)]) / most}h3V8Z`;
  });
  return <path className="network-rates" d={bars.join('')} />;
}

/** A queue and its server, or a delay's row of servers, centred on the origin. */
export function Glyph({ facts: { station, now } }: { facts: StationFacts }): ReactElement {
  if (!hasQueue(station)) {
    const served = now?.served.slice(0, DELAY_SERVER_XS.length) ?? [];
    return (
      <g>
        {DELAY_SERVER_XS.map((x) => (
          <Server key={x} x={x} y={0} radius={9} />
        ))}
        <Dots classes={served} at={(i) => [DELAY_SERVER_XS[i], 0]} radius={5.5} />
      </g>
    );
  }
  const places = Math.min(MAX_PLACES, Math.max(capacityOf(station) - serversOf(station), 0));
  const head = (places * PLACE_WIDTH) / 2 - SERVER_RADIUS;
  const centre = head + SERVER_RADIUS;
  const served = now?.served.slice(0, MAX_JOBS_IN_A_SERVER) ?? [];
  const ring = served.length > 1 ? 7 : 0;
  const jobPoint = (i: number): Point => {
    const angle = (2 * Math.PI * i) / served.length;
    return [centre + ring * Math.cos(angle), ring * Math.sin(angle)];
  };
  const speeds = loadDependentRates(station);
  return (
    <g>
      {places > 0 && <Queue x={head} y={0} places={places} height={22} bounded={station.capacity !== undefined} />}
      {serversOf(station) > 1 && <Server x={centre + 5} y={0} radius={SERVER_RADIUS} />}
      <g className={now?.blocked ? 'network-held' : undefined}>
        <Server x={centre} y={0} radius={SERVER_RADIUS} busy={served.length > 0 || Boolean(now?.blocked)} />
        {Boolean(now?.blocked) && served.length === 0 && <circle className="scene-job" cx={centre} r={5.5} />}
      </g>
      {speeds && !now?.jobs && <RateBars speeds={speeds} x={centre} />}
      <Dots classes={now?.queued.slice(0, places) ?? []} at={(i) => [placeX(head, i), 0]} radius={5.5} />
      <Dots classes={served} at={jobPoint} radius={ring ? 4.2 : 5.5} />
    </g>
  );
}
