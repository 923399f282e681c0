import { calc, named, type Sheet } from '#framework/working';
import type { SolvedSide } from './roots';
import type { Symbols } from './symbols';

export function writeSymmetric(sheet: Sheet, { a, aBar }: Symbols, sides: SolvedSide[]): void {
  sheet.step('The symmetric case');
  sheet.result('symmetric-roots', () => {
    sheet.tex('a\\,r_1 = \\bar a\\,s_1, \\qquad a\\,r_2 = \\bar a\\,s_2');
    for (const { own, root } of sides) {
      const { symbols, value } = calc`${own} * ${root}`;
      sheet.given(symbols.tex, value);
    }
  });
  sheet.result('rare-messages', () => sheet.let('\\lim_{q \\to 0} S', calc`4 * min(${a}, ${aBar})`));
}

export function writeBalanced(sheet: Sheet, { q1, q2 }: Symbols): void {
  sheet.step('The balanced case', 'At equal rates the roots simplify, and give the same results more quickly.');
  sheet.result('balanced-roots', () => {
    sheet.let('r_2', calc`1 + sqrt(${q2})`);
    sheet.let('s_2', calc`1 + sqrt(${q1})`);
  });
  const total = calc`sqrt(${q1} * ${q2}) + sqrt(${q1}) + sqrt(${q2})`;
  sheet.result('6.1', () => sheet.let('p_0', calc`sqrt(${q1} * ${q2}) / ${total}`, { measure: 'levelProbability' }));
  sheet.result('6.2', () => sheet.let('S', calc`2 * (sqrt(${q1}) + sqrt(${q2})) / ${total}`, { measure: 'speedup' }));
  if (q1.value !== q2.value) return;
  sheet.step(
    'The symmetric, balanced case',
    'When both processes send with the same probability $q$, every result depends only on $\\sqrt q$.',
  );
  const root = calc`sqrt(${named('q', q1.value)})`;
  sheet.result('7.1', () => sheet.let('p_0', calc`${root} / (2 + ${root})`, { measure: 'levelProbability' }));
  sheet.result('7.2', () =>
    sheet.let('\\bar K', calc`2 * (1 + ${root}) / (${root} * (2 + ${root}))`, { measure: 'meanSeparation' }),
  );
  sheet.result('7.3', () => sheet.let('S', calc`4 / (2 + ${root})`, { measure: 'speedup' }));
}
