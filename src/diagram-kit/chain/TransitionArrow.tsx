import type { ReactElement } from 'react';
import type { ChainTransition } from '#framework';
import { toneStyle } from '../Scene';
import { distance, type Point } from '../shapes';
import { LABEL_HEIGHT, labelWidth, RATE_SIZE, shortened } from './geometry/lettering';
import { HEAD_LENGTH, type Route } from './geometry/router';

const DASHES = [undefined, '7 3.5', '1.5 4', '9 4 1.5 4', '4 4', '12 4'];

/** Tones that a legend names differ in dash too, as projectors and printers lose colour. */
export function dashOf(tone: number): string | undefined {
  return DASHES[tone % DASHES.length];
}

const written = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function pathOf(points: Point[]): string {
  return `M${points.map(written).join('L')}`;
}

interface Props {
  transition: ChainTransition;
  route: Route;
  /** Undefined while no arrow is highlighted. */
  emphasis?: 'picked' | 'faded';
}

export function TransitionArrow({ transition, route, emphasis, dashed }: Props & { dashed: boolean }): ReactElement {
  const { from, to, tone } = transition;
  const tip = route.points[route.points.length - 1];
  const shaft = route.points.slice(0, 1 + route.points.findLastIndex((at) => distance(at, tip) >= HEAD_LENGTH - 2));
  const neck = shaft.at(-1) ?? route.points[0];
  const angle = (Math.atan2(tip[1] - neck[1], tip[0] - neck[0]) * 180) / Math.PI;
  return (
    <g className="chain-arrow" data-arrow={`${from} ${to}`} data-emphasis={emphasis} style={toneStyle(tone)}>
      <path d={pathOf([route.points[0], ...shaft])} strokeDasharray={dashed ? dashOf(tone ?? 0) : undefined} />
      <path
        className="chain-head"
        d={`M0 0L${-HEAD_LENGTH} 3.8V-3.8Z`}
        transform={`translate(${written(tip)}) rotate(${angle.toFixed(1)})`}
      />
    </g>
  );
}

/** A label on its arrow. One without a free position is shown only while the arrow is highlighted. */
export function TransitionLabel({ transition, route, emphasis }: Props): ReactElement | null {
  const { from, to, label, tone } = transition;
  if (!label || !(route.label || emphasis === 'picked')) return null;
  const [x, y] = route.label ?? route.points[route.points.length >> 1];
  const width = labelWidth(label);
  return (
    <g className="chain-rate" data-rate={`${from} ${to}`} data-emphasis={emphasis} style={toneStyle(tone)}>
      <rect x={x - width / 2} y={y - LABEL_HEIGHT / 2} width={width} height={LABEL_HEIGHT} rx={LABEL_HEIGHT / 2} />
      <text x={x} y={y + 0.33 * RATE_SIZE} textAnchor="middle" fontSize={RATE_SIZE}>
        {shortened(label)}
      </text>
    </g>
  );
}
