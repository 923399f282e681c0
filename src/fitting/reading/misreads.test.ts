import { describe, expect, it } from 'vitest';
import { tableOfText } from './formats/text';
import { previewOf } from './preview';
import { FORMATS } from './testing/files';
import { questionOf, readText, valuesOf } from './testing/reading';

const file = (text) => text.replaceAll(' | ', '\n');
const gapsOf = (text, answers) => valuesOf(file(text), 'timestamps', answers);
const lengthsOf = (text, answers) => valuesOf(file(text), 'service', answers);
const asked = (text, role, answers) => questionOf(file(text), role, answers);
const offered = (question) => question.choices.map(({ value }) => value);
const REQUESTS = [0, 3, 63, 70].map((second, index) => ({
  at: Date.UTC(2024, 2, 18, 8, 0, second),
  ms: 100 * index + 50,
}));

describe('days do not fold onto one', () => {
  const table = (first, second, name = 'date') =>
    `${name};desk;arrived | ${first};a;9:00:00 | ${first};b;9:10:00 | ${second};a;8:10:00`;

  it.each([
    ['2024-03-18', '2024-03-19'],
    ['2024-03-18 00:00:00', '2024-03-19 00:00:00'],
    ['20240318', '20240319'],
    ['20,240,318', '20,240,319'],
    ['31032024', '1042024'],
    ['990131', '990201'],
    ['45369', '45370'],
  ])('with dates such as %s apart from the times', (first, second) => {
    for (const column of [undefined, 'date', 'arrived'])
      expect(gapsOf(table(first, second), { column })).toEqual([600, 23 * 3600]);
  });

  it('with a column for each part of the date and of the time', () => {
    const text = 'year,month,day,hour,minute | 2013,1,31,9,0 | 2013,1,31,9,10 | 2013,2,1,8,10';
    expect(gapsOf(text, { column: 'hour' })).toEqual([600, 23 * 3600]);
  });

  it('with a year that may come first', () => {
    expect(asked(table(240318, 240319), 'timestamps').about).toBe('dates');
    expect(gapsOf(table('24/03/18', '24/03/19'), { dates: 'year-first' })).toEqual([600, 23 * 3600]);
  });

  it('with several columns of dates', () => {
    const text =
      'booked,seen,desk,time | 2024-01-05,2024-03-18,a,9:00 | 2024-01-09,2024-03-18,a,9:10 | 2024-01-02,2024-03-19,a,8:10';
    expect(offered(asked(text, 'timestamps'))).toEqual(['booked', 'seen']);
    expect(gapsOf(text, { day: 'seen' })).toEqual([600, 23 * 3600]);
  });

  it('with numbered days, or none', () => {
    const text = 'day,at | 1,8:00 | 1,9:00 | 1,10:00 | 3,8:30 | 3,9:30 | 3,10:30';
    expect(offered(asked(text, 'timestamps'))).toEqual(['day', 'next', 'same']);
    expect(['day', 'next', 'same'].map((day) => gapsOf(text, { day })[2] / 3600)).toEqual([46.5, 22.5, 0.5]);
  });

  it('with minutes since opening', () => {
    const text = 'date,arrival | 2024-03-18,5 | 2024-03-18,70 | 2024-03-18,95 | 2024-03-19,5 | 2024-03-19,65';
    expect(asked(text, 'timestamps', { column: 'arrival' }).about).toBe('unit');
    expect(gapsOf(text, { column: 'arrival', unit: 'min' })).toEqual([65, 25, 1350, 60].map((gap) => 60 * gap));
  });
});

describe('clocks', () => {
  it('asks about HHMM and HHMMSS, and takes a unit for a no', () => {
    expect(asked('801 | 924 | 931 | 1002', 'timestamps').about).toBe('clock');
    expect(gapsOf('801 | 924 | 931 | 1002', { clock: 'hhmm' })).toEqual([83 * 60, 7 * 60, 31 * 60]);
    expect(gapsOf('801 | 924 | 931 | 1002', { unit: 's' })).toEqual([123, 7, 71]);
    expect(offered(asked('085958 | 090001 | 090101', 'timestamps'))).toEqual(['hhmmss', 'none']);
    expect(gapsOf('date,time | 20240318,235958 | 20240319,000001 | 20240319,000101')).toEqual([3, 60]);
  });

  it('reads a time with a dot after a date, unless a length of time is wanted', () => {
    expect(gapsOf('18-03-2024 8.09 | 18-03-2024 8.11 | 19-03-2024 8.11')).toEqual([120, 86_400]);
    expect(lengthsOf('2024-03-18 8.09 | 2024-03-18 0.25')).toEqual([8.09, 0.25]);
  });

  it('leaves out the 0:00:00 of a stage that was never reached', () => {
    const text = 'q_start | 9:00:10 | 0:00:00 | 9:00:13 | 0:00:00 | 9:01:13';
    expect(gapsOf(text)).toEqual([3, 60]);
  });

  it('takes no other column in place of one that it cannot read', () => {
    const text = 'arrival,finish | day 3 8h09,8:17:00 | day 3 8h11,8:25:00 | day 3 8h13,8:29:00';
    expect(asked(text, 'timestamps').text).toContain('“arrival” has cells such as');
    expect(asked('arrival,wait | early,1.5 | late,2.5 | late,0.5', 'timestamps').about).toBe('column');
  });
});

describe('points in time are no lengths of time', () => {
  it.each([
    ['times of day', 'start,end | 23:58:00,23:59:00 | 23:59:30,00:01:30'],
    ['times since 1970', 'start,end | 1710748800000,1710748860000 | 1710748900000,1710749020000'],
    ['dates', 'start,end | 12/04/2024 23:58,12/04/2024 23:59 | 12/04/2024 23:59,13/04/2024 00:01'],
    ['a date and a time of day', 'start,end | 2024-03-18T23:58+02:00,23:59:00 | 2024-03-18T23:59+02:00,00:01:00'],
  ])('among %s', (_, text) => {
    expect(offered(asked(text, 'service', { column: 'end' }))).toContain('start');
    expect(lengthsOf(text, { column: 'end', since: 'start' })).toEqual([60, 120]);
  });

  it('among clocks with no colon', () => {
    const text = 'start,end | 0859,0900 | 2359,0001';
    expect(asked(text, 'service', { column: 'end', since: 'start' }).about).toBe('clock');
    expect(lengthsOf(text, { column: 'end', since: 'start', clock: 'hhmm' })).toEqual([60, 120]);
  });

  it('uses the dates where each end has its own', () => {
    const text =
      'in_date,in_time,out_date,out_time | 2024-03-18,9:00,2024-03-20,9:01 | 2024-03-18,9:00,2024-03-18,9:02';
    expect(lengthsOf(text, { column: 'out_time', since: 'in_time' })).toEqual([172_860, 120]);
  });

  it('keeps counts in their own unit, and reports an end before its start', () => {
    const text = file('start,end | 0,1.5 | 2,4.5 | 7,6.5 | 8,9');
    expect(questionOf(text, 'service').about).toBe('since');
    const { values, report } = readText(text, 'service', { since: 'start' });
    expect([[...values], report.unit, report.unusable.rows[0].reason]).toEqual([
      [1.5, 2.5, 1],
      null,
      'ends before it starts',
    ]);
    expect(lengthsOf('start,end | 9:00:05,9:00:03 | 9:01:00,9:01:07 | 9:02:00,9:02:01', { since: 'start' })).toEqual([
      7, 1,
    ]);
  });

  it('lets the user say that they are, and knows nanoseconds from seconds since 1970', () => {
    expect(lengthsOf('8:00:00 | 9:30:00', { since: 'none' })).toEqual([28_800, 34_200]);
    expect(lengthsOf('1200000000 | 1300000000', { unit: 'ns' })).toEqual([1.2e9, 1.3e9]);
  });
});

describe('kinds of row', () => {
  it.each([
    ["k6's CSV", 'service', {}, 'metric_name=http_req_duration'],
    ["k6's JSON", 'timestamps', {}, 'metric=http_reqs'],
    ['Gatling', 'timestamps', { column: 'start' }, 'record=REQUEST'],
  ])('asks about those of %s', (format, role, answers, choice) => {
    expect(offered(questionOf(FORMATS[format].write(REQUESTS), role, answers))).toContain(choice);
  });

  it('asks about a label that first appears late, and about events', () => {
    const text = `timeStamp,elapsed,label\n${'1710748800000,5,a\n'.repeat(400)}1710748801000,9,b`;
    expect(offered(questionOf(text, 'service'))).toEqual(['label=a', 'label=b', 'label=*']);
    expect(asked('at,what | 9:00,arrival | 9:02,departure | 9:03,arrival | 9:07,departure', 'timestamps').about).toBe(
      'where',
    );
  });

  it('pools the paths of one server, and says so where they differ tenfold', () => {
    const { values, report } = readText(`path,took\n${'/logo,1\n/search,90\n'.repeat(5)}`, 'service');
    expect([values.length, report.notes.at(-1)]).toEqual([10, expect.stringContaining('from 1 to 90')]);
  });

  it('keeps the rows that meet every column’s condition', () => {
    const text = 'path,status,took | a,200,1 | b,200,2 | c,200,3 | a,500,4';
    expect(lengthsOf(text, { where: ['path=a', 'path=b', 'status!=500'] })).toEqual([1, 2]);
    expect(() => lengthsOf(text, { where: ['path=z'] })).toThrow('such as “a”, “b”, “c”');
    expect(() => lengthsOf(text, { where: ['path'] })).toThrow('COLUMN=VALUE');
  });
});

describe('rows of another width', () => {
  it.each([
    ['a comma in a later cell', 'took,note | 1.5,a | 2.5,b | 3.5,c, d', 'took', [1.5, 2.5, 3.5]],
    ['a comma in an earlier cell', 'note,took | a,1.5 | b,2.5 | c, d,3.5', 'took', [1.5, 2.5, 3.5]],
    ['more words before it', '9:00:00 a took 1 | 9:00:01 b took 2 | 9:00:02 c d took 3', '4', [1, 2, 3]],
    ['lists of tries before it', '"a" 200 0.1 1 | "a" 200 0.1 2 | "a" 502, 200 0.1, 0.2 3', '4', [1, 2, 3]],
    ['another message', '9:00:00 a took 1 | 9:00:01 b took 2 | 9:00:02 on the port 80', '4', [1, 2]],
    ['either of two numbers', 'room n took | a 1 1 | b 1 2 | room 5 3 12', 'took', [1, 2]],
  ])('with %s', (_, text, column, values) => {
    expect(lengthsOf(text, { column })).toEqual(values);
  });
});

describe('headers', () => {
  it.each(['0 | 0.25 | 1.5', '2024 | 0.25 | 1.5'])('asks about the first row of %j', (text) => {
    expect(asked(text, 'service').about).toBe('header');
    expect([lengthsOf(text, { header: 'yes' }), lengthsOf(text, { header: 'no' }).length]).toEqual([[0.25, 1.5], 3]);
  });

  it('asks about 7,15 under “id, ms”', () => {
    expect(asked('id, ms | 7,15 | 3,22 | 9,41', 'service').about).toBe('pairs');
  });

  it('speaks of decimal commas only where there may be some', () => {
    expect(() => lengthsOf('a,took | x,1,5 | y,2,5', { column: 'took' })).toThrow('Decimal commas');
    expect(() => lengthsOf('a 1.5 | b 2.5', { column: 'took' })).toThrow(/from: 1, 2\.$/);
  });
});

it('previews the chosen columns and the dropped rows, and offers only columns that can play the role', () => {
  const text = file(
    'day,id,kind,start,end | 2024-03-18,1,a,9:00:00,9:01:00 | 2024-03-18,2,b,9:02:00,9:04:00 | 2024-03-18,3,a,9:03:00, | 2024-03-18,4,a,9:05:00,9:06:00',
  );
  const answers = { since: 'start', where: ['kind=a'] };
  const preview = previewOf(
    tableOfText(text, 'service'),
    'service',
    answers,
    readText(text, 'service', answers).report,
  );
  expect(preview.columns.map(({ part }) => part)).toEqual([undefined, undefined, 'filter', 'start', 'value']);
  expect(preview.rows.map(({ dropped }) => dropped)).toEqual([
    undefined,
    'left out by the filter',
    'no value in this column',
    undefined,
  ]);
  expect([offered(preview), preview.fillsBoth]).toEqual([['end'], true]);
  expect(offered(questionOf(text, 'timestamps'))).toEqual(['start', 'end']);
});
