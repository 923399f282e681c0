import { type ReactElement, useContext } from 'react';
import type { GridParameter, Json, Parameters, Params } from '#framework';
import { wholeNumbers } from '#math/grid';
import { isGrid, withOrder } from '#scenario/list-edits';
import { annotated } from '#scenario/overlay/labelled';
import { valueAt, withValue } from '#scenario/paths';
import { counted } from '#text/with-commas';
import type { ControlContext } from '../controls/context';
import { Resize } from '../controls/Resize';
import { ScenarioUnit } from '../controls/unit';
import { editParams } from '../state/scenario';
import { SymbolText } from '../text/SymbolText';
import type { GridRow, Grow } from './bindings';
import { Grid } from './Grid';

/** The rows of a vector or a matrix at `path`, whose entries are called by `names`. */
export function gridRows(grid: GridParameter, path: string, label: string, names: string[]): GridRow[] {
  const row = (at: string, name: string, heading?: string): GridRow => ({
    path: at,
    heading,
    bindings: names.map((to, j) => ({ kind: 'number', path: `${at}.${j}`, name: `${name}${to}`, rule: grid.entry })),
  });
  if (grid.kind === 'vector') return [row(path, `${label}, `)];
  return names.map((from, i) => row(`${path}.${i}`, `${label}, ${from} → `, from));
}

interface Props {
  context: ControlContext;
  /** The record that holds the grids. */
  path: string;
  fields: Parameters;
}

/** Raw vectors and matrices that share an order, which a pasted block may change. */
export function MatrixFields({ context: { params, problems }, path, fields }: Props): ReactElement {
  const grids = Object.entries(fields).filter((entry): entry is [string, GridParameter] => isGrid(entry[1]));
  const { unit } = useContext(ScenarioUnit);
  const order = (valueAt(params, `${path}.${grids[0][0]}`) as Json[]).length;
  const limit = Math.min(...grids.map(([, grid]) => ('limit' in grid ? grid.limit : order)));
  const names = (size: number): string[] => wholeNumbers(1, size).map(String);
  const resize = (size: number) => (before: Params) =>
    withValue(before, path, withOrder(fields, valueAt(before, path) as Params, size));
  const grown = (rows: (size: number) => GridRow[], size: number): ReturnType<Grow> =>
    size > order && size <= limit ? { rows: rows(size), edit: resize(size) } : undefined;
  // Vectors alone are the columns of one table.
  const isTable = grids.every(([, { kind }]) => kind === 'vector');
  const tableRows = (size: number): GridRow[] =>
    names(size).map((name, i) => ({
      path: `${path}.${i}`,
      bindings: grids.map(([id, { label, entry }]) => ({
        kind: 'number',
        path: `${path}.${id}.${i}`,
        name: `${label} ${name}`,
        rule: entry,
      })),
    }));
  const item = isTable ? 'row' : 'phase';

  return (
    <>
      {isTable && (
        <Grid
          caption="Values and probabilities"
          columns={grids.map(([, { label, entry }]) => annotated(label, unit, entry.dimension))}
          rows={tableRows(order)}
          params={params}
          problems={problems}
          grow={(height) => grown(tableRows, height)}
        />
      )}
      {(isTable ? [] : grids).map(([id, grid]) => {
        const rows = (size: number): GridRow[] => gridRows(grid, `${path}.${id}`, grid.label, names(size));
        const whole = problems.find((problem) => problem.path === `${path}.${id}` && grid.kind === 'matrix');
        return (
          <div key={id} data-param={`${path}.${id}`} title={grid.help}>
            <Grid
              caption={
                <>
                  {grid.label} <SymbolText symbol={grid.symbol} />
                </>
              }
              columns={names(order)}
              rows={rows(order)}
              params={params}
              problems={problems}
              grow={(height, width) => grown(rows, Math.max(height, width))}
            />
            {whole && <p className="fault">{whole.message}</p>}
          </div>
        );
      })}
      <Resize item={item} size={order} limit={limit} onResize={(size) => editParams(resize(size))}>
        {isTable ? counted(order, item) : `Order ${order}`}
      </Resize>
    </>
  );
}
