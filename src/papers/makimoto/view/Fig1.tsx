import type { ReactElement } from 'react';
import { Arrow, across, Label, Queue, Scene, Server } from '#diagram-kit';

const MIDDLE = 76;
const ROWS = [MIDDLE - 38, MIDDLE, MIDDLE + 38];
const NAME_Y = 152;

export default function Fig1(): ReactElement {
  return (
    <Scene
      width={420}
      height={204}
      description="Web clients send requests to a multi-threaded server, where they wait for a thread. Each thread passes its request to one legacy server, and the reply returns to the client."
    >
      {ROWS.map((y, i) => (
        <g key={y}>
          <rect className="scene-outline scene-solid" x={28} y={y - 12} width={34} height={22} rx={3} />
          <path className="scene-outline" d={`M37 ${y + 15}h16`} />
          <Arrow
            points={[
              [68, y],
              [112, MIDDLE + 10 * (i - 1)],
            ]}
          />
        </g>
      ))}
      <Label x={45} y={NAME_Y}>
        Web clients
      </Label>

      <rect className="scene-outline scene-solid" x={116} y={4} width={160} height={130} rx={8} />
      <Queue x={198} y={MIDDLE} places={4} />
      <Label x={162} y={MIDDLE - 28} voice="quiet">
        queue
      </Label>
      <Label x={244} y={15} voice="quiet">
        threads
      </Label>
      {ROWS.map((y, i) => (
        <g key={y}>
          <Arrow
            points={[
              [200, MIDDLE],
              [230, y - 6 * (i - 1)],
            ]}
          />
          <Server x={244} y={y} radius={12} busy />
          <Arrow points={across(258, 326, y)} />
        </g>
      ))}
      <Label x={196} y={NAME_Y}>
        Multi-threaded server
      </Label>

      <rect className="scene-outline scene-wash" x={330} y={20} width={64} height={112} rx={8} />
      <Label x={362} y={NAME_Y}>
        Legacy server
      </Label>

      <Arrow
        points={[
          [396, MIDDLE],
          [416, MIDDLE],
          [416, 180],
          [45, 180],
          [45, 164],
        ]}
        radius={6}
        dashed
      />
      <Label x={220} y={193} voice="quiet">
        reply
      </Label>
    </Scene>
  );
}
