import { type ReactElement, useState } from 'react';
import type { GridParameter } from '#framework';
import { itemNames } from '#scenario/explore/quantities';
import { joinPath, valueAt } from '#scenario/paths';
import { SymbolText } from '../text/SymbolText';
import type { ControlContext } from './context';
import { ParameterSlider } from './ParameterSlider';

interface Props {
  context: ControlContext;
  path: string;
  parameter: GridParameter;
  /** The name of the list item that it belongs to. */
  owner?: string;
}

/**
 * A slider for each entry of a vector that is indexed by a list. Zero entries are hidden until the user asks for them.
 */
export function AlongSliders({ context, path, parameter, owner }: Props): ReactElement | null {
  const { kind, along, label, symbol, help, entry } = parameter;
  const [all, setAll] = useState(false);
  // A slider that is dragged to 0 stays visible.
  const [used] = useState(() => new Set<number>());
  if (kind !== 'vector' || !along) return null;
  for (const [i, value] of ((valueAt(context.params, path) ?? []) as number[]).entries()) if (value !== 0) used.add(i);
  const items = [...itemNames(context.params, along).entries()];
  const shown = items.filter(([i]) => all || used.has(i));
  return (
    <>
      <p className="control-caption" title={help}>
        {label} <SymbolText symbol={symbol} />
      </p>
      {shown.map(([i, item]) => (
        <ParameterSlider
          key={i}
          context={context}
          path={joinPath(path, i)}
          label={item}
          name={`${owner ? `${owner}: ` : ''}${label}, ${item}`}
          rule={entry}
        />
      ))}
      {shown.length < items.length && (
        <button type="button" className="link" onClick={() => setAll(true)}>
          Show {items.length - shown.length} more, now at 0
        </button>
      )}
    </>
  );
}
