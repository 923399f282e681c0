import type { ReactElement } from 'react';
import type { ChainState } from '#framework';
import type { Box } from '../shapes';
import { NAME_SIZE, shortened } from './geometry/lettering';

/** A probability, short enough to fit inside a state. Only a certain outcome is shown as 0 or 1. */
function probabilityText(probability: number): string {
  if (probability === 0 || probability > 1 - 1e-12) return String(Math.round(probability));
  if (probability > 0.9995) return '>0.999';
  return probability >= 0.001 ? probability.toFixed(3) : probability.toExponential(0);
}

interface Props {
  state: ChainState;
  box: Box;
  /** The probability that gets the deepest shade. */
  likeliest: number;
}

export function StateShape({ state: { label, probability, open }, box, likeliest }: Props): ReactElement {
  const { x, y, width, height } = box;
  const outline = { x: x - width / 2, y: y - height / 2, width, height, rx: height / 2 };
  return (
    <>
      <rect {...outline} className="chain-ground" />
      <rect
        {...outline}
        className="chain-rim"
        fillOpacity={0.42 * Math.sqrt(Math.max(probability ?? 0, 0) / likeliest)}
        strokeDasharray={open ? '4 4' : undefined}
      />
      <text x={x} y={y + (probability === null ? 5 : -1)} textAnchor="middle" fontWeight={600} fontSize={NAME_SIZE}>
        {shortened(label)}
      </text>
      {probability !== null && (
        <text x={x} y={y + 14} textAnchor="middle" fontSize={13}>
          {probabilityText(probability)}
        </text>
      )}
    </>
  );
}
