import { calc, named, type Sheet, type Term, texNumber } from '#framework/working';
import { sum } from '#math/grid';
import { aligned } from '../balance';
import type { Solved } from './point';

/** A sum below this fraction of the rates is rounding error. */
const ROUNDING = 1e-9;

/** An equation whose terms add up to 0, with each term's value beside it. */
function writeTerms(sheet: Sheet, terms: Term[], scale: number): void {
  const shown = (value: number): string => texNumber(Math.abs(value) < ROUNDING * scale ? 0 : value);
  const rows = terms.map(({ symbols, value }, k) => `& ${k > 0 ? '+' : ''} ${symbols.tex} & ${shown(value)}`);
  sheet.tex(aligned(...rows, `& = 0 & \\text{sum: } ${shown(sum(terms.map(({ value }) => value)))}`));
}

/** Eqs. 20 to 22, corrected. Eq. 20 is evaluated at j = 2. */
export function writeAppendix(sheet: Sheet, solved: Solved): void {
  const { lambda, beta, mu, p, gamma, z, y, atZ, atY, column, P, row, interior } = solved;
  const scale = lambda.value + beta.value + mu.value;
  const kernel = calc`${lambda} * ${z} - ${lambda} - ${p} * ${mu} - ${gamma}`;
  const [empty, first] = [P(0, 0), named('\\Pi_1(z)', row(1, z.value))];
  const G = named('G(z,y)', solved.G(z.value, y.value));
  const noBatch = P(0, 2, 'P(0,j)');
  const equations = {
    20: [
      calc`${p} * ${mu} * ${named('\\Pi_{j+1}(z)', row(3, z.value))}`,
      calc`${kernel} * ${named('\\Pi_j(z)', row(2, z.value))}`,
      calc`${p} * (${beta} * ${P(2, 0, 'P(j,0)')} - (${lambda} + ${mu}) * ${noBatch})`,
      calc`${p} * ${gamma} * ${P(1, 1, '\\textstyle\\sum_{i=1}^{j-1} P(i,j-i)')}`,
      calc`(${lambda} + ${p} * ${mu} + ${gamma}) * ${noBatch}`,
    ],
    21: [
      calc`${p} * ${mu} / ${y} * (${G} - ${y} * ${first} - ${atZ})`,
      calc`${kernel} * (${G} - ${atZ})`,
      calc`${p} * ${beta} * (${atY} - ${empty})`,
      calc`(${lambda} - ${p} * ${lambda} + ${gamma}) * (${column} - ${empty})`,
      calc`${p} * ${gamma} * ${named('\\textstyle\\sum_{i,j \\ge 1} P(i,j)\\,y^{i+j}', interior(y.value))}`,
    ],
  };
  for (const [id, terms] of Object.entries(equations)) sheet.result(id, () => writeTerms(sheet, terms, scale));

  const right = (factor: Term): Term => calc`(${lambda} + ${beta} - ${lambda} * ${z}) * ${atZ} - ${factor} * ${empty}`;
  const printed = calc`${lambda} * (1 - ${p})`;
  const [left, corrected] = [calc`${p} * ${mu} * ${first}`, right(calc`${printed} + ${beta}`)];
  const about = { dimension: 'rate' } as const;
  sheet.result('22', () => {
    sheet.tex(`${left.symbols.tex} = ${corrected.symbols.tex}`);
    sheet.given('\\text{left side}', left.value, about);
    sheet.given('\\text{right side}', Math.abs(corrected.value) < ROUNDING * scale ? 0 : corrected.value, about);
  });
  sheet.result('first-row-printed', () => sheet.let(left.symbols.tex, right(printed), about));
  sheet.result('first-row', () => sheet.given(left.symbols.tex, left.value, about));
}
