import type { ReactElement } from 'react';
import { Arrow, type DiagramProps, Job, Label, type Point, Scene, toneStyle } from '../../../diagram-kit';
import { brief } from '../../../framework';
import { pairOf, type WarpParams } from '../parameters';
import { type Message, simulator, type WarpSnapshot } from '../simulator';

const [LEFT, RIGHT, TOP, BOTTOM] = [136, 624, 26, 206];
const LEAST_STEPS_IN_VIEW = 24;
const ROLLBACK_TONE = 3;

/** Up to this many tracks have room for names and for the arcs of rollbacks. */
const MOST_ROOMY = 4;

/** The still picture: process 2 has just sent a message into the past of process 1. */
function illustration(processes: number): WarpSnapshot {
  const positions = Array.from({ length: processes }, (_, i) => (i < 2 ? 8 : 8 + ((i * 5) % 11)));
  return { positions, messages: [{ sender: 1, time: 0, from: 17, to: 8 }], steps: 0, undone: 0 };
}

/** The stretch of steps in view. It turns like a page, so that a step is seen as the process moving, not the track. */
function viewOf(last: number, first: number): { origin: number; span: number } {
  for (let span = LEAST_STEPS_IN_VIEW; ; span *= 2) {
    const origin = Math.floor(last / (span / 2)) * (span / 2);
    if (first <= origin + span) return { origin, span };
  }
}

interface DeliveryProps {
  message: Message;
  senderY: number;
  receiverY: number;
  roomy: boolean;
  xOf(step: number): number;
}

/** A message and, if it found its receiver ahead, the work that it undid. */
function Delivery({ message: { from, to }, senderY, receiverY, roomy, xOf }: DeliveryProps): ReactElement {
  const clearance = roomy ? Math.sign(receiverY - senderY) * 12 : 0;
  const path: Point[] = [senderY + clearance, receiverY - clearance].map((y) => [xOf(to), y]);
  const arc: Point[] = [
    [xOf(from), receiverY - 11],
    [(xOf(from) + xOf(to)) / 2, receiverY - 40],
    [xOf(to) + 5, receiverY - 12],
  ];
  return (
    <g style={toneStyle(ROLLBACK_TONE)}>
      {roomy && <Arrow points={path} dashed tone={from > to ? ROLLBACK_TONE : undefined} />}
      {from > to && (
        <path
          d={`M${xOf(to)} ${receiverY}H${xOf(from)}`}
          stroke="var(--mark)"
          strokeWidth={roomy ? 6 : 2}
          opacity={0.5}
        />
      )}
      {from > to && roomy && (
        <>
          <circle className="scene-hairline scene-solid" cx={xOf(from)} cy={receiverY} r={8} />
          <Arrow points={arc} radius={Infinity} tone={ROLLBACK_TONE} />
        </>
      )}
    </g>
  );
}

export default function Diagram({ params, live }: DiagramProps<WarpParams, WarpSnapshot>): ReactElement {
  const { lambda1, lambda2, q1, q2 } = pairOf(params);
  const { positions, messages, steps, undone } = live?.snapshot ?? illustration(params.processes);
  const roomy = positions.length <= MOST_ROOMY;
  const linger = 0.6 * simulator.pace(params);
  const recent = messages
    .map((message, receiver) => ({ message, receiver }))
    .filter(({ message }) => message.sender >= 0 && (live?.time ?? 0) - message.time < linger);

  const last = Math.min(...positions);
  const { origin, span } = viewOf(last, Math.max(...positions, ...recent.map(({ message }) => message.from)));
  const xOf = (step: number): number => LEFT + (Math.max(step - origin, 0) / span) * (RIGHT - LEFT);
  const trackHeight = (BOTTOM - TOP) / positions.length;
  const tracks = positions.map((step, process) => ({ process, step, y: TOP + (process + 0.5) * trackHeight }));
  const ticks = Array.from({ length: LEAST_STEPS_IN_VIEW + 1 }, (_, i) => origin + (i * span) / LEAST_STEPS_IN_VIEW);
  const kinds = [`λ = ${brief(lambda1, 3)}, q = ${brief(q1, 2)}`, `λ = ${brief(lambda2, 3)}, q = ${brief(q2, 2)}`];

  return (
    <Scene
      description={`${positions.length} processes step along their tracks. A message rolls back one that is ahead of its sender.`}
    >
      <rect x={LEFT} y={TOP} width={xOf(last) - LEFT} height={BOTTOM - TOP} fill="var(--sunken)" />
      <Label x={LEFT} y={12} anchor="start" voice="quiet">
        Shaded steps are safe
      </Label>
      <Label x={RIGHT} y={12} anchor="end" voice="quiet">
        {live ? `${steps} steps, ${undone} undone` : 'A message from 2 rolls 1 back'}
      </Label>
      {ticks
        .filter((_, i) => i % 4 === 0)
        .map((step) => (
          <Label key={step} x={xOf(step)} y={BOTTOM + 16} voice="quiet">
            {step}
          </Label>
        ))}
      {(roomy ? tracks : tracks.slice(0, 2)).map(({ process, y }) => {
        const labelY = roomy ? y : TOP + (BOTTOM - TOP) * (0.35 + 0.3 * process);
        return (
          <g key={process}>
            <Label x={2} y={labelY - 9} anchor="start" voice="strong" tone={process % 2}>
              {roomy ? `Process ${process + 1}` : ['Odd processes', 'Even processes'][process]}
            </Label>
            <Label x={2} y={labelY + 9} anchor="start" voice="quiet">
              {kinds[process % 2]}
            </Label>
          </g>
        );
      })}
      {tracks.map(({ process, y }) => (
        <path
          key={process}
          className="scene-hairline"
          opacity={roomy ? 1 : 0.3}
          d={`M${LEFT} ${y}H${RIGHT}${roomy ? ticks.map((step) => `M${xOf(step)} ${y - 4}v8`).join('') : ''}`}
        />
      ))}
      {recent.map(({ message, receiver }) => (
        <Delivery
          key={receiver}
          message={message}
          senderY={tracks[message.sender].y}
          receiverY={tracks[receiver].y}
          roomy={roomy}
          xOf={xOf}
        />
      ))}
      {tracks.map(({ process, step, y }) => (
        <Job
          key={process}
          x={xOf(step)}
          y={y}
          radius={Math.min(Math.max(trackHeight / 2.5, 2), 8)}
          tone={process % 2}
        />
      ))}
    </Scene>
  );
}
