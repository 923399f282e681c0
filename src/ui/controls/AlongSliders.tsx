import type { ReactElement } from 'react';
import type { GridParameter } from '../../framework';
import { itemNames } from '../../scenario/explore/quantities';
import { joinPath } from '../../scenario/paths';
import { SymbolText } from '../text/SymbolText';
import type { ControlContext } from './context';
import { ParameterSlider } from './ParameterSlider';

interface Props {
  context: ControlContext;
  path: string;
  parameter: GridParameter;
  /** The name of the record that it stands in. */
  owner?: string;
}

/** A slider for each entry of a vector that runs along a list. Other grids are the editors' to show. */
export function AlongSliders({ context, path, parameter, owner }: Props): ReactElement | null {
  const { kind, along, label, symbol, help, entry } = parameter;
  if (kind !== 'vector' || !along) return null;
  return (
    <>
      <p className="control-caption" title={help}>
        {label} <SymbolText symbol={symbol} />
      </p>
      {[...itemNames(context.params, along).entries()].map(([i, item]) => (
        <ParameterSlider
          key={i}
          context={context}
          path={joinPath(path, i)}
          label={item}
          name={`${owner ? `${owner}: ` : ''}${label}, ${item}`}
          rule={entry}
        />
      ))}
    </>
  );
}
