import { refuse } from '#framework';
import { splitPastedGrid } from '#text/pasted-grid';
import { isEntry } from './entries';
import { type Grid, inRows, operationsAround, SEVERAL_MATRICES, unquoted, withHeadings } from './grid';

/** Rewrites each language's lists with square brackets, and its fractions with a slash. */
const TO_BRACKETS: [RegExp, string][] = [
  [/(^|\s)(?:#|%|\/\/ ).*/g, '$1'],
  [/^(?:>>>|\.\.\.|>>?|\+) (?=.*\S)/gm, ''],
  [/(?<![\w\])])'([^'\n]*)'/g, '"$1"'],
  [/\b(?:\w+\.)?(?:Rational|Fraction)\((-?\d+), *(\d+)\)/g, '$1/$2'],
  [/\b(?:S|np\.(?:float|int)\d+)\(([^()]*)\)/g, '$1'],
  [/(?<=[\d.])[fL]\b/g, ''],
  [/\b(?:c|mat)\(([^()]*)\)/g, '[$1]'],
  [/\b([rc]bind)\(([^()]*)\)/g, '$1([$2])'],
  [/■\(([^()]*)\)/g, '[$1]'],
];

const KEY = String.raw`("[^"\n]*"|[\w.]+)`;
const KEYED_LIST = new RegExp(String.raw`(?<![\w.])${KEY} *[:=]\s*\[([^[\]";]*)\]`, 'g');
const RECORD = new RegExp(String.raw`(?:(?<![\w.])${KEY} *:\s*)?\{([^{}]*)\}`, 'g');
const FIELD = new RegExp(String.raw`(?<![\w.])${KEY} *:\s*("[^"\n]*"|[^,\s]+)`, 'g');
const NAME_LIST = /(?:\b(\w+)"?(?:\(\w+\))? *(?:[:=]|<-)\s*)?[[{]((?:\s*"[^"\n]*"\s*[,;]?)+)\s*[\]}]/g;

const listed = (list: string): string[] => splitPastedGrid(`[[${list}]]`)[0] ?? [];

/** Lists of names, such as `states = ["dry", "wet"]`. Of two, the rows' list is first unless they say otherwise. */
function namesIn(code: string): [ofRows?: string[], ofColumns?: string[]] {
  const numbered = code.matchAll(/\b(index|columns)"? *[:=]\s*\[([^[\]"]*)\]/g);
  const lists = [...code.matchAll(NAME_LIST), ...numbered].map(([, key = '', list]) => ({
    ofColumns: /^col(umns|names)$/.test(key),
    names: listed(list.replaceAll(';', ',')),
  }));
  const [first, second] = lists.filter(({ ofColumns }) => !ofColumns);
  return [first?.names, (lists.find(({ ofColumns }) => ofColumns) ?? second)?.names];
}

/** A dictionary of dictionaries, or a list of records. A missing key is 0. */
function recordRows(code: string): string[][] | undefined {
  const records = [...code.matchAll(RECORD)].map(([, key, fields]) => ({
    key: key === undefined ? [] : [unquoted(key)],
    cells: new Map([...fields.matchAll(FIELD)].map(([, name, value]) => [unquoted(name), unquoted(value)])),
  }));
  if (records.length < 2 || records.every(({ cells }) => cells.size === 0)) return undefined;
  const keys = records.flatMap(({ key }) => key);
  const names = [...new Set([...keys, ...records.flatMap(({ cells }) => [...cells.keys()])])];
  const rows = records.map(({ key, cells }) => [...key, ...names.map((name) => cells.get(name) ?? '0')]);
  return [keys.length > 0 ? ['', ...names] : names, ...rows];
}

/** Rows that each have a key, as in `{"dry": [0.8, 0.2], …}` and `rbind(dry = c(0.8, 0.2), …)`. */
function keyedRows(code: string): string[][] | undefined {
  const rows = [...code.matchAll(KEYED_LIST)].map(([, key, list]) => [unquoted(key), ...listed(list)]);
  const kept = rows.filter(([key]) => key !== 'index' && key !== 'columns');
  return kept.length > 1 && kept.every((row) => row.length === kept.length + 1) ? kept : undefined;
}

/** Maple's <<a|b>,<c|d>> and <a,b;c,d> list rows, and <<a,c>|<b,d>> lists columns. */
function mapleGrid(code: string): Grid | undefined {
  const text = /<\s*<[^<>]*>(?:\s*[,|]\s*<[^<>]*>)+\s*>|<(?!-[\sa-z])[^<>;]*;[^<>]*>/.exec(code)?.[0];
  if (!text) return undefined;
  const rows = splitPastedGrid(text.replaceAll('<', '[').replaceAll('>', ']').replaceAll('|', ','));
  return { rows, byColumns: />\s*\|/.test(text) };
}

/** The outermost lists in square brackets. */
function listsIn(code: string): { rows: string[][]; from: number; to: number }[] {
  const lists = [];
  let [depth, from] = [0, 0];
  for (const { 0: mark, index } of code.matchAll(/"[^"\n]*"|[[\]]|$/g)) {
    if (mark === '[' && depth++ === 0) from = index;
    if (depth > 0 && (mark === '' || (mark === ']' && --depth === 0))) {
      lists.push({ rows: splitPastedGrid(code.slice(from, index + 1)), from, to: index + 1 });
    }
  }
  return lists.filter(({ rows }) => rows.some((row) => row.some(isEntry)));
}

/** A matrix as a program's source gives it: MATLAB, Python, JSON, R, Julia, Mathematica, Maple or C. */
export function codeGrid(source: string): Grid | undefined {
  if (!/[[{(<]/.test(source)) return undefined;
  let code = TO_BRACKETS.reduce((text, [from, to]) => text.replace(from, to), source);
  if (source.includes('■')) code = code.replaceAll('&', ',').replaceAll('@', ';');
  const [ofRows, ofColumns] = namesIn(code);
  const byColumns = /\bcbind\(|DataFrame\(\s*\{|data\.frame\(/.test(code);
  const named = recordRows(code);
  if (named) return { rows: named, byColumns };
  const keyed = keyedRows(code);
  if (keyed)
    return { rows: withHeadings(keyed, undefined, ['', ...((byColumns ? ofRows : ofColumns) ?? [])]), byColumns };

  if (/\{\s*\{/.test(code)) code = code.replaceAll('{', '[').replaceAll('}', ']');
  code = code
    .replace(/(?<=[[(]\s*|\),\s*)\(([^()[\]]*,[^()[\]]*)\)/g, '[$1]')
    .replace(/\((\s*\[[^[\]()]*\](?:,\s*\[[^[\]()]*\])+,?\s*)\)/g, '([$1])');
  const lists = listsIn(code);
  const [matrix, ...others] = lists.filter(({ rows }) => rows.length > 1 && rows.some((row) => row.length > 1));
  // R and reshape() fold one list into rows. R, MATLAB and Julia fill the columns first.
  const folds = /\b(matrix|Matrix|array|reshape|structure)\(/.test(code);
  const flat = lists.find(({ rows }) => inRows(rows.flat()));
  const fromR = /\b(matrix|array|structure)\(\s*(data *= *)?c\(/.test(source);
  if (flat && (fromR || (folds && !matrix))) {
    const rows = inRows(flat.rows.flat()) as string[][];
    const columnsFirst = fromR ? !/\bbyrow *= *T|, *T(RUE)? *[,)]/.test(code) : /(?<!\.)reshape\(|"F"/.test(code);
    const after = code.slice(flat.to).replace(/^\)\.reshape\(+[^()]*\)+|^\s*,(?:[^()]|\([^()]*\))*/, '');
    const before = code.slice(0, flat.from).replace(/data *= *$/, '');
    const around = operationsAround(before, after);
    const headed = columnsFirst ? withHeadings(rows, ofColumns, ofRows) : withHeadings(rows, ofRows, ofColumns);
    return { rows: headed, factor: around.factor, byColumns: columnsFirst !== around.byColumns };
  }
  if (!matrix) return mapleGrid(code);
  if (others.some(({ rows }) => String(rows) !== String(matrix.rows))) refuse(SEVERAL_MATRICES);
  const [before, after] = [code.slice(0, matrix.from), code.slice(matrix.to)];
  const around = operationsAround(before, after);
  const names = namesIn(`${before}\n${after}`);
  return {
    rows: withHeadings(matrix.rows, ...((byColumns ? names.toReversed() : names) as typeof names)),
    factor: around.factor,
    byColumns: byColumns !== around.byColumns,
  };
}
