import type { ChartPanel, FieldPanel, Indexing, MatrixSetting, Panel } from '#framework';

/** Data with headings, ready for the page, CSV or LaTeX. */
export interface Table {
  columns: string[];
  rows: (string | number | null)[][];
  matrix?: MatrixSetting;
}

/** A vector or a matrix, with the names of its rows and columns. */
export function indexedTable(
  { indices, names, columns = names }: Indexing,
  label: string,
  cell: (entry: number[]) => Table['rows'][number][number],
): Table {
  const isMatrix = indices.length > 1;
  return {
    columns: [indices.join(' \\ '), ...(isMatrix ? columns : [label])],
    rows: names.map((name, i) => [name, ...(isMatrix ? columns.map((_, j) => cell([i, j])) : [cell([i])])]),
    matrix: {},
  };
}

/** One row for each x, and a column for each series. */
function chartTable({ x, y, series }: ChartPanel): Table {
  const columns = [x.label];
  const values: (number | null)[][] = [];
  const owners: ChartPanel['series'] = [];
  for (const curve of series) {
    const names = [curve.name, ...(curve.error ? [`${curve.name}: 95% half-width`] : [])];
    columns.push(...names.map((name) => (y.unit ? `${name} (${y.unit})` : name)));
    values.push(curve.y, ...(curve.error ? [curve.error] : []));
    owners.push(curve, ...(curve.error ? [curve] : []));
  }
  // A curve may pass one x twice, at a jump or round a region, so each x has as many rows as it needs.
  const rowsAt = new Map<string | number, Table['rows']>();
  owners.forEach((curve, column) => {
    const visits = new Map<string | number, number>();
    curve.x.forEach((at, i) => {
      const visit = visits.get(at) ?? 0;
      visits.set(at, visit + 1);
      const rows = rowsAt.get(at) ?? [];
      rows[visit] ??= [at, ...values.map(() => null)];
      rows[visit][column + 1] = values[column][i];
      rowsAt.set(at, rows);
    });
  });
  const rows = [...rowsAt.values()].flat();
  return {
    columns,
    rows: rows.every(([at]) => typeof at === 'number') ? rows.sort(([a], [b]) => Number(a) - Number(b)) : rows,
  };
}

/** One row for each point. A matrix keeps its shape, with the top row first. */
function fieldTable({ x, y, z, xs, ys, zs, names }: FieldPanel): Table {
  if (!names)
    return {
      columns: [x.label, y.label, z.label],
      rows: ys.flatMap((atY, j) => xs.map((atX, i) => [atX, atY, zs[j][i]])),
    };
  return {
    columns: [`${y.label} \\ ${x.label}`, ...names.x],
    rows: zs.map((row, j) => [names.y[j], ...row]).reverse(),
    matrix: {},
  };
}

/** A panel's data. A diagram has none. */
export function tableOf(panel: Panel): Table | undefined {
  switch (panel.kind) {
    case 'chart':
      return chartTable(panel);
    case 'field':
      return fieldTable(panel);
    case 'table':
      return {
        columns: panel.columns,
        rows: panel.rows.map((row) => row.map((cell) => (typeof cell === 'object' ? null : cell))),
        ...(panel.matrix && { matrix: panel.matrix }),
      };
    case 'chain':
      return { columns: ['State', 'Probability'], rows: panel.states.map((state) => [state.label, state.probability]) };
    default:
      return undefined;
  }
}
