import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitPastedGrid } from './pasted-grid';

const shown = (text: string): string =>
  splitPastedGrid(text)
    .map((row) => row.join('|'))
    .join(' // ');

describe('splitPastedGrid', () => {
  it.each([
    ['a spreadsheet', '-2\t0.5\r\n1\t-3\r\n'],
    ['a spreadsheet with empty edges', '\t\t\n-2\t0.5\t\n1\t-3\t\n\t\t\n'],
    ['old Mac line ends', '-2\t0.5\r1\t-3'],
    ['CSV', '-2,0.5\n1,-3'],
    ['quoted CSV', '"-2","0.5"\n"1","-3"'],
    ['semicolons', '-2;0.5\n1;-3'],
    ['spaces', '  -2   0.5\n\n   1  -3\n'],
    ['MATLAB', 'D0 = [-2 0.5; 1 -3];'],
    ['MATLAB with commas', '[-2,0.5;1,-3]'],
    ['MATLAB over lines', '% rates\nD0 = [-2, ...\n 0.5 % first, row\n 1, -3\n];'],
    ['MATLAB without brackets', '-2 0.5; 1 -3'],
    ["MATLAB's output", 'ans =\n\n   -2   0.5\n    1    -3\n'],
    ["MATLAB's common factor", 'S =\n\n   1.0e-03 *\n\n   -2000   500\n   1000   -3000\n'],
    ["MATLAB's blocks of columns", 'S =\n  Column 1\n\n  -2\n  1\n\n  Columns 2 through 2\n\n  0.5\n  -3\n'],
    ['JSON', '[[-2,0.5],[1,-3]]'],
    [
      'indented JSON',
      JSON.stringify(
        [
          [-2, 0.5],
          [1, -3],
        ],
        null,
        '\t',
      ),
    ],
    ['NumPy code', 'S = np.array([[-2, 0.5],\n   [1, -3],], dtype=float)'],
    ['NumPy printed, with a wrapped row', '[[-2\n  0.5]\n [ 1  -3]]'],
    ['NumPy scalars', '[[np.int64(-2), np.float64(0.5)], [np.int64(1), np.int64(-3)]]'],
  ])('reads %s', (_, text) => {
    expect(shown(text)).toBe('-2|0.5 // 1|-3');
  });

  it.each([
    ['0,5\t1/3\n1,25\t2', '0,5|1/3 // 1,25|2'],
    ['0,5;0,25\n1;2', '0,5|0,25 // 1|2'],
    ['0,5;0,25', '0,5|0,25'],
    ['0,5 0,25', '0,5|0,25'],
    ['[0,5 0,5; 1 0]', '0,5|0,5 // 1|0'],
    ['0,5\n0,25', '0,5 // 0,25'],
    ['"0,5","0,25"', '0,5|0,25'],
    ['1,234', '1,234'],
    ['1,234.5', '1,234.5'],
    ['1 / 3  12,5 %', '1/3|12,5%'],
  ])('keeps the numbers of %j whole', (text, cells) => {
    expect(shown(text)).toBe(cells);
  });

  it.each([
    ['0,1,0', '0|1|0'],
    ['1, 2', '1|2'],
    ['0,1\n0.5,0.5', '0|1 // 0.5|0.5'],
    ['[0,1]', '0|1'],
    ['[[0,1],[1,0]]', '0|1 // 1|0'],
    ['-2,2;1,-1', '-2|2 // 1|-1'],
  ])('divides %j at its commas', (text, cells) => {
    expect(shown(text)).toBe(cells);
  });

  it('keeps empty cells in their columns', () => {
    expect([shown('\t1\n2\t'), shown(',1,,2'), shown('1;;2')]).toEqual(['|1 // 2|', '|1||2', '1||2']);
  });

  it('gives no rows for blank text', () => {
    expect(['', ' \n', '\t\n', '[]'].flatMap(splitPastedGrid)).toEqual([]);
  });

  it('gives back any matrix written as JSON, MATLAB or tabs', () => {
    const matrices = fc.array(fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 }), {
      minLength: 1,
    });
    const property = fc.property(matrices, (matrix) => {
      const joined = (cell: string, row: string): string => matrix.map((values) => values.join(cell)).join(row);
      for (const text of [JSON.stringify(matrix), `[${joined(' ', '; ')}]`, joined('\t', '\n')]) {
        expect(splitPastedGrid(text)).toEqual(matrix.map((row) => row.map(String)));
      }
    });
    fc.assert(property, { seed: 1 });
  });
});
