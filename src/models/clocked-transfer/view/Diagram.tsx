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
  useUnit,
} from '#diagram-kit';
import type { MeasureValue } from '#framework';
import type { ClockedParams } from '../parameters';
import type { ClockedSnapshot } from '../simulator/run';
import { Clock } from './Clock';

const Y = 120;
const SECONDARY = { head: 140, places: 6 };
const GATE = { left: 152, right: 188, middle: 170 };
const PRIMARY = { head: 342, maxPlaces: 7 };
const SERVER_X = 370;
const REJECTED_TONE = 3;
/** The fraction of a period for which the gate is drawn connected after a tick. */
const GATE_SHUT = 0.12;

/** Jobs are numbered in order of arrival, so each keeps its id, and glides across the gate with its batch. */
function jobsOf(snapshot: ClockedSnapshot, places: number, lastTick: number): PlacedJob[] {
  const { served, primary, arrivals } = snapshot;
  const inside = Array.from({ length: Math.min(primary, places + 1) }, (_, i) => ({
    id: served + i,
    x: i === 0 ? SERVER_X : placeX(PRIMARY.head, i - 1),
    tone: 0,
  }));
  const outside = arrivals.slice(0, SECONDARY.places).map((arrived, i) => ({
    id: served + primary + i,
    x: placeX(SECONDARY.head, i),
    tone: arrived < lastTick ? REJECTED_TONE : 0,
  }));
  return [...inside, ...outside].map(({ id, x, tone }) => ({ id, point: [x, Y], tone }));
}

function Caption({ x, title, delay }: { x: number; title: string; delay: MeasureValue | undefined }): ReactElement {
  const write = useUnit();
  return (
    <>
      <Label x={x} y={Y + 36}>
        {title}
      </Label>
      {typeof delay === 'number' && (
        <Label x={x} y={Y + 55} voice="quiet">
          mean delay {write(delay, 'time', 3)}
        </Label>
      )}
    </>
  );
}

/** Where the clock's hand stands, and what the last tick did. */
function clockOf({ period, overhead }: ClockedParams, snapshot: ClockedSnapshot, time: number) {
  // The margin keeps a run that is paused on a tick from rounding back to just before it.
  const turns = (time - snapshot.tick) / period + 1e-9;
  const hand = turns - Math.floor(turns);
  const lastTick = snapshot.tick + Math.floor(turns) * period;
  const transferred = snapshot.lastBatch.time > lastTick - period / 2 ? snapshot.lastBatch.size : 0;
  return { hand, lastTick, transferred, paused: hand * period < overhead };
}

/** The paper's Fig. 2: two queues, and a clock that works the gate between them. */
export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<ClockedParams, ClockedSnapshot>): ReactElement {
  const { lambda, mu, period, overhead, buffer } = params;
  const write = useUnit();
  const places = Math.min(buffer, PRIMARY.maxPlaces);
  const primaryTail = buffer > 0 ? PRIMARY.head - places * PLACE_WIDTH : SERVER_X - 20;
  const secondaryTail = SECONDARY.head - SECONDARY.places * PLACE_WIDTH;
  const clock = live && clockOf(params, live.snapshot, live.time);
  const shut = clock !== undefined && clock.hand < GATE_SHUT;
  const { primary = 0, secondary = 0 } = live?.snapshot ?? {};
  const activity = primary > 0 ? 'serving' : 'idle';
  return (
    <Scene
      width={420}
      height={live ? 208 : 186}
      description={`Events wait in a secondary queue. A clock with period ${write(period, 'time')} transfers as many as fit to a primary system, which has a buffer of size ${buffer} and one server.`}
    >
      <Part of="lambda">
        <Arrow points={across(2, secondaryTail - 3, Y)} />
        <Label x={2} y={Y - (secondary > SECONDARY.places ? 48 : 32)} anchor="start">
          λ = {write(lambda, 'rate', 3)}
        </Label>
      </Part>
      <Part of="deadline">
        <Queue x={SECONDARY.head} y={Y} places={SECONDARY.places} waiting={secondary} />
        <Caption x={(secondaryTail + SECONDARY.head) / 2} title="Secondary" delay={measures.meanPrequeueDelay} />
      </Part>

      <Part of={['period', 'overhead']}>
        <Clock x={GATE.middle} y={36} overhead={overhead / period} hand={clock?.hand ?? 0.62} />
      </Part>
      <Part of="overhead">
        <Label x={GATE.middle + 36} y={24} anchor="start" voice={clock?.paused ? 'strong' : 'plain'} tone={1}>
          overhead {write(overhead, 'time', 3)}
        </Label>
      </Part>
      <Part of="period">
        <Label x={GATE.middle - 36} y={24} anchor="end">
          T = {write(period, 'time', 3)}
        </Label>
        <path className="scene-hairline" strokeDasharray="3 4" d={`M${GATE.middle} 64V${shut ? Y : Y - 11}`} />
        <path
          className="scene-outline"
          d={`M${SECONDARY.head} ${Y}H${GATE.left}L${shut ? `${GATE.right} ${Y}` : `${GATE.right - 5} ${Y - 19}`}`}
        />
      </Part>
      <Arrow points={across(GATE.right, primaryTail - 3, Y)} active={shut} />
      {clock && clock.transferred > 0 && (
        <Label x={GATE.middle + 7} y={Y + 17} voice="quiet">
          batch of {clock.transferred}
        </Label>
      )}

      <Part of="buffer">
        {buffer > 0 && (
          <>
            <Queue x={PRIMARY.head} y={Y} places={places} bounded waiting={Math.max(primary - 1, 0)} />
            <path className="scene-outline" d={`M${PRIMARY.head} ${Y}H${SERVER_X - 20}`} />
          </>
        )}
        <Caption x={277} title={`Primary, S = ${buffer}`} delay={measures.meanQueueingDelay} />
      </Part>
      <Part of="mu">
        <Server
          x={SERVER_X}
          y={Y}
          busy={clock !== undefined && (clock.paused || primary > 0)}
          tone={clock?.paused ? 1 : 0}
        />
        <Label x={404} y={Y - 36} anchor="end">
          μ = {write(mu, 'rate', 3)}
        </Label>
      </Part>
      <Arrow points={across(SERVER_X + 21, 418, Y)} />
      {live && clock && (
        <>
          <Label x={SERVER_X + 6} y={Y + 36} voice="quiet">
            {clock.paused ? 'paused' : activity}
          </Label>
          <Jobs jobs={[{ id: 0, point: [38, 197], tone: REJECTED_TONE }]} />
          <Label x={50} y={197} anchor="start" voice="quiet">
            rejected at an earlier tick
          </Label>
          <Jobs jobs={jobsOf(live.snapshot, places, clock.lastTick)} />
        </>
      )}
    </Scene>
  );
}
