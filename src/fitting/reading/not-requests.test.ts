import { describe, expect, it } from 'vitest';
import { sum } from '#math/grid';
import { exponential, sampleOf } from '../testing/samples';
import { workbook } from './testing/files';
import { questionOf, readFile, readText, rounded, valuesOf } from './testing/reading';

const DRAWS = [...sampleOf(exponential, 40)].map((draw) => 1 + Math.round(60 * draw));
const TOTAL = sum(DRAWS);
const table = (head, rowOf, ...foot) => [head, ...DRAWS.map(rowOf), ...foot].join('\n');
const dropped = ({ report }) => report.unusable.rows.map(({ line, reason }) => `${line}: ${reason}`);
const clock = (seconds) => new Date(1000 * seconds).toISOString().slice(11, 19);

describe('interarrival times that are given as arrival times', () => {
  it.each(['interarrival_s', 'Inter-arrival time', 'IAT', 'time between arrivals', 'secondsSinceLast'])(
    'are read as such under %j, with a note',
    (name) => {
      const { values, timeline, report } = readText(
        table(`id,${name}`, (gap, id) => `${id},${gap}`),
        'timestamps',
        { column: name },
      );
      expect([[...values], timeline, report.role]).toEqual([DRAWS, undefined, 'interarrival']);
      expect(report.notes.join()).toContain('read as interarrival times');
    },
  );

  it.each([
    ['numbers', String],
    ['numbers with a unit', (gap) => `${gap} s`],
    ['clocks', clock],
  ])('are asked about where only their %s say so', (_, write) => {
    const text = table('arrival', (gap) => write(gap));
    expect(questionOf(text, 'timestamps').about).toBe('holds');
    expect(valuesOf(text, 'timestamps', { holds: 'interarrival' })).toEqual(DRAWS);
    expect(sum(valuesOf(text, 'timestamps', { holds: 'timestamps' }))).toBe(Math.max(...DRAWS) - Math.min(...DRAWS));
    expect(valuesOf(`timestamp\n${DRAWS.join('\n')}`, 'timestamps')).toHaveLength(DRAWS.length - 1);
  });

  it('are asked about where the name says so and the values rise', () => {
    expect(
      questionOf(
        table('gap', (_, row) => row * row),
        'timestamps',
      ).about,
    ).toBe('holds');
  });

  it.each([
    ['a little out of order', (draw, row) => 30 * row + draw],
    ['with each pair swapped', (_, row) => 10 * (row ^ 1)],
    ['since 1970, in any order', (draw) => 1.7e9 + draw],
    ['of day, in any order', (draw) => clock(9 * 3600 + 60 * draw)],
  ])('are not seen in times %s', (_, write) => {
    expect(readText(table('arrival', write), 'timestamps').timeline.times).toHaveLength(DRAWS.length);
  });
});

describe('counts by the interval', () => {
  const at = (row) => 1_715_587_200 + 1800 * row;

  it.each([
    ['under any name', table('timestamp,value', (count, row) => `${at(row)},${count}.0`)],
    ['with no header', table('', (count, row) => `${at(row)};${count}`)],
    ['as a rate', table('at,orders per hour', (count, row) => `${at(row)},${count / 8}`)],
    [
      'with nights between them',
      table('at,visitors', (count, row) => `${at(row + 38 * Math.floor(row / 10))},${count}`),
    ],
    ['for several queues', table('at,queue,joined', (count, row) => `${at(Math.floor(row / 3))},q${row % 3},${count}`)],
  ])('are asked about %s', (_, text) => {
    const where = text.includes('queue') ? ['queue=*'] : [];
    expect(questionOf(text, 'timestamps', { where }).text).toContain('may count many requests');
    expect(readText(text, 'timestamps', { where, holds: 'timestamps' }).values).toHaveLength(DRAWS.length - 1);
  });

  it("are refused on both sides of a call centre's report", () => {
    const text = table('start,offered,aht_s', (count, row) => `${at(row)},${count},${200 + (row % 7)}`);
    expect(() => readText(text, 'timestamps')).toThrow('sums up many requests');
    expect(() => readText(text, 'service', { column: 'aht_s' })).toThrow('sums up many requests');
  });

  it('are no service times', () => {
    const text = table('start,calls', (count, row) => `${at(row)},${count}`);
    expect(() => readText(text, 'service', { column: 'calls' })).toThrow('sums up many requests');
  });

  it('are not seen in a paced load test, or in a busy log with a coarse clock', () => {
    const paced = table('at,id,status,took_ms', (ms, row) => `${at(row)},${row},${200 + (ms % 3)},${ms}`);
    const busy = DRAWS.flatMap((count, second) =>
      DRAWS.slice(0, 1 + (count % 9)).map((items) => `${1.7e9 + second},${items}`),
    );
    expect(valuesOf(paced, 'timestamps')).toHaveLength(DRAWS.length - 1);
    expect(valuesOf(['at,items', ...busy].join('\n'), 'timestamps')).toHaveLength(busy.length - 1);
  });
});

describe("JMeter's sub-samples", () => {
  const log = (rows, stampOf = (start) => 1.7e12 + start) =>
    [
      'timeStamp,elapsed,label,threadName',
      ...rows.map(([start, ms, ...rest]) => [stampOf(start, ms), ms, ...rest]),
    ].join('\n');
  const ROWS = [
    [0, 100, 'Step-1', 'a'],
    [5, 70, 'Step-1', 'b'],
    [0, 60, 'Step-1-0', 'a'],
    [10, 20, 'Step-1-0-0', 'a'],
    [60, 40, 'https://shop.example/logo', 'a'],
    [100, 0, 'Step-1-1', 'a'],
    [900, 30, 'Step-1', 'a'],
  ];

  it.each([
    ['starts', undefined],
    ['ends', (start, ms) => 1.7e12 + start + ms],
    ['dates', (start) => new Date(1.7e12 + start).toISOString()],
  ])('are left out and reported, where the stamps are %s', (_, stampOf) => {
    const reading = readText(log(ROWS, stampOf), 'service', { column: 'elapsed' });
    expect(rounded(reading)).toEqual([100, 70, 30]);
    expect(dropped(reading)).toEqual([4, 5, 6, 7].map((line) => expect.stringContaining(`${line}: a sub-sample`)));
    expect(valuesOf(log(ROWS, stampOf), 'timestamps')).toHaveLength(2);
  });

  it('are read where their label is asked for', () => {
    const text = log([...ROWS, [900, 25, 'Step-1-0', 'a']]);
    expect(valuesOf(text, 'service', { where: ['label=Step-1-0'] })).toEqual([60, 25]);
  });

  it('are not seen in requests whose labels end in a number', () => {
    const rows = [
      [0, 100, 'Page', 'a'],
      [10, 20, 'Page-0', 'b'],
      [100, 50, 'Page-1', 'a'],
      [150, 40, 'Page-2', 'a'],
    ];
    expect(valuesOf(log(rows), 'service', { where: ['label=*'] })).toEqual([100, 20, 50, 40]);
  });
});

describe('totals', () => {
  const calls = (...foot) => table('call,desk,talk_s', (talk, row) => `C${row},${'AB'[row % 2]},${talk}`, ...foot);

  it.each([
    ['beside its label', calls(`,Total,${TOTAL}`)],
    ['with no label', calls(`,,${TOTAL}`)],
    ['of values that were rounded', calls(`,,${TOTAL + 2}`)],
    ['of more rows than can be used', calls(`,,${TOTAL + 500}`)],
    ['in another language', calls(`Yhteensä,kaikki,${TOTAL}`)],
    ['of some of the rows', calls('Desk A Total,,700')],
    ['under a single column', table('talk_s', String, TOTAL)],
    ['above the rows', calls().replace('\n', `\n,,${TOTAL}\n`)],
  ])('leaves out and reports one %s', (_, text) => {
    const reading = readText(text, 'service');
    expect([rounded(reading), dropped(reading)]).toEqual([DRAWS, [expect.stringMatching(/sum.* other rows/)]]);
  });

  it.each([
    [calls(`C40,A,${TOTAL}`), 41],
    ['1\n2\n3\n6', 4],
  ])('keeps a row like the others that happens to be their sum, and says so', (text, count) => {
    const { values, report } = readText(text, 'service');
    expect([values.length, report.notes.at(-1)]).toEqual([count, expect.stringContaining('about the sum')]);
  });

  it('keeps a last row that only lacks a cell, or only has "total" in its name', () => {
    expect(valuesOf(calls(',,5', 'Total Recall,A,7'), 'service')).toEqual([...DRAWS, 5, 7]);
  });

  it("leaves out a workbook's formulas over their own column, but not its running totals", async () => {
    const rows = [5, 8, 4, 9].map((gap, row, all) => [gap, [sum(all.slice(0, row + 1)), 0, `SUM($A$2:A${row + 2})`]]);
    const foot = [
      [
        [6.5, 0, 'AVERAGE(A2:A5)'],
        [15.25, 0, ''],
      ],
      [
        [9, 0, 'SUBTOTAL(104,Calls[talk])'],
        [26, 0, 'MAX(B$2:B$5)'],
      ],
    ];
    const file = workbook({ Calls: [['talk', 'arrived'], ...rows, ...foot] });
    const service = await readFile(file, 'service', { column: 'talk' });
    expect([rounded(service), dropped(service)]).toEqual([
      [5, 8, 4, 9],
      ['6: a summary of other rows', '7: a summary of other rows'],
    ]);
    expect(rounded(await readFile(file, 'timestamps'))).toEqual([8, 4, 9]);
  });
});
