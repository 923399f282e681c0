import { refuse } from '#framework';
import { checkSize, checkWidth, MAX_LINES } from '../limits';
import { cellText, type Style, styleOf } from './workbook-cells';
import { type Attributes, type Handlers, walkXml } from './xml';

type Files = Map<string, Uint8Array>;

function walk(files: Files, path: string, handlers: Handlers): void {
  if (!files.has(path)) return;
  walkXml(new TextDecoder().decode(files.get(path)), handlers, () => {
    refuse('The workbook is damaged. Save it again, or save its sheet as CSV.');
  });
}

function sharedStrings(files: Files): string[] {
  const strings: string[] = [];
  let isPhonetic = false;
  walk(files, 'xl/sharedStrings.xml', {
    open(tag) {
      if (tag === 'si') strings.push('');
      if (tag === 'si' || tag === 'rPh') isPhonetic = tag === 'rPh';
    },
    close(tag, text) {
      if (tag === 't' && !isPhonetic) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

function stylesOf(files: Files): Style[] {
  const codes = new Map<string, string>();
  const styles: Style[] = [];
  let isOfCells = false;
  walk(files, 'xl/styles.xml', {
    open(tag, { numFmtId, formatCode }) {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode);
      if (tag === 'cellXfs') isOfCells = true;
      if (tag === 'xf' && isOfCells) styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
    },
  });
  return styles;
}

/** `AB12` is in column 27, counted from 0. */
function columnAt(reference: string): number {
  return [...reference.replace(/\d+$/, '')].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A formula that sums up its own column, or a column of a table. A running total sums up another column. */
const TOTAL =
  /^(?:ROUND\()?(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MIN|MAX|COUNT)\((?:\d+,)*(?:([A-Z]+)\d+:\2\d+|\w*\[[^[\]]+\])\)[,\d)]*$/;

/** A sheet as tab-separated text, in which line n holds row n. A total is marked, as in `10255=SUM`. */
function sheetText(files: Files, path: string, from1904: boolean): string {
  const [strings, styles] = [sharedStrings(files), stylesOf(files)];
  const rows: string[][] = [];
  let cell: Attributes = {};
  let [row, column, width, size, total] = [-1, -1, 0, 0, ''];
  walk(files, path, {
    open(tag, attributes) {
      if (tag === 'row') [row, column] = [Math.min(Number(attributes.r) || row + 2, MAX_LINES) - 1, -1];
      if (tag === 'c') [cell, column] = [attributes, attributes.r ? columnAt(attributes.r) : column + 1];
    },
    close(tag, text) {
      // A formula that was filled in from the cell on its left has no text of its own.
      if (tag === 'f' && text) {
        const [, name = '', summed] = TOTAL.exec(text.replaceAll('$', '')) ?? [];
        total = name && (!summed || columnAt(summed) === column) ? `=${name}` : '';
      }
      if (tag === 'f') cell.total = total;
      if (tag === 'row') total = '';
      if ((tag !== 'v' && tag !== 't') || text === '') return;
      const isNumber = !cell.t || cell.t === 'n';
      const shown = isNumber
        ? cellText(Number(text), styles[Number(cell.s ?? 0)], from1904)
        : cell.t === 's'
          ? (strings[Number(text)] ?? '')
          : text;
      width = Math.max(width, column + 1);
      size += shown.length;
      checkWidth(width);
      checkSize(size + width * (row + 1));
      rows[row] ??= [];
      rows[row][column] = (rows[row][column] ?? '') + shown.replace(/[\s"]+/g, ' ') + (cell.total ?? '');
    },
  });
  return Array.from(rows, (cells = []) => Object.assign(new Array(width), cells).join('\t')).join('\n');
}

/** The sheets of an .xlsx file that hold any value, by name. */
export function sheetsOf(files: Files): Map<string, () => string> {
  const paths = new Map<string, string>();
  walk(files, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const sheets = new Map<string, () => string>();
  let from1904 = false;
  walk(files, 'xl/workbook.xml', {
    open(tag, attributes) {
      if (tag === 'workbookPr') from1904 = /^(1|true)$/.test(attributes.date1904);
      const path =
        tag === 'sheet' && paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      if (path && /<\/(\w+:)?(v|is)>/.test(new TextDecoder().decode(files.get(path)))) {
        sheets.set(attributes.name, () => sheetText(files, path, from1904));
      }
    },
  });
  return sheets;
}
