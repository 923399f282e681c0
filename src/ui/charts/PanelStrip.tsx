import { Fragment, type ReactElement, type ReactNode, useState, useSyncExternalStore } from 'react';
import type { Panel } from '#framework';
import { inSentence } from '#text/in-sentence';
import { useTheme } from '../state/theme';

const narrow = matchMedia('(max-width: 52rem)');

function onWidthChange(listener: () => void): () => void {
  narrow.addEventListener('change', listener);
  return () => narrow.removeEventListener('change', listener);
}

const KIND_NAMES = { table: 'Table', chain: 'States', diagram: 'Diagram', working: 'Working' };

function nameOf(panel: Panel): string {
  if (panel.title) return panel.title;
  if (panel.kind === 'chart') return panel.y.label;
  return panel.kind === 'field' ? panel.z.label : KIND_NAMES[panel.kind];
}

/** Where two panels plot one thing, what they plot it against tells them apart. */
function namesOf(panels: Panel[]): string[] {
  const names = panels.map(nameOf);
  if (new Set(names).size === names.length) return names;
  return panels.map((panel, i) => {
    if (panel.kind === 'chart') return `By ${inSentence(panel.x.label)}`;
    return panel.kind === 'field' ? 'Map' : `${names[i]} ${i + 1}`;
  });
}

interface Props<P> {
  panels: P[];
  inert?: boolean;
  children(panel: P, index: number): ReactNode;
}

/** Panels side by side. A phone has room for one, and a switch between them. */
export function PanelStrip<P extends Panel>({ panels, inert, children }: Props<P>): ReactElement {
  const printing = useTheme((state) => state.printing);
  const single = useSyncExternalStore(onWidthChange, () => narrow.matches) && !printing && panels.length > 1;
  const [chosen, setChosen] = useState(0);
  const shown = Math.min(chosen, panels.length - 1);
  return (
    <div className={single ? 'panel-strip single' : 'panel-strip'} inert={inert}>
      {single && (
        <div className="panel-switch">
          {[...namesOf(panels).entries()].map(([i, name]) => (
            <button key={i} type="button" aria-pressed={i === shown} onClick={() => setChosen(i)}>
              {name}
            </button>
          ))}
        </div>
      )}
      {[...panels.entries()].map(
        ([i, panel]) => (!single || i === shown) && <Fragment key={i}>{children(panel, i)}</Fragment>,
      )}
    </div>
  );
}
