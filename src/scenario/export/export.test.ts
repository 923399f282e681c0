import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { toCsv } from './csv';
import { toLatex } from './latex';
import { tableOf } from './table';

test('no CSV cell can run as a formula, and numbers keep their sign and digits', () => {
  const names = ['=1+1', '+1', '-x', '@SUM(A1)', ' =1', '\t=1', '=a\nb'];
  const { data } = Papa.parse(toCsv({ columns: names, rows: [['a,"b"', -0.1 - 0.2, null, 1e-30, 'λ', 1, 2]] }).trim());
  expect(data[0]).toEqual(names.map((name) => `'${name}`));
  expect(data[1].slice(0, 5)).toEqual(['a,"b"', '-0.30000000000000004', '', '1e-30', 'λ']);
});

test('LaTeX keeps names as text', () => {
  const latex = toLatex({ columns: ['\\input{x} & 50%', 'λ'], rows: [['[a_b]', 1.5e-7]] });
  expect(latex).toContain('\\textbackslash{}input\\{x\\} \\& 50\\% & $\\lambda$ \\\\');
  expect(latex).toContain('{[}a\\_b] & $1.5 \\times 10^{-7}$ \\\\');
});

test("a chart's table has a row for each x, and two at a jump", () => {
  const series = [
    { name: 'A', x: [1, 2, 2], y: [10, 20, 21] },
    { name: 'B', x: [1.5, 1], y: [5, 4], error: [0.2, 0.1] },
  ];
  expect(tableOf({ kind: 'chart', x: { label: 'x' }, y: { label: 'y' }, series })).toEqual({
    columns: ['x', 'A', 'B', 'B: 95% half-width'],
    rows: [
      [1, 10, 4, 0.1],
      [1.5, null, 5, 0.2],
      [2, 20, null, null],
      [2, 21, null, null],
    ],
  });
});
