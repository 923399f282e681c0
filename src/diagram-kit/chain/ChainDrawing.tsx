import type { ReactElement, SVGProps } from 'react';
import type { ChainPanel, ChainTransition, Path } from '#framework';
import { Part } from '../Part';
import './chain.css';
import type { Geometry } from './geometry';
import { StateShape } from './StateShape';
import { TransitionArrow, TransitionLabel } from './TransitionArrow';

interface Props {
  chain: Pick<ChainPanel, 'states' | 'transitions' | 'legend'>;
  geometry: Geometry;
  /** Chooses the arrows to highlight. The others are faded. */
  picks?(transition: ChainTransition): boolean;
  /** The highlighted state. */
  marked?: number;
  /** The parameters whose controls highlight a transition. */
  partOf?(transition: number): Path[];
  /** The attributes and handlers that make a state interactive. */
  stateProps?(state: number): SVGProps<SVGGElement>;
}

/** A chain's states, arrows and labels, for an SVG element of the class `scene`. */
export function ChainDrawing({ chain, geometry, picks, marked, partOf, stateProps }: Props): ReactElement {
  const likeliest = Math.max(...chain.states.map(({ probability }) => probability ?? 0)) || 1;
  const arrows = chain.transitions.map((transition, i) => ({
    transition,
    route: geometry.routes[i],
    emphasis: picks && (picks(transition) ? ('picked' as const) : ('faded' as const)),
  }));
  const inPart = (i: number, piece: ReactElement): ReactElement =>
    partOf ? (
      <Part key={piece.key} of={partOf(i)}>
        {piece}
      </Part>
    ) : (
      piece
    );
  const layer = (faded: boolean): ReactElement[] => {
    const own = [...arrows.entries()].filter(([, { emphasis }]) => (emphasis === 'faded') === faded);
    return [
      ...own.map(([i, arrow]) => inPart(i, <TransitionArrow key={i} {...arrow} dashed={Boolean(chain.legend)} />)),
      ...own.map(([i, arrow]) => inPart(i, <TransitionLabel key={`label ${i}`} {...arrow} />)),
    ];
  };
  return (
    <g className="chain-drawing">
      {layer(true)}
      {layer(false)}
      {[...chain.states.entries()].map(([i, state]) => (
        <g key={i} className="chain-state" data-state={i} data-marked={i === marked || undefined} {...stateProps?.(i)}>
          <StateShape state={state} box={geometry.states[i]} likeliest={likeliest} />
        </g>
      ))}
    </g>
  );
}
