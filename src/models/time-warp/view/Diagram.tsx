import type { ReactElement } from 'react';
import { Arrow, type DiagramProps, Jobs, Label, Part, type Point, Scene, toneStyle, useUnit } from '#diagram-kit';
import { brief } from '#framework';
import { clamp } from '#math/grid';
import { pairOf, type WarpParams } from '../parameters';
import { type Message, simulator, type WarpSnapshot } from '../simulator';

const [LEFT, RIGHT, TOP, BOTTOM] = [104, 408, 24, 176];
const MIN_STEPS_IN_VIEW = 16;
const ROLLBACK_TONE = 3;

/** Up to this many tracks have space for messages and for the arcs of rollbacks. */
const MAX_ROOMY = 4;

/** The still picture: a message has just arrived in its receiver's past, and rolls it back. */
function illustration(processes: number, sender: number): WarpSnapshot {
  const positions = Array.from({ length: processes }, (_, i) => (i < 2 ? 5 : 5 + ((i * 5) % 9)));
  const messages = [1, 0].map((other) => ({ sender: other === sender ? sender : -1, time: 0, from: 12, to: 5 }));
  return { positions, messages, steps: 0, undone: 0 };
}

/** The range of steps in view. It shifts by half its span, so that the processes move rather than the track. */
function viewOf(last: number, first: number): { origin: number; span: number } {
  for (let span = MIN_STEPS_IN_VIEW; ; span *= 2) {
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
    [(xOf(from) + xOf(to)) / 2, receiverY - 34],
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
  const sender = [q1, q2].findLastIndex((probability) => probability > 0);
  const story = sender < 0 ? 'No messages' : `A message from ${sender + 1} rolls ${2 - sender} back`;
  const { positions, messages, steps, undone } = live?.snapshot ?? illustration(params.processes, sender);
  const quantity = useUnit();
  const roomy = positions.length <= MAX_ROOMY;
  const linger = 0.6 * simulator.pace(params);
  const recent = messages
    .map((message, receiver) => ({ message, receiver }))
    .filter(({ message }) => message.sender >= 0 && (live?.time ?? 0) - message.time < linger);

  const last = Math.min(...positions);
  const { origin, span } = viewOf(last, Math.max(...positions, ...recent.map(({ message }) => message.from)));
  const xOf = (step: number): number => LEFT + (Math.max(step - origin, 0) / span) * (RIGHT - LEFT);
  const trackHeight = (BOTTOM - TOP) / positions.length;
  const radius = clamp(trackHeight / 2.5, 2, 8);
  const tracks = positions.map((step, process) => ({ process, step, y: TOP + (process + 0.5) * trackHeight }));
  const ticks = Array.from({ length: MIN_STEPS_IN_VIEW + 1 }, (_, i) => origin + (i * span) / MIN_STEPS_IN_VIEW);
  const kinds = [
    { kind: 0, rate: lambda1, probability: q1, senders: ['q1', 'symmetry'] },
    { kind: 1, rate: lambda2, probability: q2, senders: [params.symmetry === 'same' ? 'q1' : 'q2', 'symmetry'] },
  ];

  return (
    <Scene
      width={420}
      height={202}
      description={`${positions.length} processes step along their tracks. A message rolls back its receiver if that is ahead of the sender.`}
    >
      <rect x={LEFT} y={TOP} width={xOf(last) - LEFT} height={BOTTOM - TOP} fill="var(--sunken)" />
      <Label x={LEFT} y={10} anchor="start" voice="quiet">
        Committed steps
      </Label>
      <Label x={RIGHT} y={10} anchor="end" voice="quiet">
        {live ? `${steps} steps, ${undone} undone` : story}
      </Label>
      {ticks
        .filter((_, i) => i % 4 === 0)
        .map((step) => (
          <Label key={step} x={xOf(step)} y={BOTTOM + 16} voice="quiet">
            {step}
          </Label>
        ))}
      {kinds.map(({ kind, rate, probability, senders }) => {
        const y = TOP + (BOTTOM - TOP) * (0.25 + 0.5 * kind);
        return (
          <g key={kind}>
            <Part of={`lambda${kind + 1}`}>
              <Label x={2} y={y - 18} anchor="start" voice="strong" tone={kind}>
                {positions.length === 2 ? `Process ${kind + 1}` : ['Odd ones', 'Even ones'][kind]}
              </Label>
              <Label x={2} y={y} anchor="start" voice="quiet">
                λ = {quantity(rate, 'rate', 3)}
              </Label>
            </Part>
            <Part of={senders}>
              <Label x={2} y={y + 17} anchor="start" voice="quiet">
                q = {brief(probability, 3)}
              </Label>
            </Part>
          </g>
        );
      })}
      {tracks.map(({ process, y }) => (
        <Part key={process} of={['processes', `lambda${(process % 2) + 1}`]}>
          <path
            className="scene-hairline"
            opacity={roomy ? 1 : 0.3}
            d={`M${LEFT} ${y}H${RIGHT}${roomy ? ticks.map((step) => `M${xOf(step)} ${y - 4}v8`).join('') : ''}`}
          />
        </Part>
      ))}
      {recent.map(({ message, receiver }) => (
        <Part key={receiver} of={kinds[message.sender % 2].senders}>
          <Delivery
            message={message}
            senderY={tracks[message.sender].y}
            receiverY={tracks[receiver].y}
            roomy={roomy}
            xOf={xOf}
          />
        </Part>
      ))}
      <Jobs
        jobs={tracks.map(({ process, step, y }) => ({ id: process, point: [xOf(step), y], radius, tone: process % 2 }))}
      />
    </Scene>
  );
}
