import type { ChainPanel, ChartPanel, Line, WorkingPanel, WorkingPart } from '#framework';
import { abridged } from '#framework/working/abridge';
import { piecesOf } from '#framework/working/line';
import { toLatex } from './latex';
import { latexText } from './latex-text';
import { type Table, tableOf } from './table';

const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage{amsmath,amssymb,graphicx}
\usepackage[margin=25mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1.2ex}
% What is wider than the line is scaled down to it.
\newcommand{\fitted}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
% A line of working breaks between its pieces.
\newcommand{\piece}[1]{\fitted{$\displaystyle #1$}\allowbreak}
\newcommand{\remark}[1]{\quad\fitted{\small(#1)}}
\newenvironment{working}{\list{}{\leftmargin=1.5em\topsep=0pt}\item\raggedright\lineskiplimit=1ex\lineskip=1ex}{\endlist}`;

const MAX_TABLE_ROWS = 30;
const POINTS_OF_A_CURVE = 8;

/** KaTeX takes any character in a formula, and pdfLaTeX does not. */
export function latexFormula(tex: string): string {
  return tex.replace(/[^\0-\x7f]+/g, (characters) => `\\text{${latexText(characters)}}`);
}

function prose(text: string): string {
  return text.replace(/\$([^$]*)\$|[^$]+|\$/g, (words, tex) => (tex ? `$${latexFormula(tex)}$` : latexText(words)));
}

function pieces(texs: string[], tag?: string): string {
  return texs.map((tex) => `\\piece{${latexFormula(tex)}}`).join('%\n') + (tag ? `\\remark{${latexText(tag)}}` : '');
}

function displayed(content: string): string {
  return `\\begin{working}\n${content}\n\\end{working}`;
}

function exhibit({ columns, rows, matrix }: Table, caption: string | undefined): string {
  const places = abridged(rows.length, MAX_TABLE_ROWS);
  const kept = places.map((i) => (i === null ? columns.map(() => '⋮') : rows[i]));
  const fractions = places.map((i) => (i === null ? [] : (matrix?.fractions?.[i] ?? [])));
  const heading = caption ? `\\emph{${latexText(caption)}}\\par\\nopagebreak\n` : '';
  return displayed(`${heading}\\fitted{${toLatex({ columns, rows: kept, matrix: { fractions } }).trim()}}`);
}

function chartAsTable(chart: ChartPanel): string {
  const { columns, rows } = tableOf(chart) as Table;
  // Rows are chosen for each curve separately, so that a short curve beside a long one keeps its points.
  const chosen = columns.slice(1).flatMap((_, curve) => {
    const own = rows.filter((row) => row[curve + 1] !== null);
    const every = Math.ceil(own.length / POINTS_OF_A_CURVE);
    return own.filter((_, i) => i % every === 0 || i === own.length - 1);
  });
  const kept = rows.filter((row) => chosen.includes(row));
  const points = kept.length < rows.length ? ` (${kept.length} of the chart’s ${rows.length} points)` : '';
  return exhibit({ columns, rows: kept }, `${chart.title ? `${chart.title}. ` : ''}${chart.y.label}${points}`);
}

function chainAsTable({ title = 'The state diagram', states, transitions, legend, continues }: ChainPanel): string {
  const arrows = (state: number): string[] =>
    transitions
      .filter(({ from }) => from === state)
      .map(({ to, label, tone = 0 }) => [states[to].label, label ?? legend?.[tone]].filter(Boolean).join(': '));
  const rows = states.map(({ label, probability }, i) => [label, probability, arrows(i).join('; ')]);
  const partial = continues?.length || states.some(({ open }) => open);
  return exhibit({ columns: ['State', 'Probability', 'Arrows to'], rows }, partial ? `${title} (in part)` : title);
}

function partText(part: WorkingPart, units: WorkingPanel['units']): string {
  const line = (shown: Line): string => pieces(piecesOf(shown, units), shown.tag);
  switch (part.kind) {
    case 'words':
      return prose(part.text);
    case 'plain':
      return latexText(part.text);
    case 'tex':
      return displayed(pieces([part.tex], part.tag));
    case 'given':
      return displayed(part.lines.map((given) => `\\mbox{${line(given)}}`).join('\\qquad\n'));
    case 'line':
      return displayed(line(part));
    case 'table':
      return exhibit(tableOf(part) as Table, part.title);
    case 'chart':
      return chartAsTable(part);
    case 'chain':
      return chainAsTable(part);
  }
}

/** A working's paragraphs. A chart or a state diagram becomes a short table. */
export function stepsToLatex({ steps, units }: WorkingPanel, heading: 'subsection' | 'subsubsection'): string[] {
  return steps.flatMap((step, i) => [
    `\\${heading}*{${heading === 'subsection' ? '' : 'Step '}${i + 1}. ${latexText(step.title)}}`,
    ...step.parts.map((part) => partText(part, units)),
  ]);
}

export function latexDocument(title: string, paragraphs: string[]): string {
  return [PREAMBLE, '\\begin{document}', `\\section*{${latexText(title)}}`, ...paragraphs, '\\end{document}\n'].join(
    '\n\n',
  );
}

export function workingToLatex(working: WorkingPanel, title: string): string {
  return latexDocument(title, stepsToLatex(working, 'subsection'));
}
