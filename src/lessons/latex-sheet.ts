import type { WorkingPanel } from '#framework';
import { latexText } from '#scenario/export/latex-text';
import { latexDocument, latexFormula, stepsToLatex } from '#scenario/export/latex-working';
import { unitText } from '#scenario/units';
import { texPieces } from '#text/tex-pieces';
import type { Problem } from './problems';

export interface ProblemSet {
  title: string;
  /** "Problems, set 1". */
  subtitle: string;
  /** With the answers and their working. */
  solved: boolean;
  problems: (Problem & { working?: WorkingPanel })[];
}

/** What could hide a command from the check of a formula, define one, or reach outside the document. */
const UNSAFE =
  /(?<!\\)[%#]|\^\^|\\(verb|[gex]?def|let|futurelet|global|long|expandafter|noexpand|\w*command|href|url|includegraphics|html\w+)(?![a-z])/i;

/** A user's text. Its TeX stays TeX only where `isTex` vouches for it, so a note cannot run commands of its own. */
function noteToLatex(note: string, isTex: (tex: string, display: boolean) => boolean): string {
  const pieces = texPieces(note).map(({ text, tex, from, to }) => {
    if (!tex) return text.split(/\n+/).map(latexText).join('\\par\n');
    if (UNSAFE.test(text) || !isTex(text, tex === 'display')) return latexText(note.slice(from, to));
    const formula = latexFormula(text.replace(/\s+/g, ' '));
    return tex === 'display' ? `\\[${formula}\\]` : `\\(${formula}\\)`;
  });
  return pieces.join('');
}

/** A problem sheet or a solution sheet as a whole document. */
export function sheetToLatex(
  { title, subtitle, solved, problems }: ProblemSet,
  isTex: (tex: string, display: boolean) => boolean,
): string {
  const body = problems.flatMap(({ title: heading, note, given, parts, scenario: { unit }, working }, i) => [
    `\\subsection*{${i + 1}. ${latexText(heading)}}`,
    noteToLatex(note, isTex),
    ...given.map(latexText),
    ...parts.map(({ letter, text, label, dimension, choices, answer, reason = '' }) => {
      const blank = choices
        ? choices.map(({ name }) => `$\\square$~${latexText(name)}`).join('\\qquad ')
        : `\\rule{8em}{0.4pt}~${latexText(unitText(dimension, unit))}`;
      const question = text ? noteToLatex(text, isTex) : `${latexText(label)}:`;
      return `${letter} ${question}\\quad ${solved ? `\\textbf{${latexText(answer)}}\\quad ${latexText(reason)}` : blank}`.trim();
    }),
    ...(working ? stepsToLatex(working, 'subsubsection') : []),
  ]);
  return latexDocument(title, [latexText(subtitle), ...body]);
}
