import { brief } from '../../framework';
import type { Table } from './table';

const TEXT_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After a line break, these would be read as its options.
  '[': '{[}',
  '*': '{*}',
  '\n': ' ',
  '\r': ' ',
};

/** pdfLaTeX stops at these characters, so they are spelled as mathematics. */
const MATHEMATICS: Record<string, string> = {
  α: '\\alpha',
  β: '\\beta',
  γ: '\\gamma',
  δ: '\\delta',
  Δ: '\\Delta',
  θ: '\\theta',
  κ: '\\kappa',
  λ: '\\lambda',
  μ: '\\mu',
  ν: '\\nu',
  π: '\\pi',
  ρ: '\\rho',
  σ: '\\sigma',
  τ: '\\tau',
  '∞': '\\infty',
  '±': '\\pm',
  '≈': '\\approx',
  '≤': '\\le',
  '≥': '\\ge',
  '→': '\\to',
  '−': '-',
  '√': '\\surd',
  ...Object.fromEntries([...'₀₁₂₃₄₅₆₇₈₉'].map((mark, digit) => [mark, `_${digit}`])),
};

function escapeText(text: string): string {
  const spell = (mark: string): string =>
    MATHEMATICS[mark]
      ? `$${MATHEMATICS[mark]}$`
      : (TEXT_ESCAPES[mark] ?? ('#$%&_{}'.includes(mark) ? `\\${mark}` : mark));
  return [...text].map(spell).join('');
}

function cellText(cell: Table['rows'][number][number]): string {
  if (typeof cell !== 'number') return cell === null ? '--' : escapeText(cell);
  return `$${brief(cell, 5).replace(/e(-?\d+)/, ' \\times 10^{$1}')}$`;
}

/** A `tabular` that needs no package. */
export function toLatex({ columns, rows }: Table): string {
  const alignment = columns.map((_, i) => (rows.some((row) => typeof row[i] === 'number') ? 'r' : 'l')).join('');
  const line = (cells: Table['rows'][number]): string => `  ${cells.map(cellText).join(' & ')} \\\\`;
  const rule = '  \\hline';
  return [
    `\\begin{tabular}{${alignment}}`,
    rule,
    line(columns),
    rule,
    ...rows.map(line),
    rule,
    '\\end{tabular}',
    '',
  ].join('\n');
}
