import { refuse } from '#framework';
import { decodeText } from '#text/decode';
import { excerpt } from '#text/shorten';
import { checkSize } from '../limits';
import type { Table } from '../table/table';
import { type Answers, ask, type Role } from '../types';
import { delimitedTable } from './delimited';
import { tableOfText } from './text';

const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 3, 4];
const OLD_WORKBOOK = [0xd0, 0xcf, 0x11, 0xe0];
const OTHER_WORKBOOK = 'This kind of workbook cannot be read. Save it as .xlsx with no password, or as CSV.';
/** A .gz within a .zip is as deep as real files go. */
const MAX_DEPTH = 2;
/** Folders, a Mac's own files, and the parts of a workbook that hold no values. */
const NO_DATA = /\/$|^__MACOSX\/|\.DS_Store$|^xl\/(media|drawings|pivotCache|calcChain)/;

function onePart<Part>(parts: Map<string, Part>, what: string, wanted: string | undefined): Part {
  const names = [...parts.keys()];
  const part = parts.get(names.length === 1 ? names[0] : (wanted ?? ''));
  if (part) return part;
  if (names.length === 0) refuse(`There is no ${what} with any data in this file.`);
  const choices = names.slice(0, 50).map((value) => ({ value, label: excerpt(value) }));
  ask('sheet', `Which ${what} holds the measurements?`, choices);
}

async function archiveTable(bytes: Uint8Array, role: Role, answers: Answers, depth: number): Promise<Table> {
  const files = (await import('./unpack')).unzip(bytes, (name) => !NO_DATA.test(name));
  if (files.has('mimetype') || files.has('xl/workbook.bin')) refuse(OTHER_WORKBOOK);
  if (!files.has('xl/workbook.xml')) return openTable(onePart(files, 'file', answers.sheet), role, answers, depth + 1);
  const sheet = onePart((await import('./workbook')).sheetsOf(files), 'sheet', answers.sheet);
  const table = delimitedTable(sheet(), role, answers, '\t');
  return { ...table, format: 'a workbook', fields: table.fields.map((field) => ({ ...field, mark: 'point' })) };
}

/** The table in a file. Its format is told from its bytes, and a library is loaded only for a file that needs it. */
export async function openTable(bytes: Uint8Array, role: Role, answers: Answers = {}, depth = 0): Promise<Table> {
  checkSize(bytes.length);
  const startsWith = (mark: number[]): boolean => depth <= MAX_DEPTH && mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(GZIP)) return openTable((await import('./unpack')).gunzip(bytes), role, answers, depth + 1);
  if (startsWith(ZIP)) return archiveTable(bytes, role, answers, depth);
  if (startsWith(OLD_WORKBOOK)) refuse(OTHER_WORKBOOK);
  const text = decodeText(bytes);
  const isXml = /^\s*<(\?xml|testResults|httpSample|sample)\b/.test(text);
  return isXml ? (await import('./jmeter-xml')).jmeterXmlTable(text.trimEnd()) : tableOfText(text, role, answers);
}
