import { momentRows } from '#fitting/diagnostics/moments-table';
import type { Examination } from '#fitting/examine';
import type { Timeline } from '#fitting/reading/read-sample';
import { spanOf } from '#fitting/timeline/time-text';

const MAX_ROWS_SHOWN = 10;

export interface Described {
  json: object;
  table: string[][];
}

/** A sample and its fit, as JSON and as a table. `timeline` covers all arrivals, even if only a window was fitted. */
export function describe(fit: Examination, more: string[], timeline?: Timeline): Described {
  const { values, report } = fit;
  const { moments, correlations, fitted } = fit.comparison;
  const { count, rows } = report.unusable;
  const { text, ...span } = timeline ? spanOf(timeline) : { text: undefined };
  const notes = [...report.notes, ...more];
  const lines = [
    `Read as ${report.format}.${text ? ` ${text}` : ''}`,
    `Fitted by ${fit.method}.`,
    ...notes,
    ...fit.warnings.map((warning) => `Warning: ${warning.message}`),
    ...(report.filtered > 0 ? [`Rows left out by --where: ${report.filtered}.`] : []),
    ...(count > 0
      ? [`Rows left out: ${count}.${count > MAX_ROWS_SHOWN ? ' These are the first; --json lists more.' : ''}`]
      : []),
    ...rows.slice(0, MAX_ROWS_SHOWN).map((row) => `  Line ${row.line}, “${row.text}”: ${row.reason}`),
  ];
  return {
    json: {
      sample: { count: values.length, ...moments, lag1: correlations[0], unit: report.unit },
      fit: { method: fit.method, phases: fitted.phases, ...fitted.moments, lag1: fitted.correlations[0] },
      format: report.format,
      column: report.column,
      ...(timeline && { span }),
      warnings: fit.warnings.map((warning) => warning.message),
      notes,
      filtered: report.filtered,
      unusable: report.unusable,
    },
    table: [
      [fit.comparison.side === 'service' ? 'Service times' : 'Interarrival times', 'Sample', 'Fit'],
      ['Size', `${values.length} values`, `order ${fitted.phases}`],
      ...momentRows(fit.comparison),
      ...['', ...lines, ''].map((line) => [line]),
    ],
  };
}
