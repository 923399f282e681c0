import type { ReactElement } from 'react';
import type { MeasureValue, Model, Params } from '../../framework';
import { entryOf, itemNames } from '../../scenario/explore/quantities';
import type { Table } from '../../scenario/export/table';
import { estimateIn } from '../../scenario/overlay/probes';
import { formatEstimate } from '../../scenario/overlay/simulated';
import { DataTable } from '../charts/DataTable';
import { formatNumber } from '../text/number';
import { SymbolText } from '../text/SymbolText';
import type { Results } from './use-results';

interface Props {
  model: Model;
  id: string;
  results: Results;
}

/** An array measure, with a row for each item of its last list and, for a matrix, a column for each of its first. */
export function arrayTable(
  model: Model,
  params: Params,
  id: string,
  cell: (entry: number[]) => Table['rows'][number][number],
): Table {
  const { along = [], label } = model.measures[id];
  const inner = along[along.length - 1];
  const outer = along.length > 1 ? itemNames(params, along[0]) : undefined;
  const list = model.parameters[inner];
  return {
    columns: [list.kind === 'list' ? list.item : list.label, ...(outer ?? [label])],
    rows: itemNames(params, inner).map((name, j) => [name, ...(outer?.map((_, i) => cell([i, j])) ?? [cell([j])])]),
  };
}

/** One measure: its exact value, and under it the simulated one. */
export function MeasureView({ model, id, results: { cheap, slow, simulation } }: Props): ReactElement {
  const measure = model.measures[id];
  const source = measure.slow ? slow : cheap;
  const value: MeasureValue | undefined = source.value?.measures[id];
  const refused = source.value?.skipped[id] ?? (value === undefined ? cheap.value?.refused : undefined);
  const params = cheap.answered;
  const current = source.fresh && (value !== undefined || refused !== undefined);
  const simulated = (entry?: number[]): string | null => {
    const found = estimateIn(simulation.present, { measure: id, entry });
    if (found?.estimate === 0 && found.halfWidth === 0) return '0 seen';
    return found && formatEstimate(found) + (found.doubtful ? ' ?' : '');
  };
  const run = simulation.present;
  const interval = run && 'statistics' in run ? run.statistics[id] : undefined;
  const approximate = params && value != null && measure.approximate?.(params);

  function body(): ReactElement | string {
    if (measure.along && params && (value != null || interval)) {
      const cell = (entry: number[]): string | number | null => {
        const [exact, estimate] = [entryOf(value, entry), simulated(entry)];
        return exact !== null && estimate ? `${formatNumber(exact)} (${estimate})` : (exact ?? estimate);
      };
      return <DataTable label={measure.label} table={arrayTable(model, params, id, cell)} />;
    }
    if (typeof value === 'number') return (approximate ? '≈ ' : '') + formatNumber(value);
    if (value === null) return <span className="no-value">{measure.absent ?? 'none'}</span>;
    if (!refused) return source.stopped || source.failure ? '–' : '…';
    return simulated() ?? (refused.status === 'unsupported' && simulation.working ? '…' : '–');
  }

  function remark(): string | undefined {
    if (measure.along) return interval && (value == null ? 'Simulated' : 'Simulated in brackets');
    const estimate = simulated();
    if (value === undefined)
      return estimate
        ? 'simulated'
        : refused && refused.status !== cheap.value?.refused?.status
          ? refused.message
          : undefined;
    return estimate ? `simulated ${estimate}` : undefined;
  }

  return (
    <div className={`measure${measure.along ? ' array' : ''}${current ? '' : ' stale'}`}>
      <dt>
        {measure.label} <SymbolText symbol={measure.symbol} />
        {approximate && !/approx/i.test(measure.label) && <small> approximate</small>}
      </dt>
      <dd
        className={value === undefined && interval ? 'value estimated' : 'value'}
        data-measure={id}
        data-value={value === undefined ? undefined : JSON.stringify(value)}
        data-simulated={interval && JSON.stringify(interval)}
      >
        {body()}
      </dd>
      <dd className="remark" title={remark()}>
        {remark()}
      </dd>
    </div>
  );
}
