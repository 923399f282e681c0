import { gzipSync, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FORMATS, workbook } from '../testing/files';
import { questionOf, readFile, readText, rounded, valuesOf } from '../testing/reading';

const REQUESTS = [0, 3, 63].map((second, index) => ({ at: Date.UTC(2024, 2, 18, 8, 0, second), ms: 100 * index + 50 }));

describe('JSON', () => {
  it.each([
    ['lists side by side', '{"id": [1, 2, 3], "took": [1.234, 987, 2]}'],
    ["pandas' columns", '{"id":{"0":1,"1":2,"2":3},"took":{"0":1.234,"1":987,"2":2}}'],
    ['rows under their names', '{"columns":["id","took"],"data":[[1,1.234],[2,987],[3,2]]}'],
    ['rows under a header', '[["id","took"],[1,1.234],[2,987],[3,2]]'],
    ['records one after another', '{\n "took": 1.234\n}\n{\n "took": 987\n}\n{\n "took": 2\n}'],
    ["Python's NaN", '[{"took": 1.234}, {"took": NaN}, {"took": 987}, {"took": 2}]'],
    ['an array cut short', '[\n{"took": 1.234},\n{"took": 987},\n{"took": 2},\n{"to'],
    ['records after a prefix', 'web | {"took":1.234}\nweb | {"id":4,"took":987}\nweb | {"took":2}'],
  ])('reads %s', (_, text) => {
    expect(valuesOf(text, 'service', { column: 'took', decimal: 'point' })).toEqual([1.234, 987, 2]);
  });

  it('keeps nanoseconds, and finds a key that first appears late', () => {
    const stamps = ['001', '004', '064'].map((end) => `{"ts":1710496858000000${end}}`);
    expect(valuesOf(stamps.join('\n'), 'timestamps')).toEqual([3e-9, 6e-8]);
    const late = `${'{"msg":"starting"}\n'.repeat(400)}${'{"took":1.234}\n{"took":987}\n'.repeat(20)}`;
    expect(valuesOf(late, 'service').slice(0, 2)).toEqual([1.234, 987]);
  });
});

describe('logs', () => {
  it("follows a change of IIS's fields, and keeps a date with its time as one column", () => {
    const log =
      '#Fields: date time s-port time-taken\n2024-03-18 08:00:00 80 5\n#Fields: date time time-taken s-port\n2024-03-18 08:00:03 7 80';
    expect(valuesOf(log, 'service', { column: '3' })).toEqual([5, 7]);
  });

  it("tells HAProxy's TR from Tr, and names the timers of a TCP log", () => {
    const line = (timers) => `haproxy[7]: 192.0.2.1:40 [18/Mar/2024:08:00:02.120] web pool/a ${timers} 200 5 --`;
    const http = ['1/2/3/4/10', '5/6/7/8/+26', '9/-1/-1/-1/9'].map(line).join('\n');
    expect(['TR', 'Tr', 'Tt'].map((column) => valuesOf(http, 'service', { column }))).toEqual([
      [1, 5, 9],
      [4, 8],
      [10, 26, 9],
    ]);
    expect(valuesOf(['0/1/50', '0/1/70'].map(line).join('\n'), 'service', { column: 'Tt' })).toEqual([50, 70]);
  });

  it("adds up the tries in nginx's upstream time", () => {
    const log = ['0.100', '3.000, 0.250', '0.500 : 0.250'].map((time) => `a "GET /" urt="${time}" ua=1`).join('\n');
    expect(valuesOf(log, 'service', { column: 'urt' })).toEqual([0.1, 3.25, 0.75]);
  });

  it('says what to log where an access log has no times, and does not fit its sizes', () => {
    const log = FORMATS.nginx.write(REQUESTS).replace(/" [\d.]+ [\d.]+$/gm, '"');
    expect(() => readText(log, 'service')).toThrow('$request_time');
  });

  it("knows JMeter's results without their header", () => {
    const text = REQUESTS.map(({ at, ms }, index) => `${at},${ms},page ${index},200,OK,Group 1-1,text,true,9`).join(
      '\n',
    );
    expect(questionOf(text, 'service', { column: '2' }).about).toBe('where');
    expect(readText(text, 'service', { column: '2', where: ['label=*'] }).report.unit).toBe('ms');
  });
});

describe('workbooks', () => {
  it('asks which sheet, and reads dates, clocks and elapsed times by their style', async () => {
    const rows = [45_369, 45_369, 45_371].map((day, index) => [
      [day, 4],
      'a',
      [(8 + index) / 24, 2],
      [index + 0.25, 3],
    ]);
    const file = workbook({ Notes: [['Made by', 1]], Calls: [['day', 'desk', 'arrived', 'duration'], ...rows] });
    await expect(readFile(file, 'service')).rejects.toMatchObject({ question: { about: 'sheet' } });
    expect(rounded(await readFile(file, 'timestamps', { sheet: 'Calls' }))).toEqual([3600, 49 * 3600]);
    expect(rounded(await readFile(file, 'service', { sheet: 'Calls', column: '4' }))).toEqual([
      21_600, 108_000, 194_400,
    ]);
  });

  it('counts days from 1904 where the workbook does', async () => {
    const { timeline } = await readFile(
      workbook({ A: [0.25, 0.5, 1].map((day) => [[43_907 + day, 1]]) }, true),
      'timestamps',
    );
    expect(timeline.origin + timeline.times[0]).toBe(Date.UTC(2024, 2, 18, 6) / 1000);
  });

  it('says what to do with an older one', async () => {
    await expect(readFile(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'service')).rejects.toThrow('Save it as .xlsx');
  });
});

describe('nesting', () => {
  const [xml, json] = [`${'<a>'.repeat(20_000)}${'</a>'.repeat(20_000)}`, `${'['.repeat(20_000)}${']'.repeat(20_000)}`];
  const bookWith = (part, content) => zipSync({ ...unzipSync(workbook({ A: [[1], [2]] })), [part]: strToU8(content) });

  it.each([
    ['a sheet', bookWith('xl/worksheets/s0.xml', `<worksheet><v>1</v>${xml}</worksheet>`)],
    ["a workbook's styles", bookWith('xl/styles.xml', xml)],
    ["JMeter's XML", `<testResults>${xml}</testResults>`],
    ['JSON', json],
    ['HAR', `{"log":{"entries":[{"time":${json}}]}}`],
    ['JSON lines', `{"took":1}\n{"took":2}\n{"took":${json}}`],
  ])('is refused in %s, with its limit', async (_, file) => {
    await expect(readFile(file, 'service')).rejects.toThrow('limit of 1000 levels of nesting');
  });

  it('is not seen in brackets within a string', () => {
    const note = `\\"${'['.repeat(20_000)}`;
    expect(valuesOf(`[{"note":"${note}","took":1},{"took":2}]`, 'service')).toEqual([1, 2]);
  });

  it('has a like limit for the attributes of one element', async () => {
    const attributes = Array.from({ length: 1001 }, (_, at) => `a${at}=""`).join(' ');
    await expect(readFile(`<testResults ${attributes}/>`, 'service')).rejects.toThrow('limit of 1000 attributes');
  });
});

describe('packed files', () => {
  it('reads .gz files that were joined', async () => {
    const file = Buffer.concat(['1\n2\n', '3\n'].map((text) => gzipSync(strToU8(text))));
    expect(rounded(await readFile(file, 'service'))).toEqual([1, 2, 3]);
  });

  it.each([1, 3, 4, 500, 40_000])(
    'reads a .gz that is padded with %i zeros, and still finds its damage',
    async (zeros) => {
      const packed = gzipSync(strToU8('1\n2\n3\n'), { level: 0 });
      const read = (...parts) => readFile(Buffer.concat([...parts, new Uint8Array(zeros)]), 'service');
      expect(rounded(await read(packed))).toEqual([1, 2, 3]);
      expect(rounded(await read(packed, packed, gzipSync(new Uint8Array(0))))).toEqual([1, 2, 3, 1, 2, 3]);
      for (const parts of [
        [packed.with(-10, 55)],
        [packed.slice(0, -10)],
        [packed, gzipSync(strToU8('4\n')).with(0, 65)],
        [packed, packed.slice(0, -10)],
      ])
        await expect(read(...parts)).rejects.toThrow('damaged');
    },
  );

  it('stops unpacking at the limit, long before the end of 10 GB', async () => {
    const member = gzipSync(new Uint8Array(5e6).fill(49));
    await expect(readFile(Buffer.concat(new Array(2000).fill(member)), 'service')).rejects.toMatchObject({
      status: 'too-large',
    });
  });

  it('asks which file of an archive', async () => {
    const file = zipSync({ 'a.txt': strToU8('1\n2'), 'b.txt': strToU8('3\n4') });
    await expect(readFile(file, 'service')).rejects.toThrow('Which file');
    expect(rounded(await readFile(file, 'service', { sheet: 'b.txt' }))).toEqual([3, 4]);
  });
});

it.each([
  ["Prometheus's buckets", 'x_bucket{le="0.1"} 3\nx_bucket{le="1"} 9\nx_count 9', 'service'],
  [
    "Locust's history",
    'Timestamp,User Count,Name,Requests/s,50%,95%\n1710748800,5,All,3,10,20\n1710748801,5,All,4,11,25',
    'timestamps',
  ],
  ["JMeter's aggregate report", 'Label,# Samples,Average,Min,Max\na,10,5,1,9\nb,20,6,2,9\nc,5,7,1,9', 'service'],
  ["k6's closing summary", 'http_req_duration.....: avg=12ms min=1ms med=9ms\nvus.....: 1', 'service'],
  ["k6's exported summary", '{"metrics":{"http_req_duration":{"avg":12,"p(95)":30}}}', 'service'],
  ['a frequency table', 'latency,count\n10,4\n20,9\n50,2', 'service'],
  ['counts by the half hour', 'time,calls\n08:00,4\n08:30,9\n09:00,2\n09:30,7', 'timestamps'],
])('refuses %s, and says what is needed', (_, text, role) => {
  expect(() => readText(text, role)).toThrow('one row for each request');
});
