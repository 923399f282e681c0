import { describe, expect, it } from 'vitest';
import { questionOf, readText, valuesOf } from './testing/reading';

const gapsOf = (rows: string, answers = {}): number[] => valuesOf(rows.replaceAll(' | ', '\n'), 'timestamps', answers);

describe('timestamps', () => {
  it.each([
    ['ISO 8601', '2024-02-29T23:59:58Z | 2024-03-01T00:00:01Z | 2024-03-01T00:01:01Z'],
    ['ISO 8601 across zones', '2024-03-31T01:59:58+01:00 | 2024-03-31T03:00:01+02:00 | 2024-03-30T19:31:01-0530'],
    ['ISO 8601 with a space', '2024-03-15 10:00:58.250 | 2024-03-15 10:01:01.250 | 2024-03-15 10:02:01.25'],
    ['ISO 8601 with a comma', '2024-03-15 10:00:58,250 | 2024-03-15 10:01:01,250 | 2024-03-15 10:02:01,250'],
    ['basic ISO 8601', '20240315T100058Z | 20240315T100101Z | 20240315T100201Z'],
    ['fourteen digits', '20240315100058 | 20240315100101 | 20240315100201'],
    ['a compact date before a time', '20240315 23:59:58 | 20240316 00:00:01 | 20240316 00:01:01'],
    ['named zones', '2024-03-31 01:59:58 CET | 2024-03-31 03:00:01 CEST | 2024-03-31 01:01:01 +0000 UTC'],
    ['epoch seconds', '1710496858 | 1710496861 | 1710496921'],
    ['epoch seconds with decimal commas', '1710496858,25 | 1710496861,25 | 1710496921,25'],
    ['epoch milliseconds', '1710496858123 | 1710496861123 | 1710496921123'],
    ['epoch microseconds', '1710496858123456 | 1710496861123456 | 1710496921123456'],
    ['epoch seconds and milliseconds mixed', '1710496858 | 1710496861000 | 1710496921'],
    ['seconds from the start', '0 | 3 | 63'],
    ['milliseconds from the start', 'time_ms | 500 | 3500 | 63500'],
    ['access-log dates', '[31/Dec/2023:23:59:58 -0700] | [01/Jan/2024:00:00:01 -0700] | 01/Jan/2024:07:01:01 +0000'],
    ['mail dates', 'Fri, 15 Mar 2024 10:00:58 GMT | Fri, 15 Mar 2024 10:01:01 GMT | Fri, 15 Mar 2024 11:02:01 +0100'],
    ['C dates', 'Fri Mar 15 10:00:58 2024 | Fri Mar 15 10:01:01 2024 | Fri Mar 15 10:02:01 UTC 2024'],
    ['syslog dates over a new year', 'Dec 31 23:59:58 | Jan  1 00:00:01 | Jan  1 00:01:01'],
    ['dates in words', 'March 15, 2024 11:59:58 AM | March 15, 2024 12:00:01 PM | March 15, 2024 12:01:01 PM'],
    ['American dates', '3/31/24 11:59:58 PM | 4/1/24 12:00:01 AM | 4/1/24 12:01:01 AM'],
    ['British dates', '31/03/2024 23:59:58 | 01/04/2024 00:00:01 | 01/04/2024 00:01:01'],
    ['German dates', '03.04.2024 23:59:58 | 04.04.2024 00:00:01 | 04.04.2024 00:01:01'],
    ['03/04 within one day', '03/04/2024 10:00:58 | 03/04/2024 10:01:01 | 03/04/2024 10:02:01'],
    ['times of day over midnight', '23:59:58 | 00:00:01 | 00:01:01'],
    ["a spreadsheet's minutes and seconds", '59:58.5 | 00:01.5 | 01:01.5'],
    ['times of day backwards over midnight', '00:01:01 | 00:00:01 | 23:59:58 | '],
    ['a late row at midnight', '00:00:01 | 23:59:58 | 00:01:01'],
    ['a date and a time in two columns', 'day;time | 2024-03-15;23:59:58 | 2024-03-16;00:00:01 | 2024-03-16;00:01:01'],
    ['a time before its date', 'time;day | 23:59:58;2024-03-15 | 00:00:01;2024-03-16 | 00:01:01;2024-03-16'],
    ['the newest first', '1710496921 | 1710496861 | 1710496858'],
    ['any order', '1710496861 | 1710496921 | 1710496858'],
    ['a column among others', 'id;at;ms | 1;1710496858;5 | 2;1710496861;7 | 3;1710496921;9'],
    [
      'a column before whole numbers',
      'at,ms | 2024-03-15 10:00:58,120 | 2024-03-15 10:01:01,250 | 2024-03-15 10:02:01,999',
    ],
  ])('reads %s', (_, rows) => {
    expect(gapsOf(rows)).toEqual([3, 60]);
  });

  it('reads both times of a whole access log', () => {
    const line = (time: string, took: number): string =>
      `10.0.0.1 - - [15/Mar/2024:${time} +0000] "GET /a,b HTTP/1.1" 200 512 "-" "Agent/5.0 (X11; 64; a, b)" ${took}`;
    const log = [line('10:00:58', 0.25), line('10:01:01', 0.5), line('10:02:01', 1)].join('\n');
    expect(valuesOf(log, 'timestamps')).toEqual([3, 60]);
    expect(valuesOf(log, 'service', { column: '10' })).toEqual([0.25, 0.5, 1]);
  });

  it('reads a column of compact dates as dates, and says so', () => {
    const { values, report } = readText('20240228\n20240229\n20240302', 'timestamps');
    expect([[...values], report.notes[0]]).toEqual([[86_400, 2 * 86_400], expect.stringContaining('2024-02-28')]);
    expect(gapsOf('202403152359 | 202403160001 | 202403160101')).toEqual([120, 3600]);
    expect(gapsOf('day,at | 20240315,10:00:00 | 20240317,10:00:03 | 20240317,10:01:03')).toEqual([172_803, 60]);
  });

  it('takes a clock beside a date for a length of time, where one is wanted', () => {
    expect(valuesOf('day,took\n2024-03-15,0:01:30\n2024-03-16,0:00:05', 'service')).toEqual([90, 5]);
  });

  it('takes no counter for compact dates', () => {
    expect(gapsOf('20240228 | 20240231 | 20240291')).toEqual([3, 60]);
    expect(gapsOf('20240228 | 20240229 | 20240302', { unit: 's' })).toEqual([1, 73]);
  });

  it('takes a long pause within a day for no wrap', () => {
    expect(gapsOf('08:00:00 | 09:00:00 | 22:00:00')).toEqual([3600, 13 * 3600]);
  });

  it('keeps ties as gaps of zero, in either order', () => {
    expect([gapsOf('5 | 5 | 7 | 7 | 8'), gapsOf('8 | 7 | 7 | 5 | 5')]).toEqual([
      [0, 2, 0, 1],
      [0, 2, 0, 1],
    ]);
  });

  it.each([
    '1710496858000000001 | 1710496858000000004 | 1710496858000000064',
    '1710496858.000000001 | 1710496858.000000004 | 1710496858.000000064',
    '2024-03-15T10:00:58.000000001Z | 2024-03-15T10:00:58.000000004Z | 2024-03-15T10:00:58.000000064Z',
  ])('keeps the nanoseconds of %s', (rows) => {
    expect(gapsOf(rows)).toEqual([3e-9, 6e-8]);
  });

  it('asks about 03/04 when the column does not settle it', () => {
    const rows = '03/04/2024 10:00\n04/04/2024 10:00\n05/04/2024 10:00';
    expect(questionOf(rows, 'timestamps').about).toBe('dates');
    expect(gapsOf(rows, { dates: 'day-first' })).toEqual([86_400, 86_400]);
    expect(gapsOf(rows, { dates: 'month-first' })).toEqual([31 * 86_400, 30 * 86_400]);
  });

  it('asks when the column has both orders', () => {
    expect(questionOf('13/04/2024\n04/14/2024\n15/04/2024', 'timestamps').text).toMatch(/Line 1 .* line 2/);
  });

  it("asks about numbers that may be a spreadsheet's dates", () => {
    expect(questionOf('45366.25\n45366.5\n45367', 'timestamps').about).toBe('unit');
    expect(gapsOf('45366.25 | 45366.5 | 45367', { unit: 'd' })).toEqual([21_600, 43_200]);
  });

  it.each([
    '2023-02-29 10:00:00',
    '2024-03-15 25:00:00',
    '2024-13-01 10:00:00',
    '10:00:02',
    '2024-03-1',
    '2024-03-15',
    '2024-03-15 10:0',
    'soon',
  ])('reports %j among dates', (cell) => {
    const text = `2024-03-15 10:00:00\n2024-03-15 10:00:01\n2024-03-15 10:00:04\n${cell}`;
    const { values, report } = readText(text, 'timestamps');
    expect([[...values], report.unusable.rows.map((row) => row.line)]).toEqual([[1, 3], [4]]);
  });

  it('reports an epoch time that was cut short', () => {
    const { values, report } = readText('1710496858\n1710496859\n1710496861\n1710496864\n17104', 'timestamps');
    expect([[...values], report.unusable.rows[0].line]).toEqual([[1, 2, 3], 5]);
  });
});
