import type { ReactElement } from 'react';
import { Arrow, Label, type Point } from '#diagram-kit';
import { brief } from '#framework';
import type { TwoPhaseParams } from '../parameters';

const Y = 186;
const HALF_WIDTH = 34;

interface Phase {
  /** Where the arrow to it ends. */
  point: Point;
  runs: boolean;
}

interface SwitchProps {
  params: TwoPhaseParams;
  batch: Phase;
  individual: Phase;
}

/** The central server, and the rule by which it switches between the phases. */
export function Switch({ params: { policy, p }, batch, individual }: SwitchProps): ReactElement {
  const x = (batch.point[0] + individual.point[0]) / 2;
  const exhaustive = policy === 'exhaustive';
  const arms = [
    { ...batch, side: -1, tone: 1, rule: exhaustive ? 'once j = 0' : `1 − p = ${brief(1 - p, 3)}` },
    { ...individual, side: 1, tone: 0, rule: exhaustive ? 'until j = 0' : `p = ${brief(p, 3)}` },
  ];
  return (
    <g>
      {arms.map(({ point, runs, side, tone, rule }) => (
        <g key={side}>
          <Arrow
            points={[[x + side * HALF_WIDTH, Y], [point[0], Y], point]}
            radius={8}
            dashed={!runs}
            width={runs ? 2.5 : 1.5}
            tone={runs ? tone : undefined}
          />
          <Label x={(x + side * HALF_WIDTH + point[0]) / 2} y={Y + 14} voice="quiet">
            {rule}
          </Label>
        </g>
      ))}
      <rect
        className="scene-outline scene-solid"
        x={x - HALF_WIDTH}
        y={Y - 13}
        width={2 * HALF_WIDTH}
        height={26}
        rx={13}
      />
      <Label x={x} y={Y}>
        Switch
      </Label>
    </g>
  );
}
