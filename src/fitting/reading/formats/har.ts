import type { Table } from '../table/table';

const TIMED = /^(time|timings\.[a-z]+)$/;
const SHOWN = /^(startedDateTime|pageref|_resourceType|request\.(method|url)|response\.(status|content\.mimeType))$/;

/** A browser's record of its requests. The format fixes its times in milliseconds, with -1 for a stage that did not occur. */
export function harTable(entries: Table): Table {
  return {
    ...entries,
    format: 'HAR',
    fields: entries.fields.map((field) =>
      TIMED.test(field.name) ? { ...field, unit: 'ms' } : { ...field, hidden: !SHOWN.test(field.name) },
    ),
  };
}
