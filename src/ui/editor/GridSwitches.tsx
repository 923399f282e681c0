import type { ReactElement } from 'react';
import type { GridParameter, Params } from '#framework';
import { itemNames } from '#scenario/explore/quantities';
import { withValue } from '#scenario/paths';
import { defaultValue } from '#scenario/resolve';
import type { ControlContext } from '../controls/context';
import { editParams } from '../state/scenario';

interface Props {
  context: ControlContext;
  id: string;
  field: string;
  grid: GridParameter;
}

/** Which of a list's items have an optional grid. */
export function GridSwitches({ context: { params }, id, field, grid }: Props): ReactElement {
  const turn = (i: number, on: boolean): void =>
    editParams((before) => withValue(before, `${id}.${i}.${field}`, on ? defaultValue(grid, before) : undefined));
  return (
    <div className="grid-switches" title={grid.help}>
      {grid.label} for
      {[...itemNames(params, id).entries()].map(([i, name]) => (
        <label key={i} className="check">
          <input
            type="checkbox"
            aria-label={`${grid.label} for ${name}`}
            checked={field in (params[id] as Params[])[i]}
            onChange={(event) => turn(i, event.target.checked)}
          />
          {name}
        </label>
      ))}
    </div>
  );
}
