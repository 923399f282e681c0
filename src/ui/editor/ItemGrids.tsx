import { type ReactElement, useContext, useState } from 'react';
import { brief, type GridParameter, type Params } from '#framework';
import { sum } from '#math/grid';
import { itemNames } from '#scenario/explore/quantities';
import { annotated } from '#scenario/overlay/labelled';
import { valueAt } from '#scenario/paths';
import type { ControlContext } from '../controls/context';
import { Select } from '../controls/Select';
import { ScenarioUnit } from '../controls/unit';
import { Grid } from './Grid';
import { gridRows } from './MatrixFields';

interface Props {
  context: ControlContext;
  /** The list whose items hold this grid, and the grid's field in each. */
  id: string;
  field: string;
  grid: GridParameter & { along: string };
}

/** One grid field of a list's items: all their vectors as rows, or one item's matrix at a time. */
export function ItemGrids({ context: { params, problems }, id, field, grid }: Props): ReactElement | null {
  const [chosen, setChosen] = useState(0);
  const { unit } = useContext(ScenarioUnit);
  const owners = itemNames(params, id)
    .map((name, i) => ({ name, path: `${id}.${i}.${field}` }))
    .filter((_, i) => field in (params[id] as Params[])[i]);
  if (owners.length === 0) return null;
  const columns = itemNames(params, grid.along);
  const rowsOf = ({ name, path }: (typeof owners)[number]) => gridRows(grid, path, `${name}: ${grid.label}`, columns);
  const caption = (
    <>
      {annotated(grid.label, unit, grid.entry.dimension)} <small>{grid.help}</small>
    </>
  );
  if (grid.kind === 'vector') {
    const rows = owners.map((owner) => ({ ...rowsOf(owner)[0], heading: owner.name }));
    return <Grid {...{ caption, columns, rows, params, problems }} />;
  }
  const index = Math.min(chosen, owners.length - 1);
  const faulty = (path: string): boolean => problems.some((problem) => `${problem.path}.`.startsWith(`${path}.`));
  const rows = rowsOf(owners[index]).map((row) => ({
    ...row,
    tail: brief(sum(valueAt(params, row.path) as number[]), 6),
  }));
  return (
    <div>
      {owners.length > 1 && (
        <Select
          label={`${grid.label} of`}
          value={String(index)}
          choices={owners.map(({ name, path }, i) => [String(i), faulty(path) ? `${name} (has a mistake)` : name])}
          onChange={(value) => setChosen(Number(value))}
        />
      )}
      <Grid {...{ caption, columns, rows, params, problems }} tailHeading="Sum" />
    </div>
  );
}
