import { type ReactElement, useContext } from 'react';
import type { Model, Params } from '#framework';
import { entryOf, quantityAt, scalarMeasures } from '#scenario/explore/quantities';
import type { Table } from '#scenario/export/table';
import { unitWords } from '#scenario/units';
import { slowMeasuresTask } from '#workers/tasks';
import { ScenarioUnit } from '../controls/unit';
import type { Results } from '../model/use-results';
import { Progress } from '../shell/Progress';
import { useTask } from '../state/use-task';
import { TableDownloads } from './Downloads';

interface Props {
  model: Model;
  params: Params;
  cheap: Results['cheap'];
}

/** Exports every measure as a table. If the user stops the slow measures, the table has those found so far. */
export function MeasureExports({ model, params, cheap }: Props): ReactElement | null {
  const ids = Object.keys(model.measures).filter((id) => model.measures[id].slow);
  const slow = useTask(
    ids.length > 0 ? params : null,
    (wanted) => slowMeasuresTask(model, wanted, ids),
    model.formulas,
  );
  const values = { ...(cheap.fresh && cheap.value?.measures), ...(slow.fresh && slow.value?.measures) };
  const { unit } = useContext(ScenarioUnit);
  const table: Table = {
    columns: ['Measure', 'Id', 'Value', ...(unit ? ['Unit'] : [])],
    rows: scalarMeasures(model, params).flatMap(({ path, label, dimension }) => {
      const { measure, entry } = quantityAt(path);
      const approximate = model.measures[measure].approximate?.(params) ? ' (approximate)' : '';
      const units = unit ? [unitWords(dimension, unit)] : [];
      return measure in values ? [[label + approximate, path, entryOf(values[measure], entry), ...units]] : [];
    }),
  };
  if (table.rows.length === 0) return null;
  return (
    <li>
      <span>Measures</span>
      <Progress label="Solving" tasks={[slow]} />
      {!slow.working && <TableDownloads name={`${model.card.id}-measures`} of="Measures" table={table} />}
    </li>
  );
}
