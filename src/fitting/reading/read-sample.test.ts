import { describe, expect, it } from 'vitest';
import { decodeText } from '#text/decode';
import { questionOf, readText, valuesOf } from './testing/reading';

const CLEAN = [12.5, 0.75, 1300, 8];

describe('service times as people save them', () => {
  it.each([
    ['no header', '12.5\n0.75\n1300\n8'],
    ['a header', 'time\n12.5\n0.75\n1300\n8\n'],
    ['a title above the header', 'Server 3, March 2024\n\ntime\n12.5\n0.75\n1300\n8\n'],
    ['a padded title', 'Report 7;\n;\nname;time\na;12.5\nb;0.75\nc;1300\nd;8\n'],
    ['settings above the header', 'Host,web\nRows,4\n\nname,time\na,12.5\nb,0.75\nc,1300\nd,8\n'],
    ['comments', '# made on 2024-03-15\n# time\n12.5\n0.75\n1300\n8\n'],
    ['Windows line ends', 'time\r\n12.5\r\n0.75\r\n1300\r\n8\r\n'],
    ['old Mac line ends', 'time\r12.5\r0.75\r1300\r8\r'],
    ['mixed line ends', '12.5\r\n0.75\n1300\r8'],
    ['empty rows', '\n\nname,time\n\na,12.5\n,\nb,0.75\n  \nc,1300\nd,8\n,\n\n'],
    ['commas', 'name,time\na,12.5\nb,0.75\nc,1300\nd,8'],
    ['semicolons', 'name;time\na;12.5\nb;0.75\nc;1300\nd;8'],
    ['tabs', 'name\ttime\na b\t12.5\nb\t0.75\nc\t1300\nd\t8'],
    ['bars', '| name | time |\n| a | 12.5 |\n| b | 0.75 |\n| c | 1300 |\n| d | 8 |'],
    ['aligned columns', 'name   time\na      12.5\nb      0.75\nc      1300\nd         8'],
    ["Excel's sep= line", 'sep=;\nname;time\na;12,5\nb;0,75\nc;1300\nd;8'],
    ['a delimiter at the end of each row', 'time;\n12,5;\n0,75;\n1300;\n8;'],
    ['decimal commas with semicolons', 'name;time\na;12,5\nb;0,75\nc;1300\nd;8'],
    ['decimal commas with tabs', 'a\t12,5\nb\t0,75\nc\t1300\nd\t8'],
    ['decimal commas with spaces', 'a 12,5\nb 0,75\nc 1300,0\nd 8,0'],
    ['quoted decimal commas', 'name,time\na,"12,5"\nb,"0,75"\nc,1300\nd,8'],
    ['decimal commas in a single column', '12,5\n0,75\n1300\n8'],
    ['decimal commas in every row', '12,50\n0,75\n1300,00\n8,00'],
    ['decimal commas under a header with a comma', 'Dauer, ms\n12,50\n0,75\n1300,00\n8,00'],
    ['decimal commas under a title with a comma', 'Service times, March\n12,5\n0,75\n1300,0\n8,0'],
    ['a quoted single column', '"time"\n"12,5"\n"0,75"\n"1300,0"\n"8,0"'],
    ['thousands with commas', '12.5\n0.75\n1,300\n8'],
    ['thousands with points', '12,5\n0,75\n1.300\n8'],
    ['thousands with spaces', '12,5\n0,75\n1\u202f300\n8'],
    ['thousands with apostrophes', "12.5\n0.75\n1'300\n8"],
    ['exponents, signs and padding', ' 1.25E+01\n.75 \n+1.3e3\n\u00a08.'],
    ['free text with numbers in it', 'note,time\nsaw 100 of 2000,12.5\nsaw 200 of 3000,0.75\nb,1300\n"x,\ny",8'],
    [
      'dates beside them',
      '2024-03-15 10:00:00,12.5\n2024-03-15 10:00:01,0.75\n2024-03-15 10:00:02,1300\n2024-03-15 10:00:03,8',
    ],
    ['full-width digits', '１２．５\n0.75\n1300\n8'],
    ['one row', '12.5, 0.75, 1300, 8'],
    ['a JSON list', '[\n 12.5,\n 0.75,\n 1300,8\n]\n'],
    ['a NumPy list', 'array([12.5, 0.75, 1300, 8])'],
  ])('reads %s', (_, text) => {
    const { values, report } = readText(text, 'service');
    expect([...values]).toEqual(CLEAN);
    expect(report.unusable.rows).toEqual([]);
  });

  const TEXT = 'Durée\r\n12500 µs\r\n750 µs\r\n';
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(valuesOf(decodeText(bytes), 'service', { column: 'Durée' })).toEqual([0.0125, 0.00075]);
  });
});

describe('units', () => {
  it('turns cells with units into seconds', () => {
    const text = '12 ms\n1,5s\n250 µs\n2 min\n1m30s\nPT0.5S\n0:01:02.5\n01:30.5\n3e2ns\n0';
    expect(valuesOf(text, 'service')).toEqual([0.012, 1.5, 0.00025, 120, 90, 0.5, 62.5, 90.5, 3e-7, 0]);
    expect(readText(text, 'service').report.unit).toBe('s');
  });

  it.each([
    ['latency_ms', 'ms'],
    ['Time (µs)', 'us'],
    ['durationSeconds', 's'],
    ['time\n[min]', 'min'],
    ['latency_min', null],
    ['items', null],
  ])('keeps plain numbers under %j, and reports the unit %s', (name, unit) => {
    const { values, report } = readText(`${name}\n3\n4`, 'service');
    expect([[...values], report.unit]).toEqual([[3, 4], unit]);
  });

  it.each(['value,unit\n12,ms\n1.5,s', '12;ms\n1,5;s'])('takes units from the next column of %j', (text) => {
    expect(valuesOf(text, 'service')).toEqual([0.012, 1.5]);
  });

  it.each([
    [',job,duration\n0,a,0 days 00:00:02.250000\n1,b,1 days 02:00:00\n2,c,NaT\n3,d,-1 days +23:59:59', 2],
    ['0 days 00:00:02.250000\n1 days 02:00:00', 0],
    ['job duration\na 0 days 00:00:02.250000\nb 1 days 02:00:00', 0],
    ['job,duration\na,0:00:02.250000\nb,"1 day, 2:00:00"', 0],
    ['duration\nP0DT0H0M2.25S\nP1DT2H0M0S', 0],
  ])('reads the days in %j', (text, faults) => {
    const { values, report } = readText(text, 'service', text[0] === ',' ? { column: 'duration' } : {});
    expect([[...values], report.unusable.count]).toEqual([[2.25, 93_600], faults]);
  });

  it('takes such durations for times from the start, where arrivals are wanted', () => {
    expect(valuesOf('0 days 23:59:58\n1 days 00:00:01\n1 days 00:01:01', 'timestamps')).toEqual([3, 60]);
  });

  it('asks when only some cells have a unit', () => {
    expect(questionOf('12 ms\n15\n1 s', 'service').about).toBe('unit');
    expect(valuesOf('12 ms\n15\n1 s', 'service', { unit: 'ms' })).toEqual([0.012, 0.015, 1]);
  });
});

describe('ambiguous numbers', () => {
  it.each([
    ['1,234\n2,5', [1.234, 2.5]],
    ['1,234\n0,500', [1.234, 0.5]],
    ['1,234\n2.5', [1234, 2.5]],
    ['1,234\n1,000,000', [1234, 1e6]],
    ['1.234\n5.678', [1.234, 5.678]],
    ['1,234 ms\n2,5 ms', [0.001234, 0.0025]],
  ])('settles %j from the column', (text, values) => {
    expect(valuesOf(text, 'service')).toEqual(values);
  });

  it('settles from a cell far down the column, or from the next column', () => {
    expect(valuesOf(`time\n${'1,234\n'.repeat(2000)}2,5`, 'service')[0]).toBe(1.234);
    expect(valuesOf('a;b\n0,5;1,234\n0,7;2,345', 'service', { column: 'b' })).toEqual([1.234, 2.345]);
  });

  it.each(['1,234\n987\n2,500', '1.234\n987\n2.500', '1,234\n1.5\n2,5'])('asks about %j', (text) => {
    expect(questionOf(text, 'service')).toMatchObject({ about: 'decimal', text: expect.stringContaining('Line 1') });
  });

  it('follows the answer', () => {
    expect(valuesOf('1,234\n987', 'service', { decimal: 'point' })).toEqual([1234, 987]);
    expect(valuesOf('1,234\n987', 'service', { decimal: 'comma' })).toEqual([1.234, 987]);
  });

  it('asks whether spaces group thousands or divide columns', () => {
    expect(questionOf('100 200\n3 400', 'service').about).toBe('pairs');
    expect(valuesOf('100 200\n3 400', 'service', { pairs: 'columns', column: '2' })).toEqual([200, 400]);
    expect(valuesOf('time\n100 200\n3 400', 'service')).toEqual([100_200, 3400]);
  });

  it('tells two columns of whole numbers from decimal commas, or asks', () => {
    expect(valuesOf('id,ms\n1,12\n2,15\n3,9', 'service', { column: 'ms' })).toEqual([12, 15, 9]);
    expect(questionOf('1,12\n2,15\n3,9', 'service').about).toBe('pairs');
    expect(valuesOf('1,12\n2,15\n3,9', 'service', { pairs: 'columns', column: '2' })).toEqual([12, 15, 9]);
    expect(valuesOf('1,12\n2,15\n3,9', 'service', { pairs: 'number' })).toEqual([1.12, 2.15, 3.9]);
  });
});

describe('several columns', () => {
  const TABLE = 'id,path,Time\n1,/a,0.5\n2,/b,1.5\n';

  it('asks which, with an example of each', () => {
    expect(questionOf(TABLE.replace('id', 'wait'), 'service').choices).toEqual([
      { value: 'wait', label: 'wait (1)' },
      { value: 'Time', label: 'Time (0.5)' },
    ]);
  });

  it.each(['Time', ' time', '3'])('takes the column %j', (column) => {
    expect(valuesOf(TABLE, 'service', { column })).toEqual([0.5, 1.5]);
  });

  it('lists the columns when the one named is not there', () => {
    expect(() => readText(TABLE, 'service', { column: 'ms' })).toThrow('1 “id”, 2 “path”, 3 “Time”');
  });

  it("takes pandas' numbered columns as a header", () => {
    expect(valuesOf(',0\n0,0.5\n1,1.5', 'service', { column: '0' })).toEqual([0.5, 1.5]);
  });
});

describe('rows that cannot be used', () => {
  const linesOf = (text: string, column?: string): number[] =>
    readText(text, 'service', { column }).report.unusable.rows.map((row) => row.line);

  it('reports each with its line, counting blank lines and lines within a cell', () => {
    const text =
      'name,time\r\n"two\r\nlines",1\r\n\r\nb,n/a\r\nc,-3\r\nd,\r\ne,2\r\nf,1,5\r\ng,12 kg\r\nh,3\r\nTotal,6\r\n';
    const { values, report } = readText(text, 'service');
    expect([...values]).toEqual([1, 2, 3]);
    expect(report.unusable.rows.map(({ line, reason }) => `${line}: ${reason}`)).toEqual([
      '5: not a length of time',
      '6: negative',
      '7: no value in this column',
      '9: 3 cells, where the other rows have 2',
      '10: not a length of time',
      '12: a summary of other rows',
    ]);
  });

  it('does not take a faulty first row for a header', () => {
    expect([linesOf('NaN\n1\n2'), linesOf('12x\n1\n2'), linesOf('time\nn/a\n1\n2')]).toEqual([[1], [1], [2]]);
    expect([linesOf('time\nabout 12\n1\n2'), linesOf('took 1.5\n1\n2')]).toEqual([[2], [1]]);
    expect(linesOf('id,time\n1,failed\n2,0.5\n3,0.7', 'time')).toEqual([2]);
    expect(linesOf('name,time\na,failed\nb,0.5\nc,0.7', 'time')).toEqual([2]);
    expect(linesOf('time\nfailed\n0.5\n0.7', 'time')).toEqual([2]);
  });

  it.each(['0x10', 'Infinity', '1e999', '1.2.3', '12%', '1:30', '1 2'])('does not misread %j', (cell) => {
    expect(linesOf(`1.5\n2.5\n${cell}\n3.5\n4.5`)).toEqual([3]);
  });

  it('loses no row to a stray quote', () => {
    expect(valuesOf('name,time\na,1\n"b,2\nc,3\nd,4', 'service')).toEqual([1, 2, 3, 4]);
  });

  it('counts them all and lists the first thousand', () => {
    const { unusable } = readText('1\n2\n-1\n'.repeat(2500), 'service').report;
    expect([unusable.count, unusable.rows.length, unusable.rows[999].line]).toEqual([2500, 1000, 3000]);
  });
});

describe('refusals', () => {
  it.each(
    [
      ['', 'No numbers'],
      ['time\n', 'No numbers'],
      ['5', 'at least 2'],
      ['0\n0\n0', 'Every value is zero'],
      ['\0\0\0 1 2', 'not a text file'],
      ['[{"time": 1}, {"time": 2', 'JSON is damaged'],
      ['2024-03-15\n2024-03-16', 'Read it as timestamps'],
      ['1\n'.repeat(5_000_001), '5 million lines'],
      [`${'1;'.repeat(1001)}\n`.repeat(2), '1000 columns'],
    ].map(([text, message]) => [message, text]),
  )('says “%s”', (message, text) => {
    expect(() => readText(text, 'service')).toThrow(message);
  });
});

it('reports progress that only rises', () => {
  const shares: number[] = [];
  readText('a,1.5\n'.repeat(100_000), 'service', {}, { progress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(10);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});
