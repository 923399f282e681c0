import { refuse } from '#framework';
import { checkCount, checkSize } from '../limits';
import { checkIsNoReport } from '../summaries';
import type { Table } from '../table/table';
import type { Answers, Role } from '../types';
import { withAccessLogNames } from './access-log';
import { delimitedTable } from './delimited';
import { gatlingTable } from './gatling';
import { withHaproxyTimers } from './haproxy';
import { withJmeterFields } from './jmeter-csv';
import { jsonDocumentTable } from './json-document';
import { jsonLinesTable } from './json-lines';
import { withKeys } from './key-value';
import { probeOf, withPlainLineEnds } from './lines';
import { ltsvTable } from './ltsv';
import { w3cTable } from './w3c';

/** Formats with a recognizable signature. Each returns null for a file that is not its own. */
const MARKED_FORMATS = [jsonDocumentTable, jsonLinesTable, w3cTable, gatlingTable, ltsvTable];

function checkIsText(text: string): void {
  if (text.slice(0, 1000).split('\0').length <= 3) return;
  refuse('This is not a text file. Give text, an .xlsx workbook, or text packed as .gz or .zip.');
}

function unmarkedTable(text: string, role: Role, answers: Answers): Table {
  if (/^\s*(\{\s*"|\[\s*\{)/.test(text)) {
    refuse('This JSON is damaged or cut short. Save it again, or give one record on each line.');
  }
  checkIsNoReport(probeOf(text));
  const table = withJmeterFields(delimitedTable(text, role, answers), answers.where);
  if (table.fields.some(({ name }) => name)) return table;
  return withHaproxyTimers(table, text) ?? withAccessLogNames(withKeys(table, text));
}

/** The table in a text of any format that needs no further library. */
export function tableOfText(source: string, role: Role, answers: Answers = {}): Table {
  checkSize(source.length);
  checkIsText(source);
  const text = withPlainLineEnds(source.replace(/^\ufeff+/, ''));
  for (let at = text.indexOf('\n'), lines = 1; at >= 0; at = text.indexOf('\n', at + 1)) checkCount(lines++, 'lines');
  for (const format of MARKED_FORMATS) {
    const table = format(text);
    if (table) return table;
  }
  // These characters end a line only outside JSON, which may have them inside a string.
  return unmarkedTable(text.replace(/[\u0085\u2028\u2029]/g, '\n'), role, answers);
}
