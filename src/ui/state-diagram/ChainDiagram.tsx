import type { ReactElement } from 'react';
import { Arrow, Label, type Point, Scene } from '../../diagram-kit';
import { brief, type ChainPanel } from '../../framework';

const RADIUS = 25;
const STEP = { x: 104, y: 92 };
const MARGIN = 62;

/** An arc from rim to rim. It bows to its left, so that the two directions between a pair of states keep apart. */
function arc(from: Point, to: Point, radius: number, paired: boolean): { points: Point[]; label: Point } {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy) || 1;
  const neighbours = length <= Math.hypot(STEP.x, STEP.y) + 1;
  const bow = neighbours ? (paired ? 22 : 0) : 30 + 0.13 * length;
  const aside = (distance: number): Point => [
    (from[0] + to[0]) / 2 + (dy / length) * distance,
    (from[1] + to[1]) / 2 - (dx / length) * distance,
  ];
  const control = aside(bow);
  const rim = ([x, y]: Point): Point => {
    const share = (radius + 2) / Math.hypot(control[0] - x, control[1] - y);
    return [x + share * (control[0] - x), y + share * (control[1] - y)];
  };
  return { points: [rim(from), control, rim(to)], label: aside(0.8 * bow + (dy === 0 ? 11 : 15)) };
}

/** The state diagram of any model's Markov chain, shaded by probability. */
export function ChainDiagram({ panel }: { panel: ChainPanel }): ReactElement {
  const { states, transitions, continues = [] } = panel;
  const [xs, ys] = [states.map(({ x }) => x), states.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const longest = Math.max(...states.map(({ label }) => label.length));
  const radius = longest > 5 ? RADIUS + 6 : RADIUS;
  const centres = states.map(({ x, y }): Point => [MARGIN + (x - left) * STEP.x, MARGIN + (y - top) * STEP.y]);
  const [width, height] = [
    2 * MARGIN + (Math.max(...xs) - left) * STEP.x,
    2 * MARGIN + (Math.max(...ys) - top) * STEP.y,
  ];
  const likeliest = Math.max(...states.map(({ probability }) => probability ?? 0)) || 1;
  const pairs = new Set(transitions.map(({ from, to }) => `${from} ${to}`));
  const dots: Record<string, Point> = {
    left: [16, height / 2],
    right: [width - 16, height / 2],
    down: [width / 2, height - 16],
  };
  return (
    <div className="chain" style={{ minWidth: 0.62 * width, maxWidth: `${1.35 * (width / 16)}rem` }}>
      <Scene
        width={width}
        height={height}
        description={`A state diagram of ${states.length} states. The data table lists their probabilities.`}
      >
        {[...transitions.entries()].map(([i, { from, to, label, tone }]) => {
          const {
            points,
            label: [x, y],
          } = arc(centres[from], centres[to], radius, pairs.has(`${to} ${from}`));
          return (
            <g key={i}>
              <Arrow
                points={points}
                radius={Infinity}
                width={1.25}
                tone={tone}
                dashed={tone !== undefined && tone > 1}
              />
              {label && (
                <Label x={x} y={y} voice="quiet">
                  {label}
                </Label>
              )}
            </g>
          );
        })}
        {[...states.entries()].map(([i, { label, probability }]) => {
          const [x, y] = centres[i];
          const shade = 48 * Math.sqrt((probability ?? 0) / likeliest);
          return (
            <g key={i}>
              <circle
                cx={x}
                cy={y}
                r={radius}
                className="scene-outline"
                style={{ fill: `color-mix(in srgb, var(--accent) ${shade}%, var(--surface))` }}
              />
              <text
                x={x}
                y={y + (probability === null ? 5 : -1)}
                textAnchor="middle"
                fontWeight={600}
                fontSize={Math.min(15, (3.6 * radius) / label.length)}
              >
                {label}
              </text>
              {probability !== null && (
                <text x={x} y={y + 13} textAnchor="middle" fontSize={11}>
                  {probability >= 0.001 ? probability.toFixed(3) : brief(probability, 1)}
                </text>
              )}
            </g>
          );
        })}
        {continues.map((side) => (
          <Label key={side} x={dots[side][0]} y={dots[side][1]}>
            {side === 'down' ? '⋮' : '⋯'}
          </Label>
        ))}
      </Scene>
    </div>
  );
}
