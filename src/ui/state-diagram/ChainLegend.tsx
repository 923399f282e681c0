import type { ReactElement } from 'react';
import { dashOf } from '#diagram-kit/chain';
import { type ChainPanel, TONES } from '#framework';

export function ChainLegend({ panel: { legend = [], states } }: { panel: ChainPanel }): ReactElement {
  return (
    <ul className="legend">
      {[...legend.entries()].map(([tone, name]) => (
        <li key={tone}>
          <svg viewBox="0 -7 30 14" aria-hidden="true">
            <path
              d="M1 0h28"
              stroke={`var(--tone-${tone % TONES})`}
              strokeWidth={2}
              strokeLinecap="round"
              strokeDasharray={dashOf(tone)}
            />
          </svg>
          {name}
        </li>
      ))}
      {states.some(({ open }) => open) && (
        <li>
          <svg viewBox="-20 -7 30 14" aria-hidden="true">
            <circle r={6} fill="none" stroke="var(--ink)" strokeDasharray="2.5 2.2" />
          </svg>
          Leads to states that are not drawn
        </li>
      )}
    </ul>
  );
}
