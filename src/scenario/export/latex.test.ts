import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calc, Sheet } from '#framework/working';
import { latexText } from './latex-text';
import { workingToLatex } from './latex-working';

/** What pdfLaTeX reads: all but the branches for the Unicode engines. */
const forPdfLatex = (latex) => latex.replace(/\\ifdefined\\Umathcode [^\0-\x7f]+\\else/g, '');

test.each([
  ['η Σ Α', '$\\eta$ $\\Sigma$ $\\mathrm{A}$'],
  ['µs', '$\\mu$s'],
  ['«a', '{\\fontencoding{T1}\\selectfont\\guillemotleft}a'],
  ['Café Łódź', "Caf\\'{e} \\L{}\\'{o}d\\'{z}"],
  ['C² λ₁ ρ̄', 'C\\textsuperscript{2} $\\lambda$\\textsubscript{1} $\\bar{\\rho}$'],
  ['a\u0001b\u200b--c', 'a b-{}-c'],
  ['＼ｅ', '\\textbackslash{}e'],
  ['北', '{\\ifdefined\\Umathcode 北\\else{\\scriptsize[U+5317]}\\fi}'],
])('%s is spelled for LaTeX', (text, latex) => {
  expect(latexText(text)).toBe(latex);
});

test('any text reaches pdfLaTeX as printable ASCII, with its braces and dollars paired', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'\\{}$%#&\u0301\u0338\u20dd'),
    fc.nat(0x2300).map(String.fromCodePoint),
    fc.nat(0x1ffff).map(String.fromCodePoint),
  );
  const check = (text) => {
    const read = forPdfLatex(latexText(text)).replace(/\\[{}$%#&]/g, '');
    expect(read).toMatch(/^[ -~]*$/);
    expect(read).not.toMatch(/[%#&]/);
    expect(read.split('{').length).toBe(read.split('}').length);
    expect(read.split('$').length % 2).toBe(1);
  };
  fc.assert(fc.property(fc.string({ unit }), check), { seed: 1, numRuns: 1000 });
});

test('a working becomes a document, with names as text and a chart as a short table', () => {
  const sheet = new Sheet();
  sheet.step('Load & time', 'At 50% load, $\\rho < 1$.');
  const mu = sheet.given('\\mu', 4, { dimension: 'rate' });
  sheet.let('W', calc`1 / ${mu}`, { dimension: 'time', tag: 'η_1' });
  sheet.plain('$5 a job');
  sheet.tex('x = λ');
  const x = Array.from({ length: 100 }, (_, i) => i);
  sheet.show({ kind: 'chart', x: { label: 'n' }, y: { label: 'Error' }, series: [{ name: 'Ours', x, y: x }] });
  const states = ['a', 'b'].map((label) => ({ label, probability: 0.5 }));
  sheet.show({ kind: 'chain', states, transitions: [{ from: 0, to: 1, label: '2μ' }] });
  const latex = workingToLatex({ kind: 'working', steps: sheet.steps, units: { time: 'h', rate: '/h' } }, 'M/M/1');
  for (const wanted of [
    '\\subsection*{1. Load \\& time}',
    'At 50\\% load, $\\rho < 1$.',
    '\\piece{\\mu = 4\\text{/h}}',
    '\\piece{{}= \\frac{1}{4}}%\n\\piece{{}= 0.25\\ \\text{h}}\\remark{$\\eta$\\_1}',
    '\\$5 a job',
    'x = \\text{$\\lambda$}',
    '9 of the chart',
    '$99$ & $99$',
    'a & $0.5$ & b: 2$\\mu$',
  ]) {
    expect(latex).toContain(wanted);
  }
  expect(latex).toMatch(/^\\documentclass[\n -~]*\\end\{document\}\n$/);
});
