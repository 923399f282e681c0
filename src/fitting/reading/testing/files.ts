import { gzipSync, strToU8, zipSync } from 'fflate';
import type { Answers } from '../types';

/** A request, with its start since 1970 and its length, both in whole milliseconds. */
export interface Request {
  at: number;
  ms: number;
}

/** The same requests in one format, and how to ask for their lengths and their starts. */
export interface Format {
  write(requests: Request[]): string | Uint8Array;
  service: Answers;
  timestamps: Answers;
}

const iso = (at: number): string => new Date(at).toISOString();
const seconds = (ms: number): string => (ms / 1000).toFixed(3);

function logDate(at: number): string {
  const [, day, month, year, time] = new Date(at).toUTCString().split(' ');
  return `${day}/${month}/${year}:${time}`;
}

const lines =
  (head: string[], row: (request: Request, index: number) => string, foot: string[] = []) =>
  (requests: Request[]): string =>
    [...head, ...requests.map(row), ...foot].join('\n');

const access = (at: number): string =>
  `192.0.2.7 - - [${logDate(at)} +0000] "GET /a?time=5 HTTP/1.1" 200 512 "-" "Agent/5.0 (X11; a, b)"`;

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm"/></numFmts>
<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="21"/><xf numFmtId="46"/><xf numFmtId="14"/></cellXfs></styleSheet>`;

/** A number may come with its style: 1 a date and time, 2 a clock, 3 elapsed time, 4 a date. Then its formula. */
type SheetCell = string | number | [value: number, style: number, formula?: string] | null;

export function workbook(sheets: Record<string, SheetCell[][]>, from1904 = false): Uint8Array {
  const strings: string[] = [];
  const cellXml = (cell: SheetCell, reference: string): string => {
    if (cell === null) return '';
    if (typeof cell === 'string') return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    const [value, style, formula] = typeof cell === 'number' ? [cell, 0] : cell;
    return `<c r="${reference}" s="${style}">${formula === undefined ? '' : `<f>${formula}</f>`}<v>${value}</v></c>`;
  };
  const rowXml = (cells: SheetCell[], row: number): string =>
    `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, `${'ABCDEFGH'[at]}${row + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (xml: (name: string, at: number) => string): string => names.map(xml).join('');
  const parts = {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/s${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${Number(from1904)}"/><sheets>${each((name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Target="worksheets/s${at}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': STYLES,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { mtime: 1e12 });
}

const csv = lines(['arrived,desk,took_ms'], ({ at, ms }, index) => `${iso(at)},${'ab'[index % 2]},${ms}`);
const record = ({ at, ms }: Request): object => ({
  at: iso(at),
  tags: [1],
  response: { status: 200, duration_ms: ms },
});
const K6_REQUESTS = { where: ['metric_name=http_req_duration'] };

export const FORMATS: Record<string, Format> = {
  CSV: { write: csv, service: {}, timestamps: {} },
  gzip: { write: (requests) => gzipSync(strToU8(csv(requests)), { mtime: 1e12 }), service: {}, timestamps: {} },
  zip: {
    write: (requests) => zipSync({ 'log.csv': strToU8(csv(requests)) }, { mtime: 1e12 }),
    service: {},
    timestamps: {},
  },
  xlsx: {
    write: (requests) =>
      workbook({
        Calls: [
          ['Calls of March'],
          [],
          ['arrived', 'note', 'took_ms'],
          ...requests.map(({ at, ms }): SheetCell[] => [[at / 864e5 + 25_569, 1], null, ms]),
        ],
        Empty: [],
      }),
    service: {},
    timestamps: {},
  },
  'a call centre': {
    write: lines(['date;line;entry;service_start;service_end'], ({ at, ms }) =>
      [iso(at).slice(0, 10), 'A', ...[at, at + 9000, at + 9000 + ms].map((time) => iso(time).slice(11, 23))].join(';'),
    ),
    service: { column: 'service_end', since: 'service_start' },
    timestamps: { column: 'entry' },
  },
  'JSON lines': { write: lines([], (request) => JSON.stringify(record(request))), service: {}, timestamps: {} },
  'a JSON array': {
    write: (requests) => JSON.stringify({ run: { of: 'test' }, results: requests.map(record) }, null, 1),
    service: { column: 'response.duration_ms' },
    timestamps: {},
  },
  HAR: {
    write: (requests) =>
      JSON.stringify({
        log: {
          entries: requests.map(({ at, ms }) => ({
            startedDateTime: iso(at),
            time: ms,
            timings: { dns: -1, wait: 1 },
          })),
        },
      }),
    service: { column: 'time' },
    timestamps: {},
  },
  nginx: {
    write: lines([], ({ at, ms }, index) => `${access(at)} ${seconds(ms)} ${index % 4 === 3 ? '3.000, ' : ''}0.001`),
    service: { column: '10', unit: 's' },
    timestamps: {},
  },
  'key=value': {
    write: lines(
      [],
      ({ at, ms }, index) => `ts=${iso(at)} msg="took=1 or so" ${index % 2 ? 'user=7 ' : ''}took=${ms}ms`,
    ),
    service: { column: 'took' },
    timestamps: {},
  },
  'key: value': {
    write: lines(
      [],
      ({ at, ms }, index) => `${iso(at)} INFO ${'served it '.repeat(index % 3)}status: 200, time: ${seconds(ms)}`,
    ),
    service: { column: 'time', unit: 's' },
    timestamps: {},
  },
  LTSV: {
    write: lines(
      [],
      ({ at, ms }) => `time:[${logDate(at)} +0000]\treq:GET / HTTP/1.1\tstatus:200\treqtime:${seconds(ms)}`,
    ),
    service: { unit: 's' },
    timestamps: {},
  },
  IIS: {
    write: lines(
      [
        '#Software: Microsoft Internet Information Services 10.0',
        '#Fields: date time cs-method s-port sc-status time-taken',
      ],
      ({ at, ms }) => `${iso(at).slice(0, 19).replace('T', ' ')} GET 443 200 ${ms}`,
    ),
    service: {},
    timestamps: {},
  },
  HAProxy: {
    write: lines(
      ['Mar 18 07:00:00 lb haproxy[7]: Proxy web started.'],
      ({ at, ms }) =>
        `Mar 18 08:00:00 lb haproxy[7]: 192.0.2.1:4000 [${logDate(at)}.000] web~ pool/a 0/0/1/2/${ms} 200 512 - - ---- 1/1/0/0/0 0/0 "GET / HTTP/1.1"`,
    ),
    service: { column: 'Ta' },
    timestamps: {},
  },
  Gatling: {
    write: lines(['RUN\tShop\tshop\t1710748800000\t \t3.2.1'], ({ at, ms }, user) =>
      [`USER\tShop\t${user}\tSTART\t${at - 5}\t${at - 5}`, `REQUEST\t${user}\t\thome\t${at}\t${at + ms}\tOK\t `].join(
        '\n',
      ),
    ),
    service: { column: 'end', since: 'start', where: ['record=REQUEST'] },
    timestamps: { column: '5', where: ['1=REQUEST'] },
  },
  "JMeter's CSV": {
    write: lines(
      ['timeStamp,elapsed,label,responseCode,success'],
      ({ at, ms }) => `${at},${ms},"Home, again",200,true`,
    ),
    service: {},
    timestamps: {},
  },
  "JMeter's XML": {
    write: lines(
      ['<?xml version="1.0"?>', '<testResults version="1.2">'],
      ({ at, ms }) =>
        `<httpSample t="${ms}" ts="${at}" lb="a &amp; b"><httpSample t="1" ts="${at + 1}" lb="logo"/></httpSample>`,
      ['</testResults>'],
    ),
    service: { column: 't' },
    timestamps: {},
  },
  "k6's CSV": {
    write: lines(['metric_name,timestamp,metric_value,status'], ({ at, ms }) =>
      [`http_reqs,${at / 1000},1.000000,200`, `http_req_duration,${at / 1000},${ms}.000000,200`].join('\n'),
    ),
    service: { ...K6_REQUESTS, unit: 'ms' },
    timestamps: K6_REQUESTS,
  },
  "k6's JSON": {
    write: lines(['{"type":"Metric","data":{"type":"trend"},"metric":"vus"}'], ({ at, ms }) =>
      Object.entries({ http_reqs: 1, http_req_duration: ms })
        .map(([metric, value]) => JSON.stringify({ type: 'Point', data: { time: iso(at), value }, metric }))
        .join('\n'),
    ),
    service: { column: 'data.value', where: ['metric=http_req_duration'], unit: 'ms' },
    timestamps: { where: ['metric=http_reqs'] },
  },
};
