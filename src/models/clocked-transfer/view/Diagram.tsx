import type { ReactElement } from 'react';
import { Arrow, type DiagramProps, Job, Label, PLACE_WIDTH, placeX, Queue, Scene, Server } from '../../../diagram-kit';
import { brief, type MeasureValue } from '../../../framework';
import type { ClockedParams } from '../parameters';
import type { ClockedSnapshot } from '../simulator/run';
import { Clock } from './Clock';

const Y = 138;
const SECONDARY = { head: 240, places: 10 };
const GATE = { left: 268, right: 308, middle: 288 };
const PRIMARY = { head: 534, mostPlaces: 11 };
const SERVER_X = 562;
const REJECTED_TONE = 3;
/** The share of a period for which the gate is shown shut after a tick. */
const GATE_SHUT = 0.12;

/** Jobs are numbered in order of arrival, so each keeps its key, and glides across the gate with its batch. */
function jobsOf(snapshot: ClockedSnapshot, places: number, lastTick: number): ReactElement[] {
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
  return [...inside, ...outside].map(({ id, x, tone }) => <Job key={id} x={x} y={Y} tone={tone} />);
}

function Caption({ x, title, delay }: { x: number; title: string; delay: MeasureValue | undefined }): ReactElement {
  return (
    <>
      <Label x={x} y={Y + 38}>
        {title}
      </Label>
      {typeof delay === 'number' && (
        <Label x={x} y={Y + 58} voice="quiet">
          mean wait {brief(delay, 3)}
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
  const crossed = snapshot.lastBatch.time > lastTick - period / 2 ? snapshot.lastBatch.size : 0;
  return { hand, lastTick, crossed, paused: hand * period < overhead };
}

/** The paper's Figs. 1 and 2: two queues, and a clock that works the gate between them. */
export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<ClockedParams, ClockedSnapshot>): ReactElement {
  const { lambda, mu, period, overhead, buffer } = params;
  const places = Math.min(buffer, PRIMARY.mostPlaces);
  const primaryTail = buffer > 0 ? PRIMARY.head - places * PLACE_WIDTH : SERVER_X - 20;
  const secondaryTail = SECONDARY.head - SECONDARY.places * PLACE_WIDTH;
  const clock = live && clockOf(params, live.snapshot, live.time);
  const shut = clock !== undefined && clock.hand < GATE_SHUT;
  const { primary = 0, secondary = 0 } = live?.snapshot ?? {};
  const activity = primary > 0 ? 'serving' : 'idle';
  return (
    <Scene
      height={214}
      description={`Events gather in a secondary queue. Every ${brief(period)} time units a clock moves as many as fit into a primary system with ${buffer} waiting places and one server.`}
    >
      <Arrow
        points={[
          [10, Y],
          [secondaryTail - 4, Y],
        ]}
      />
      <Label x={6} y={Y - 30} anchor="start">
        λ = {brief(lambda, 3)}
      </Label>
      <Queue x={SECONDARY.head} y={Y} places={SECONDARY.places} dots={false} />
      {secondary > SECONDARY.places && (
        <Label x={SECONDARY.head} y={Y - 30} anchor="end" voice="strong">
          {secondary} waiting
        </Label>
      )}
      <Caption x={(secondaryTail + SECONDARY.head) / 2} title="Secondary queue" delay={measures.meanPrequeueDelay} />

      <Clock x={GATE.middle} y={44} overhead={overhead / period} hand={clock?.hand ?? 0.62} />
      <Label x={GATE.middle - 38} y={44} anchor="end">
        A tick every {brief(period, 3)}
      </Label>
      <Label x={GATE.middle + 38} y={44} anchor="start" voice={clock?.paused ? 'strong' : 'plain'} tone={1}>
        Overhead {brief(overhead, 3)}
      </Label>
      <path className="scene-hairline" strokeDasharray="3 4" d={`M${GATE.middle} 72V${shut ? Y : Y - 11}`} />
      <path
        className="scene-outline"
        d={`M${SECONDARY.head} ${Y}H${GATE.left}L${shut ? `${GATE.right} ${Y}` : `${GATE.right - 5} ${Y - 20}`}`}
      />
      <Arrow
        points={[
          [GATE.right, Y],
          [primaryTail - 3, Y],
        ]}
        active={shut}
      />
      {clock && clock.crossed > 0 && (
        <Label x={GATE.middle} y={Y + 22} voice={shut ? 'strong' : 'quiet'}>
          {clock.crossed} crossed
        </Label>
      )}

      {buffer > 0 && (
        <>
          <Queue x={PRIMARY.head} y={Y} places={places} bounded waiting={Math.max(primary - 1, 0)} dots={false} />
          <path className="scene-outline" d={`M${PRIMARY.head} ${Y}H${SERVER_X - 20}`} />
        </>
      )}
      <Caption x={452} title={`Primary queue, S = ${buffer}`} delay={measures.meanQueueingDelay} />
      <Server
        x={SERVER_X}
        y={Y}
        busy={clock !== undefined && (clock.paused || primary > 0)}
        tone={clock?.paused ? 1 : 0}
      />
      <Label x={SERVER_X} y={Y - 34}>
        μ = {brief(mu, 3)}
      </Label>
      {clock && (
        <Label x={SERVER_X + 8} y={Y + 38} voice="quiet">
          {clock.paused ? 'paused' : activity}
        </Label>
      )}
      <Arrow
        points={[
          [SERVER_X + 22, Y],
          [632, Y],
        ]}
      />
      {live && (
        <>
          <Job x={12} y={44} tone={REJECTED_TONE} />
          <Label x={24} y={44} anchor="start" voice="quiet">
            rejected before
          </Label>
        </>
      )}
      <g>{live && clock && jobsOf(live.snapshot, places, clock.lastTick)}</g>
    </Scene>
  );
}
