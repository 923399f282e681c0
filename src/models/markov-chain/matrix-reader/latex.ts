import { refuse } from '#framework';
import { type Grid, operationsAround, SEVERAL_MATRICES, withHeadings } from './grid';

/** A group in braces, with up to two levels of groups inside it. */
const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ARGUMENT = String.raw`\s*(${GROUP}|\\[a-zA-Z]+|[^\s{}])`;
const pattern = (source: string): RegExp => new RegExp(source, 'g');

/** An environment with no other inside it, or plain TeX's \bordermatrix{…}. */
const MATRIX = pattern(
  String.raw`\\begin\{(\w*(?:[mM]atrix|[aA]rray|[tT]abular|longtable)\w*\*?)\}((?:(?!\\begin\{)[^])*?)\\end\{\1\}|\\\w*matrix\s*(?:\[..\])?(${GROUP})`,
);
const COLUMN_FORMAT = pattern(String.raw`^\s*(?:\[[^\]]*\])?(?:\{[\d.]*\\\w+width\})?\s*${GROUP}`);

const TO_PLAIN: [RegExp, string][] = [
  [
    pattern(
      String.raw`\\(?:c(?:mid)?(?:line|rule)(?:\(\w*\))?|[hv]?phantom|[hv]space\*?|(?:cell|row|text)?color|noalign|label|tag)${GROUP}`,
    ),
    '',
  ],
  [pattern(String.raw`\\multi(?:row|column)${GROUP}${GROUP}`), ''],
  [pattern(String.raw`\\(?:diagbox|backslashbox)${ARGUMENT}${ARGUMENT}`), '$1/$2'],
  [pattern(String.raw`\\(?:[dtcs]|nice)?frac${ARGUMENT}${ARGUMENT}`), ' $1/$2'],
  [/\s*\\over\b\s*/g, '/'],
  [/\\[lcvd]?dots[bc]?\b/g, '…'],
  [/\\(?:cdot|bullet)\b/g, '·'],
  [/\\times\b/g, '×'],
  [/\\(?:ast|star)\b/g, '*'],
  [/\\geq?\b\s*/g, '≥'],
  [/\\leq?\b\s*/g, '≤'],
  [/\\(?:left|right|[bB]igg?[lr]?)\b\s*(?:\\?[()[\]{}|.])?|\\[()[\]]/g, ''],
  [
    /\\(?:(?:BA)?h(?:dash)?line|\w+rule|(?:text|math)\w*|[mh]box|bm|bf|rm|it|boldsymbol|\w+style|q?quad|num|end(?:first)?(?:head|foot))\b/g,
    '',
  ],
  [/\\[,;:! ]|~/g, ' '],
  [/[\\{}$]/g, ''],
  [/ *[×·] *10\^([+-]?\d+)/g, 'e$1'],
  [/[^\S\n]+/g, ' '],
  [/(?<=^\s*-) | (?=%)| (?=\/)|(?<=\/) /g, ''],
];

function plain(tex: string): string {
  return /^[\s\d.]*$/.test(tex) ? tex : TO_PLAIN.reduce((text, [from, to]) => text.replace(from, to), tex);
}

function cellsOf(body: string): string[][] {
  return body
    .split(/\\\\(?:\[[^\]]*\])?|\\cr\b|\\tabularnewline/)
    .map((row) => row.split(/(?<!\\)&/).map((cell) => plain(cell.replaceAll('\n', ' ')).trim()))
    .filter((row) => row.some(Boolean));
}

/** The matrix in a piece of LaTeX, or in what Wikipedia gives when a formula is copied. */
export function latexGrid(source: string): Grid | undefined {
  if (!source.includes('&') || !/\\\\|\\cr\b/.test(source)) return undefined;
  const text = source
    .replace(/(?<![\\\d])%.*/g, '')
    .replace(pattern(String.raw`\\begin\{block\}${GROUP}|\\end\{block\}|\\caption${GROUP}`), '');
  const found = [...text.matchAll(MATRIX)].map((match) => {
    const [whole, name = '', body, group] = match;
    const inside = group?.slice(1, -1) ?? body.replace(/matrix/i.test(name) ? /^\[[^\]]*\]/ : COLUMN_FORMAT, '');
    return { rows: cellsOf(inside), from: match.index, to: match.index + whole.length };
  });
  if (found.length === 0) return { rows: cellsOf(text) };

  // Headings are often set as a one-row and a one-column matrix around the real one.
  const isColumn = ({ rows }: Grid): boolean => rows.every((row) => row.length === 1);
  const [matrix, ...others] = found.filter((each) => each.rows.length > 1 && !isColumn(each));
  if (!matrix) return { rows: found[0].rows };
  if (others.some(({ rows }) => String(rows) !== String(matrix.rows))) refuse(SEVERAL_MATRICES);
  const [left, top] = [found.find(isColumn), found.find(({ rows }) => rows.length === 1)];
  const [before, after] = [text.slice(0, matrix.from), text.slice(matrix.to)];
  return {
    rows: withHeadings(matrix.rows, left?.rows.flat(), top?.rows[0]),
    ...operationsAround(plain(before.slice(-200).replaceAll('\n', ' ')), plain(after.slice(0, 200))),
  };
}
