import type { ReactElement } from 'react';
import type { ChainPanel } from '../../framework';
import { Scroller } from '../shell/Scroller';
import { ChainDiagram } from './ChainDiagram';

export function StateDiagram({ panel }: { panel: ChainPanel }): ReactElement {
  return (
    <>
      <ul className="legend">
        {panel.legend?.map((name, tone) => (
          <li key={name}>
            <svg viewBox="0 -7 30 14" aria-hidden="true">
              <path
                d="M0 0h30"
                stroke={`var(--tone-${tone})`}
                strokeWidth={2}
                strokeDasharray={tone > 1 ? '5 4' : undefined}
              />
            </svg>
            {name}
          </li>
        ))}
      </ul>
      <Scroller label="State diagram" className="chain-view">
        <ChainDiagram panel={panel} />
      </Scroller>
    </>
  );
}
