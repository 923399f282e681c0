import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { EditorProps } from '#diagram-kit';
import { shortened } from '#text/shorten';
import { namesOf } from '../figures/naming';
import type { ChainParams } from '../parameters';

const MAX_NAME_LENGTH = 48;

/** Rules go by their first comment, or else by their modules. A matrix goes by its states. */
function nameOf({ chain }: ChainParams): string {
  if (chain.kind !== 'rules') return `Drawing: ${namesOf(chain).join(', ')}`;
  const modules = [...chain.source.matchAll(/\bmodule\s+(\w+)/g)].map(([, name]) => name).join(', ');
  return `Rules: ${/^\s*\/\/ *(.+)/.exec(chain.source)?.[1] ?? (modules || 'unfinished')}`;
}

/** The chains that a change of form has replaced. Rules and matrices do not convert exactly, so both are kept. */
export function SetAsideList({ items, swapFor, discard }: EditorProps<ChainParams>['setAside']): ReactElement | null {
  if (items.length === 0) return null;
  return (
    <section className="chain-aside">
      <h3>Set aside in this browser</h3>
      <ul>
        {[...items.entries()].map(([i, { params }]) => {
          const name = shortened(nameOf(params), MAX_NAME_LENGTH);
          return (
            <li key={i}>
              <span>{name}</span>
              <button type="button" className="link" aria-label={`Bring back ${name}`} onClick={() => swapFor(params)}>
                Bring back
              </button>
              <button
                type="button"
                className="quiet icon"
                aria-label={`Delete ${name}`}
                onClick={() => discard(params)}
              >
                <Trash2 />
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
