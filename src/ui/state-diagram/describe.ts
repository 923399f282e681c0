import type { Geometry } from '#diagram-kit/chain';
import { brief, type ChainPanel } from '#framework';

/** A state and its arrows, in words. */
export function describeState({ states, transitions, legend }: ChainPanel, state: number): string {
  const { label, detail, probability, open } = states[state];
  const arrows = (end: 'from' | 'to', far: 'from' | 'to'): string[] =>
    transitions
      .filter((transition) => transition[end] === state)
      .map((transition) => {
        const rate = transition.label ?? legend?.[transition.tone ?? -1];
        return `${states[transition[far]].label}${rate ? ` (${rate})` : ''}`;
      });
  const leaving = [...arrows('from', 'to'), ...(open ? ['states not drawn'] : [])];
  const entering = arrows('to', 'from');
  return [
    `State ${detail ?? label}${probability === null ? '' : `: probability ${brief(probability)}`}.`,
    leaving.length > 0 && `Transitions to ${leaving.join('; ')}.`,
    entering.length > 0 && `Transitions from ${entering.join('; ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function invitation({ transitions }: ChainPanel, { routes }: Geometry): string {
  const crowded = transitions.filter(({ label }, i) => label && !routes[i].label).length;
  const more =
    crowded === 1
      ? 'That also shows one label that does not fit.'
      : `That also shows ${crowded} labels that do not fit.`;
  return `Point at or tap a state to highlight its transitions.${crowded ? ` ${more}` : ''}`;
}
