import Papa from 'papaparse';
import { refuse } from '#framework';
import { entryOf, isEntry, isNumber } from './entries';
import { type Grid, unquoted } from './grid';

/** A line of a drawn table, or of a wiki's. A row of dashes that stand for zeros has no three in a row. */
const RULE = /^(?=.*(?:-{3}|={3}|:-|-:|[─━═]))[\s|+:=\-\u2500-\u257f]*$|^\s*(?:```|\{\||\|\}).*/;
const COMMON_FACTOR = /^ *(?:\w+ *= *)?(\S*\d\S*) +[*×] *$(?=\s*\S)/m;
const COLUMN_BLOCK = /^ *Columns? \d+(?: (?:through|and|to) \d+)?:? *$/m;
/** What R's markovchain package prints above the matrix. */
const PREAMBLE = /^[\s\S]*The transition matrix +\(by (rows|cols)\).*/;
/** A tibble has a line of types, and then numbers its rows. */
const TIBBLE_ROWS = /^(?: +<\w+>)+ *\n([\s\S]*)/m;
const WORD = /"[^"]*"|\([^()]*\)(?!\S)|(?:rows?|col\w*|grand) (?:sum|total)s?\b|\S+/gi;

const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');

/** Joins the blocks of columns into which MATLAB and Octave break a wide matrix. */
function joinedColumns(text: string): string {
  const [above, first, ...rest] = text.split(COLUMN_BLOCK).map(linesOf);
  if (!first) return text;
  if (rest.some((block) => block.length < first.length))
    refuse('The blocks of columns differ in their number of rows. Copy them all again.');
  return [...above, ...first.map((line, i) => [line, ...rest.map((block) => block[i])].join(' '))].join('\n');
}

/** Joins the blocks into which R and pandas break a wide matrix. Each block repeats the rows' names. */
function joinedBlocks(text: string): string[] | undefined {
  const lines = linesOf(text.replace(/ +\\$|^\[\d+ rows x \d+ columns\]$/gm, ''));
  const last = lines.at(-1) ?? '';
  for (const { index: width } of [...last.matchAll(/(?<=\S) /g)].slice(0, 6)) {
    const ends = [...lines.keys()].filter((i) => lines[i].startsWith(last.slice(0, width + 1)));
    const height = ends[1] - ends[0];
    const regular = height > 2 && ends[0] >= height - 1 && ends.every((end, k) => end === ends[0] + k * height);
    if (!regular || !last.slice(width).trim().split(/ +/).every(isEntry)) continue;
    const blocks = ends.map((end) => lines.slice(end + 1 - height, end + 1));
    const sameNames = (block: string[]): boolean =>
      block.every((line, i) => i === 0 || line.slice(0, width).trim() === blocks[0][i].slice(0, width).trim());
    if (blocks.every(sameNames)) {
      return blocks[0].map((line, i) => [line, ...blocks.slice(1).map((block) => block[i].slice(width))].join(' '));
    }
  }
}

/** Splits at spaces, and then joins the words of each row's name again. */
function spacedRows(lines: string[]): string[][] {
  const words = lines.map((line) => (line.match(WORD) ?? []).map((word) => unquoted(word.replace(/(?<=.)[,;]$/, ''))));
  const lengths = words.map((row) => {
    const length = row.findLastIndex((word) => !isEntry(word)) + 1;
    return row.length - length < 2 || row.slice(0, length).some((word) => /^-?\d*\.\d+$/.test(word)) ? 0 : length;
  });
  const names = words.map((row, i) => row.slice(0, lengths[i]).join(' '));
  const above = ` ${words.slice(0, names.findIndex(Boolean)).flat().join(' ')} `;
  const rows = words.map((row, i) => {
    if (!names[i]) return row;
    // In "State 1", the number belongs to the name.
    const repeated = names.indexOf(names[i]) !== names.lastIndexOf(names[i]);
    const numbered =
      /^\d+:?$/.test(row[lengths[i]]) && (repeated || above.includes(` ${names[i]} ${row[lengths[i]]} `));
    const length = lengths[i] + Number(numbered);
    return [row.slice(0, length).join(' '), ...row.slice(length)];
  });
  // Headings with spaces in them may be set further apart than their words.
  return rows.map((row, i) => {
    const below = rows[i + 1]?.length ?? 0;
    const headings = row.length > below ? lines[i].trim().split(/\s{2,}/) : [];
    return headings.length > 1 && [below, below - 1].includes(headings.length) ? headings : row;
  });
}

function delimitedRows(lines: string[], delimiter: string): string[][] {
  const text = lines.join('\n').replace(/(?<=[,;]) +(?=")/g, '');
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data.map((row) => row.map(unquoted));
}

/** The ways to split a table that was printed or saved as text, the likeliest first. */
export function* printedGrids(source: string): Iterable<Grid> {
  const factorText = COMMON_FACTOR.exec(source)?.[1].replace(/^10\^/, '1e');
  const factor = factorText && isNumber(factorText) ? entryOf(factorText)?.value : undefined;
  const text = joinedColumns(factor ? source.replace(COMMON_FACTOR, '') : source)
    .replace(PREAMBLE, '')
    .replace(/^sep=.\n|^ *(?:>+ *)?[\w.]+ *=$/gm, '')
    .replace(/^(?:##|#>) /gm, '')
    .replace(TIBBLE_ROWS, (_, rows) => rows.replace(/^ *\d+/gm, ''))
    .replace(/(?<=^|\s)[A-Za-z]\w* *= *(?=[-\d.([|\s])/g, '');
  const lines = linesOf(text).filter((line) => !RULE.test(line));
  const grid = (rows: string[][]): Grid => ({ rows, factor, byColumns: PREAMBLE.exec(source)?.[1] === 'cols' });

  if (/^\s*\{\|/m.test(text)) {
    const rows = lines
      .join('\n')
      .replace(/^\|\+.*|\w+="[^"]*" *\|?/gm, '')
      .split(/^\|-+ *$/m);
    yield grid(
      rows.map((row) =>
        row
          .split(/\|\||!!|^[|!]/m)
          .slice(1)
          .map(unquoted),
      ),
    );
  }
  const barred = lines.map((line) => line.replace(/[│┃║┆]/g, '|'));
  if (barred.some((line) => line.includes('|'))) {
    yield grid(
      barred.map((line) =>
        line
          .replace(/^\s*\||\|\s*$/g, '')
          .split('|')
          .map(unquoted),
      ),
    );
  }
  for (const delimiter of ['\t', ';', ',', '&'])
    if (text.includes(delimiter)) yield grid(delimitedRows(lines, delimiter));
  const joined = joinedBlocks(text);
  if (joined) yield grid(spacedRows(joined));
  yield grid(spacedRows(lines));

  // What is left are rows in brackets, rows that end in semicolons, and minus signs that a PDF sets apart.
  const bare = barred.map((line) => line.replace(/[()[\]{}|]/g, ' '));
  if (/[()[\]{}|│]/.test(text)) {
    yield grid(spacedRows(bare));
    yield grid(
      delimitedRows(
        bare.map((line) => line.replace(/,\s*$/, '')),
        ',',
      ),
    );
  }
  if (text.includes(';')) yield grid(spacedRows(bare.flatMap((line) => line.replaceAll(',', ' ').split(';'))));
  if (/- \d/.test(text)) yield grid(spacedRows(bare.map((line) => line.replace(/- (?=\d)/g, '-'))));
}
